#include "LessonPage.h"

#include "Widgets.h"

#include <algorithm>
#include <lesson_17/cli/ProfileNames.h>
#include <libchapter3/debug/Advice.h>
#include <libchapter3/gl/DriverInfo.h>
#include <utility>

namespace earth
{
namespace
{
constexpr int ERRORS_TAB = 3;

void ShowStepChoice(SLookSettings& looks)
{
    std::vector<std::string> names;
    for (int step = FIXED_STEP; step <= LAST_STEP; ++step)
    {
        names.push_back(GetStepName(step));
    }
    const bool isInLesson = looks.look == Look::Classic;
    ShowText("Step of the port", DIM_COLOUR);
    if (const auto index = ShowChoice("step", names, isInLesson ? looks.step - FIXED_STEP : -1))
    {
        looks.SetStep(*index + FIXED_STEP);
    }
    // Always three lines high, so that the buttons below stay under the pointer.
    const float below =
        ImGui::GetCursorPosY() + 3 * ImGui::GetTextLineHeight() + ImGui::GetStyle().ItemSpacing.y;
    ShowText(isInLesson
                 ? GetStepSummary(looks.step)
                 : "Each step draws the same Earth with less legacy OpenGL. Pick one to run it and read it.");
    ImGui::SetCursorPosY(std::max(below, ImGui::GetCursorPosY()));
}

void ShowProfileChoice(std::optional<ContextProfile>& profile)
{
    std::vector<std::string> names = {"auto"};
    names.insert(names.end(), PROFILE_NAMES.begin(), PROFILE_NAMES.end());
    ShowText("Profile", DIM_COLOUR);
    if (const auto index = ShowChoice("profile", names, profile ? int(*profile) + 1 : 0))
    {
        profile = *index > 0 ? std::optional(ContextProfile(*index - 1)) : std::nullopt;
    }
}

void ShowVerdict(const SPanelModel& model, size_t errorCount)
{
    const SDriverInfo& driver = GetDriverInfo();
    if (errorCount > 0)
    {
        ShowText("The driver rejects " + std::to_string(errorCount) + " of this step's calls.", BAD_COLOUR);
    }
    else if (!model.problem.empty() && model.view.looks.IsLegacy() && driver.isEs)
    {
        ShowText("OpenGL ES has no GLSL 1.20. Step 5 brings the shaders up to date.", HINT_COLOUR);
    }
    else if (model.problem.empty() && model.view.looks.IsLegacy())
    {
        ShowText(driver.isCore
                     ? "This driver has no complaint. Another may: the shaders are still GLSL 1.20."
                     : "This works on the compatibility profile. Pick 3.2 to see what Core says to it.",
                 HINT_COLOUR);
    }
    else if (model.problem.empty() && model.view.looks.look == Look::Classic)
    {
        ShowText("The port is done: this runs on every profile.", GOOD_COLOUR);
    }
}

void ShowErrors(const std::vector<SReportedGlError>& errors)
{
    if (errors.empty())
    {
        ShowText("The driver has reported no error on this context.", DIM_COLOUR);
    }
    // Errors come in runs with one cause, so words are not repeated from one to the next.
    const SReportedGlError none;
    const SReportedGlError* above = &none;
    for (const SReportedGlError& error : errors)
    {
        if (above != &none)
        {
            ImGui::Separator();
        }
        PushCodeFont();
        ShowText(error.call.empty() ? error.message : error.call, BAD_COLOUR);
        ImGui::PopFont();
        const std::string file = error.file.substr(error.file.find_last_of("/\\") + 1);
        const std::string place =
            (error.isPlaceExact ? "" : "before ") + file + ":" + std::to_string(error.line);
        const bool saysMore = !error.call.empty() && error.message != above->message;
        ShowText((file.empty() ? "no line is known" : place) + (saysMore ? "   " + error.message : ""),
                 DIM_COLOUR);
        if (error.hint != nullptr && error.hint != above->hint)
        {
            ShowText(std::string(error.hint->meaning) + " " + std::string(error.hint->replacement) + " See " +
                         GetTutorialLink(*error.hint),
                     HINT_COLOUR);
        }
        above = &error;
    }
}

// A sign in the margin as well as a colour, for those who cannot tell red from green.
void ShowCodeLine(const SListingLine& line)
{
    const bool isAdded = line.change == Change::Added;
    const bool isRemoved = line.change == Change::Removed;
    const size_t indent = std::min(line.text.find_first_not_of(' '), line.text.size());
    const std::string_view code = std::string_view(line.text).substr(indent);
    const ImU32 colour = isAdded                  ? GOOD_COLOUR
                         : isRemoved              ? BAD_COLOUR
                         : code.starts_with("//") ? DIM_COLOUR
                                                  : 0;
    ShowText(isAdded ? "+" : isRemoved ? "-" : " ", colour);
    // A line that wraps goes on under its own start.
    ImGui::SameLine(0, ImGui::CalcTextSize(" ").x * float(1 + indent));
    ShowText(code, colour);
}
} // namespace

void CLessonPage::ShowControls(const SPanelModel& model)
{
    m_errors = ListReportedGlErrors();
    ShowStepChoice(model.view.looks);
    ShowProfileChoice(model.view.chosenProfile);
    ShowVerdict(model, m_errors.size());
}

void CLessonPage::ShowSource(const SPanelModel& model)
{
    // Errors bring their tab forward, and take it away with them.
    if (const bool hasErrors = !m_errors.empty(); hasErrors != std::exchange(m_hadErrors, hasErrors))
    {
        m_tab = hasErrors ? ERRORS_TAB : m_tab % ERRORS_TAB;
    }
    const std::string errors = "GL errors (" + std::to_string(m_errors.size()) + ")";
    m_tab = ShowChoice("source", {"C++", "Vertex shader", "Fragment shader", errors}, m_tab).value_or(m_tab);

    const int step = model.view.looks.step;
    const bool isNew = m_tab != m_listedTab || step != m_listedStep;
    m_listedTab = m_tab;
    m_listedStep = step;
    ImGui::BeginChild("text");
    if (isNew)
    {
        ImGui::SetScrollY(0);
        m_listing = m_tab == ERRORS_TAB ? Listing() : ListStep(step, Source(m_tab));
    }
    if (m_tab == ERRORS_TAB)
    {
        ShowErrors(m_errors);
    }
    ShowListing(isNew);
    ImGui::EndChild();
}

void CLessonPage::ShowListing(bool mustScroll) const
{
    PushCodeFont();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, Scaled(1)});
    for (const SListingLine& line : m_listing)
    {
        if (line.change == Change::Heading)
        {
            ImGui::Dummy({0, &line == m_listing.data() ? 0 : Scaled(10)});
            ShowText(line.text, HINT_COLOUR);
            continue;
        }
        ShowCodeLine(line);
        // A new listing opens at the first line that its step added.
        if (line.change == Change::Added && std::exchange(mustScroll, false))
        {
            ImGui::SetScrollHereY(0.5F);
        }
    }
    ImGui::PopStyleVar();
    ImGui::PopFont();
}

} // namespace earth
