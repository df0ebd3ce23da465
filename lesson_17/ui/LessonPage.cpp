#include "LessonPage.h"

#include "CodeView.h"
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
void ShowStepChoice(SLookSettings& looks)
{
    std::vector<std::string> names;
    for (int step = FIXED_STEP; step <= LAST_STEP; ++step)
    {
        names.push_back(GetStep(step).name);
    }
    ShowText("Step of the port", DIM_COLOUR);
    if (const auto index =
            ShowChoice("step", names, looks.look == Look::Classic ? looks.step - FIXED_STEP : -1))
    {
        looks.SetStep(*index + FIXED_STEP);
    }
}

void ShowProfileChoice(std::optional<ContextProfile>& profile)
{
    std::vector<std::string> names = {"auto"};
    for (const SProfileName& each : PROFILE_NAMES)
    {
        names.emplace_back(each.name);
    }
    ShowText("Profile", DIM_COLOUR);
    if (const auto index = ShowChoice("profile", names, profile ? int(FindProfile(*profile)) + 1 : 0))
    {
        profile = *index > 0 ? std::optional(PROFILE_NAMES.at(size_t(*index - 1)).profile) : std::nullopt;
    }
}

// 0 is called auto. A value that an option gave has a button too.
void ShowNumberChoice(const char* label, std::vector<int> numbers, int& value)
{
    auto place = std::lower_bound(numbers.begin(), numbers.end(), value);
    place = place != numbers.end() && *place == value ? place : numbers.insert(place, value);
    std::vector<std::string> names(numbers.size());
    std::transform(numbers.begin(), numbers.end(), names.begin(),
                   [](int number) { return number > 0 ? std::to_string(number) : "auto"; });
    BeginRow(label);
    if (const auto index = ShowChoice(label, names, int(place - numbers.begin())))
    {
        value = numbers.at(size_t(*index));
    }
}

// It speaks for the built-in shaders only. Of the user's, all that is known is what this driver says.
void ShowVerdict(const SPanelModel& model, size_t errorCount)
{
    const SDriverInfo& driver = GetDriverInfo();
    const bool isLegacy = model.view.looks.IsLegacy();
    if (errorCount > 0)
    {
        ShowText("The driver rejects this step, with " + std::to_string(errorCount) +
                     (errorCount > 1 ? " errors." : " error."),
                 BAD_COLOUR);
    }
    else if (!model.problem.empty())
    {
        if (isLegacy && driver.isEs)
        {
            ShowText("OpenGL ES has no GLSL 1.20. Step 5 brings the shaders up to date.", HINT_COLOUR);
        }
    }
    else if (model.shaders && model.shaders->IsEdited())
    {
        ShowText("Your shaders run on this driver, with this profile. Another may refuse them.", HINT_COLOUR);
    }
    else if (isLegacy)
    {
        ShowText(driver.isCore || driver.isEs
                     ? "This driver has no complaint. Another may: the shaders are still GLSL 1.20."
                     : "This works on the compatibility profile. Press C to see what Core says to it.",
                 HINT_COLOUR);
    }
    else
    {
        ShowText("The port is done: this runs on every profile.", GOOD_COLOUR);
    }
}

// The library tells errors apart by the whole stack, which differs for a screenshot, say.
std::vector<SReportedGlError> ListDistinctErrors()
{
    std::vector<SReportedGlError> errors;
    for (const SReportedGlError& error : ListReportedGlErrors())
    {
        const auto isSame = [&](const SReportedGlError& known) {
            return known.file == error.file && known.line == error.line && known.message == error.message;
        };
        if (std::none_of(errors.begin(), errors.end(), isSame))
        {
            errors.push_back(error);
        }
    }
    return errors;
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

} // namespace

