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
    // To the next call that the step makes, or with -1 to the one before.
    void Move(int direction);

private:
    void Choose(size_t call);
    void ShowCalls();
    void ShowState();

    int m_step;
    SRecording m_recording;
    size_t m_chosen = 0;
    std::vector<SStateGroup> m_state;
    bool m_mustShowCall = true;
    bool m_mustShowChange = true;
};

} // namespace earth
