#include "FrameReceiver.h"

#include <csignal>
#include <malloc.h>
#include <stdexcept>
#include <unistd.h>
#include <utility>

namespace portcheck
{
namespace
{
static_assert(SFrameSlot::MAX_PIXELS == frames::MAX_PIXELS);

frames::SPicture TakePicture(const SFrameSlot& slot, uint64_t frame)
{
    // A program with a wild pointer may have written anything here.
    const uint32_t width = slot.width;
    const uint32_t height = slot.height;
    const uint64_t pixels = uint64_t{width} * height;
    if (slot.reading == Reading::Done && pixels != 0 && pixels <= SFrameSlot::MAX_PIXELS)
    {
        return frames::FromOpenGL(slot.rgba, static_cast<int>(width), static_cast<int>(height));
    }
    const std::string size = std::to_string(width) + "x" + std::to_string(height);
    throw std::runtime_error(
        "cannot read frame " + std::to_string(frame) + ": " +
        (slot.reading == Reading::NotCurrent ? "the program swaps a window without making it current"
         : slot.reading == Reading::TooLarge
             ? size + " is more than " + std::to_string(SFrameSlot::MAX_PIXELS) + " pixels"
             : "the driver does not give the pixels of this window of " + size));
}
} // namespace

CFrameReceiver::CFrameReceiver(SJournal& journal, frames::CProof& proof)
    : m_journal(journal)
{
    sem_init(&journal.frameSlot.isFree, true, 1);
    sem_init(&journal.frameSlot.isFull, true, 0);
    journal.reader = getpid();
    journal.frameLimit = proof.GetFrameLimit();
    journal.wantsFrames = true;

    // If each frame's memory went back to the system, getting it anew would cost as much as decoding it.
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);

    // Ctrl-C is for the main thread, and must not cut a file short.
    sigset_t all;
    sigset_t old;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &old);
    m_thread = std::thread([this, &proof] { Receive(proof); });
    pthread_sigmask(SIG_SETMASK, &old, nullptr);
}

std::string CFrameReceiver::Finish()
{
    if (m_thread.joinable())
    {
        m_hasProgramEnded = true;
        sem_post(&m_journal.frameSlot.isFull);
        m_thread.join();
    }
    return m_problem;
}

void CFrameReceiver::Receive(frames::CProof& proof)
{
    SFrameSlot& slot = m_journal.frameSlot;
    try
    {
        for (uint64_t frame = 1; frame <= proof.GetFrameLimit(); ++frame)
        {
            while (sem_wait(&slot.isFull) != 0)
            {
            }
            if (m_hasProgramEnded && slot.reading == Reading::None)
            {
                break;
            }
            frames::SPicture picture = TakePicture(slot, frame);
            slot.reading = Reading::None;
            sem_post(&slot.isFree);
            proof.Add(std::move(picture));
        }
    }
    catch (const std::exception& error)
    {
        m_problem = error.what();
        m_journal.isAbandoned = true;
    }
}

} // namespace portcheck
