#pragma once
#include "Journal.h"
#include "portcheck/frames/Proof.h"

#include <atomic>
#include <string>
#include <thread>

namespace portcheck
{

// Asks the program for its frames, and hands them to the proof on a thread of its own.
class CFrameReceiver
{
public:
    CFrameReceiver(SJournal& journal, frames::CProof& proof);
    ~CFrameReceiver() { Finish(); }
    CFrameReceiver(const CFrameReceiver&) = delete;
    CFrameReceiver& operator=(const CFrameReceiver&) = delete;

    // Once the program has ended, takes its last frame. Returns why it had to be stopped, if it had.
    std::string Finish();

private:
    void Receive(frames::CProof& proof);

    SJournal& m_journal;
    std::atomic<bool> m_hasProgramEnded = false;
    std::string m_problem;
    std::thread m_thread;
};

} // namespace portcheck
