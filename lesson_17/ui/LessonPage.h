#pragma once
#include "CallsView.h"
#include "Panel.h"

#include <lesson_17/steps/StepListing.h>
#include <libchapter3/debug/GlErrors.h>

namespace earth
{

// The choice of step and profile, and in a window of their own the step's code, its calls and the driver's
// errors.
class CLessonPage
{
public:
    void ShowControls(const SPanelModel& model);
    bool HasSource(const SPanelModel& model) const;
    void ShowSource(const SPanelModel& model);

    void ShowNextTab();
    // To the next recorded call, or with -1 to the one before.
    void MoveInCalls(int direction);

private:
    enum class Tab
    {
        None = -1,
        Cpp,
        Vertex,
        Fragment,
        Calls,
        Errors,
    };

    void ShowStory(const SPanelModel& model) const;
    void ShowStepCode(const SPanelModel& model);

    std::vector<SReportedGlError> m_errors;
    bool m_hadErrors = false;
    Tab m_tab = Tab::Cpp;
    Tab m_tabBeforeErrors = Tab::Cpp;

    // What the listing was made from.
    Tab m_listedTab = Tab::None;
    int m_listedStep = 0;
    std::shared_ptr<const SStepShaders> m_listedShaders;
    Listing m_listing;
    std::optional<CCallsView> m_calls;
    int m_pendingMoves = 0; // keys may come before the list is there
};

} // namespace earth