void CLessonPage::ShowControls(const SPanelModel& model)
{
    // Errors bring their tab forward, and take it away with them.
    m_errors = ListDistinctErrors();
    if (const bool hasErrors = !m_errors.empty(); hasErrors != std::exchange(m_hadErrors, hasErrors))
    {
        m_tabBeforeErrors = m_tab != Tab::Errors ? m_tab : m_tabBeforeErrors;
        m_tab = hasErrors ? Tab::Errors : m_tabBeforeErrors;
    }

    SLookSettings& looks = model.view.looks;
    const bool isInLesson = looks.look == Look::Classic;
    ShowStepChoice(looks);
    ShowProfileChoice(model.view.chosenProfile);
    if (isInLesson)
    {
        ImGui::Separator();
        if (const auto index =
                ShowChoice("tab", {"C++", "Vertex", "Fragment", "Calls", "Errors"}, int(m_tab)))
        {
            m_tab = Tab(*index) == m_tab ? Tab::None : Tab(*index);
        }
        ShowNumberChoice("Slices", {0, 6, 12, 24, 48}, looks.slices);
    }
    if (looks.IsAtStep(FIXED_STEP))
    {
        ShowNumberChoice("Layers", {1, 2, 3, 4, 5}, looks.layers);
    }
    if (!HasSource(model))
    {
        ShowStory(model);
    }
}

bool CLessonPage::HasSource(const SPanelModel& model) const
{
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const bool hasRoom = screen.x >= Scaled(500) || screen.y >= Scaled(560);
    return model.view.looks.look == Look::Classic && m_tab != Tab::None && hasRoom;
}

void CLessonPage::ShowStory(const SPanelModel& model) const
{
    const SLookSettings& looks = model.view.looks;
    if (looks.look == Look::Classic)
    {
        const SStep& step = GetStep(looks.step);
        ShowText("Step " + step.name + ". " + std::string(step.summary) + ".");
        ShowVerdict(model, m_errors.size());
    }
    else
    {
        ShowText("Each step draws the same Earth with less legacy OpenGL. Pick one to run it and read it.");
    }
    if (!model.problem.empty())
    {
        // A driver's log may be long, and must leave room for the lines that it names.
        ShowText(model.problem.size() > 600 ? model.problem.substr(0, 600) + "..." : model.problem,
                 BAD_COLOUR);
    }
}

void CLessonPage::ShowSource(const SPanelModel& model)
{
    ShowStory(model);
    ImGui::Separator();
    if (m_tab == Tab::Calls)
    {
        if (!m_calls || m_calls->GetStep() != model.step)
        {
            m_calls.emplace(model.step);
        }
        m_calls->Move(std::exchange(m_pendingMoves, 0));
        m_calls->Show();
    }
    else if (m_tab == Tab::Errors)
    {
        ImGui::BeginChild("errors");
        ShowErrors(m_errors);
        ImGui::EndChild();
    }
    else
    {
        ShowStepCode(model);
    }
}

void CLessonPage::ShowStepCode(const SPanelModel& model)
{
    const int step = model.step;
    const bool isNew = m_tab != m_listedTab || step != m_listedStep;
    if (isNew || model.shaders != m_listedShaders)
    {
        m_listedTab = m_tab;
        m_listedStep = step;
        m_listedShaders = model.shaders;
        const ShaderStage stage = m_tab == Tab::Vertex ? ShaderStage::Vertex : ShaderStage::Fragment;
        m_listing = m_tab == Tab::Cpp ? ListCpp(step) : ListShader(step, stage, model.shaders.get());
    }
    if (!model.shaders && m_tab != Tab::Cpp)
    {
        ShowText("No shader is running. This is the built-in text.", DIM_COLOUR);
    }
    ImGui::BeginChild("code");
    if (isNew)
    {
        ImGui::SetScrollY(0);
    }
    ShowListing(m_listing, isNew);
    ImGui::EndChild();
}

void CLessonPage::ShowNextTab()
{
    m_tab = m_tab == Tab::Errors ? Tab::None : Tab(int(m_tab) + 1);
}

void CLessonPage::MoveInCalls(int direction)
{
    m_pendingMoves = std::exchange(m_tab, Tab::Calls) == Tab::Calls ? m_pendingMoves + direction : 0;
}

} // namespace earth
