#include "EarthPage.h"

#include "Widgets.h"

#include <SDL.h>
#include <chrono>
#include <lesson_17/cli/Values.h>
#include <lesson_17/cli/ViewCommand.h>
#include <lesson_17/places/PlaceText.h>
#include <lesson_17/places/TimeText.h>

namespace earth
{
namespace
{
// Moves the time within a day, or by whole days within a year, and leaves the rest of it alone.
void ShowTimeSliders(CScene& scene)
{
    using namespace std::chrono;
    const double time = scene.GetTime();
    const sys_days today(days(int(std::floor(time / SECONDS_PER_DAY))));
    const year_month_day date(today);

    const int oldDay = int((today - sys_days(date.year() / January / 1)).count());
    int day = oldDay;
    BeginRow("Day");
    if (ImGui::SliderInt("##day", &day, 0, date.year().is_leap() ? 365 : 364, "", ImGuiSliderFlags_NoInput))
    {
        scene.StopAt(time + double(day - oldDay) * SECONDS_PER_DAY);
    }
    const double midnight = double(today.time_since_epoch().count()) * SECONDS_PER_DAY;
    int minute = int((time - midnight) / 60);
    BeginRow("Hour");
    if (ImGui::SliderInt("##hour", &minute, 0, 24 * 60 - 1, "", ImGuiSliderFlags_NoInput))
    {
        scene.StopAt(midnight + 60 * minute);
    }
}

void ShowLook(SView& view)
{
    SLookSettings& looks = view.looks;
    BeginRow("Look");
    if (const auto index = ShowChoice("look", {"Classic", "Real"}, int(looks.look)))
    {
        looks.look = Look(*index);
    }
    const float secondColumn = Scaled(140);
    ImGui::Checkbox("Clouds", &view.maps.hasClouds);
    ImGui::SameLine(secondColumn);
    ImGui::Checkbox("Wireframe", &looks.isWireframe);
    ImGui::BeginDisabled(looks.look != Look::Real);
    ImGui::Checkbox("Atmosphere", &looks.real.hasAtmosphere);
    ImGui::SameLine(secondColumn);
    ImGui::Checkbox("Stars", &looks.real.hasStars);
    ImGui::Checkbox("Relief", &looks.real.hasRelief);
    ImGui::SameLine(secondColumn);
    ImGui::Checkbox("Moon", &looks.real.hasMoon);
    ImGui::EndDisabled();
}
} // namespace

void CEarthPage::CField::Show(const char* label, const std::string& value,
                              const std::function<void(const char*)>& take, const char* example)
{
    // What was refused stays, to be corrected.
    if (!m_isEdited && m_refusal.empty())
    {
        m_text.at(value.copy(m_text.data(), m_text.size() - 1)) = 0;
    }
    BeginRow(label);
    ImGui::PushID(label);
    ImGui::InputTextWithHint("##field", example, m_text.data(), m_text.size(),
                             ImGuiInputTextFlags_AutoSelectAll);
    ImGui::PopID();
    m_isEdited = ImGui::IsItemActive();
    if (m_isEdited)
    {
        m_refusal.clear();
    }
    if (ImGui::IsItemDeactivatedAfterEdit())
    {
        try
        {
            take(m_text.data());
        }
        catch (const CValueError& error)
        {
            m_refusal = std::string("Cannot take '") + m_text.data() + "': " + error.what() + ".";
        }
    }
    if (!m_refusal.empty())
    {
        ShowText(m_refusal, BAD_COLOUR);
    }
}

void CEarthPage::Show(const SPanelModel& model, glm::ivec2 size)
{
    CScene& scene = model.view.scene;
    ShowTime(scene);
    ShowSpeed(scene);
    m_place.Show("Place", FormatPlace(scene.GetPlaceBelowCamera()),
                 [&](const char* text) { scene.LookAt(ParsePlace(text)); });
    ImGui::Separator();
    ShowLook(model.view);
    ImGui::Separator();
    ShowPicture(model.view);
    ShowCopyButton(model, size);
}

void CEarthPage::ShowTime(CScene& scene)
{
    const std::string time = FormatTime(scene.GetTime());
    m_time.Show("UTC", time.substr(0, 10) + ' ' + time.substr(11, 8),
                [&](const char* text) { scene.StopAt(ParseTime(text)); });
    ShowTimeSliders(scene);
}

void CEarthPage::ShowSpeed(CScene& scene)
{
    m_speed.Show("Speed", FormatNumber(scene.GetSpeed()), [&](const char* text) {
        scene.SetSpeed(ParseNumber(text, -MAX_SPEED, MAX_SPEED));
        scene.SetPaused(false);
    });
    const auto button = ShowChoice("pace", {"Slower", "Pause", "Faster", "Now"}, scene.IsPaused() ? 1 : -1);
    if (button == 1)
    {
        scene.SetPaused(!scene.IsPaused());
    }
    else if (button == 3)
    {
        scene.GoToNow();
    }
    else if (button)
    {
        scene.ShiftSpeed(button == 2);
    }
}

void CEarthPage::ShowPicture(SView& view)
{
    glm::dvec2& offset = view.scene.GetCamera().offset;
    m_offset.Show("Offset", FormatOffset(offset), [&](const char* text) { offset = ParseOffset(text); });
    m_background.Show("Behind", FormatBackground(view.looks.background),
                      [&](const char* text) { view.looks.background = ParseBackground(text); });
    m_marker.Show(
        "Mark", "", [&](const char* text) { AddMarkers(view.looks.markers, {{ParseMarker(text)}}); },
        "Tokyo");
    ImGui::BeginDisabled(view.looks.markers.empty());
    if (ImGui::Button("Remove the markers", {-FLT_MIN, 0}))
    {
        view.looks.markers.clear();
    }
    ImGui::EndDisabled();
}

void CEarthPage::ShowCopyButton(const SPanelModel& model, glm::ivec2 size)
{
    if (ImGui::Button("Copy the command line for this view", {-FLT_MIN, 0}))
    {
        const Shell shell =
            std::string_view(SDL_GetPlatform()) == "Windows" ? Shell::WindowsCmd : Shell::Posix;
        m_copied = FormatViewCommand(model.view, size, shell);
        ImGui::SetClipboardText(m_copied.c_str());
    }
    if (!m_copied.empty())
    {
        ShowText("Copied: " + m_copied, DIM_COLOUR);
    }
}

} // namespace earth
