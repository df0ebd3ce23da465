#pragma once
#include <lesson_17/steps/Recording.h>

namespace earth
{

// A step's recorded calls, of which one is chosen, and GL's state after that one.
class CCallsView
{
public:
    explicit CCallsView(int step);

    int GetStep() const { return m_step; }
    void Show();
    // On by so many of the calls that the step makes; back if it is negative.
    void Move(int count);

private:
    void Choose(size_t call);
    void ShowCalls();
    void ShowState();

    int m_step;
    SRecording m_recording;
    size_t m_chosen = 0;
    std::vector<SStateGroup> m_state;
    // Frames in which to scroll. In its first a list has no scroll bar yet, and wraps otherwise.
    int m_callScrolls = 0;
    int m_stateScrolls = 0;
};

} // namespace earth
