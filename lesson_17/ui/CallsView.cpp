#include "CallsView.h"

#include "CodeView.h"
#include "Widgets.h"

#include <algorithm>
#include <utility>

namespace earth
{
namespace
{
constexpr ImU32 LIT_GROUND = IM_COL32(38, 66, 116, 255);
constexpr float SIDE_BY_SIDE_FROM = 620;

// Shows a row across the whole width, on a ground of that colour unless it is 0. Returns whether it was
// clicked.
template <class ShowRow>
bool ShowBand(ImU32 ground, const ShowRow& showRow)
{
    // The row's height is known only afterwards, and the ground must still lie beneath it.
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float right = corner.x + ImGui::GetContentRegionAvail().x;
    list.ChannelsSetCurrent(1);
    showRow();
    const ImVec2 end(right, ImGui::GetCursorScreenPos().y);
    list.ChannelsSetCurrent(0);
    list.AddRectFilled(corner, end, ground);
    list.ChannelsSetCurrent(1);
    return ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(corner, end) && ImGui::IsMouseClicked(0);
}

// Scrolls no more than it must to show what lies between these heights, and `margin` around it.
void BringIntoView(float top, float bottom, float margin)
{
    const float scroll = std::max(ImGui::GetScrollY(), bottom + margin - ImGui::GetWindowHeight());
    ImGui::SetScrollY(std::max(std::min(scroll, top - margin), 0.0F));
}

void ShowStateRow(const SStateRow& row, float nameWidth)
{
    ShowText(row.name, row.isLit ? 0 : DIM_COLOUR);
    ImGui::SameLine(nameWidth);
    ImGui::BeginGroup();
    ShowCode(row.value);
    if (!row.before.empty() && row.before.find('\n') == std::string::npos)
    {
        ShowCode("was " + row.before, DIM_COLOUR);
    }
    ImGui::EndGroup();
}
} // namespace

CCallsView::CCallsView(int step)
    : m_step(step)
    , m_recording(LoadRecording(step))
{
    // It opens at what is new, in the frame if anything is.
    const std::vector<SRecordedCall>& calls = m_recording.calls;
    const auto frame = calls.begin() + std::ptrdiff_t(m_recording.frameStart);
    const auto isAdded = [](const SRecordedCall& call) { return call.change == Change::Added; };
    auto first = std::find_if(frame, calls.end(), isAdded);
    first = first != calls.end() ? first : std::find_if(calls.begin(), frame, isAdded);
    Choose(size_t(first - calls.begin()));
}

void CCallsView::Choose(size_t call)
{
    m_chosen = call;
    m_state = m_recording.GetStateAfter(call);
    m_callScrolls = m_stateScrolls = 2;
}

void CCallsView::Move(int count)
{
    const std::vector<SRecordedCall>& calls = m_recording.calls;
    const int direction = count < 0 ? -1 : 1;
    for (auto call = std::ptrdiff_t(m_chosen) + direction;
         count != 0 && call >= 0 && call < std::ssize(calls); call += direction)
    {
        if (calls[size_t(call)].change != Change::Removed)
        {
            Choose(size_t(call));
            count -= direction;
        }
    }
}

void CCallsView::Show()
{
    for (const int direction : {-1, 1})
    {
        ImGui::PushButtonRepeat(true);
        if (ImGui::Button(direction < 0 ? "Back (K)" : "Next (J)"))
        {
            Move(direction);
        }
        ImGui::PopButtonRepeat();
        ImGui::SameLine();
    }
    ShowText(m_recording.origin, DIM_COLOUR);

    const ImVec2 room = ImGui::GetContentRegionAvail();
    const bool isWide = room.x >= Scaled(SIDE_BY_SIDE_FROM);
    ImGui::BeginChild("calls",
                      isWide ? ImVec2(std::round(0.53F * room.x), 0) : ImVec2(0, std::round(0.42F * room.y)));
    ShowCalls();
    ImGui::EndChild();
    isWide ? ImGui::SameLine(0, Scaled(8)) : ImGui::Separator();
    ImGui::BeginChild("state");
    ShowState();
    ImGui::EndChild();
}

void CCallsView::ShowCalls()
{
    const SCodeStyle style;
    ImGui::GetWindowDrawList()->ChannelsSplit(2);
    const bool mustScroll = std::exchange(m_callScrolls, std::max(m_callScrolls - 1, 0)) > 0;
    std::optional<size_t> clicked;
    for (size_t index = 0; index < m_recording.calls.size(); ++index)
    {
        if (index == 0 || index == m_recording.frameStart)
        {
            ShowCodeHeading(index == 0 ? "Set-up" : "One frame");
        }
        const SRecordedCall& call = m_recording.calls[index];
        const float top = ImGui::GetCursorPosY();
        if (ShowBand(index == m_chosen ? LIT_GROUND : 0,
                     [&] { ShowCodeLine(call.Describe(), call.change); }) &&
            call.change != Change::Removed)
        {
            clicked = index;
        }
        if (index == m_chosen && mustScroll)
        {
            BringIntoView(top, ImGui::GetCursorPosY(), 0.35F * ImGui::GetWindowHeight());
        }
    }
    ImGui::GetWindowDrawList()->ChannelsMerge();
    if (clicked)
    {
        Choose(*clicked);
        m_callScrolls = 0; // it would move from under the pointer
    }
}

void CCallsView::ShowState()
{
    const SCodeStyle style;
    ImGui::GetWindowDrawList()->ChannelsSplit(2);
    const float nameWidth = ImGui::CalcTextSize("gl_MultiTexCoord0 ").x;
    const float margin = Scaled(16);
    const float room = ImGui::GetWindowHeight() - 2 * margin;
    bool mustScroll = std::exchange(m_stateScrolls, std::max(m_stateScrolls - 1, 0)) > 0;
    for (const SStateGroup& group : m_state)
    {
        const float top = ImGui::GetCursorPosY();
        if (!group.rows.empty())
        {
            ShowCodeHeading(group.name);
        }
        std::optional<float> firstLit;
        for (const SStateRow& row : group.rows)
        {
            firstLit = row.isLit ? firstLit.value_or(ImGui::GetCursorPosY()) : firstLit;
            ShowBand(row.isLit ? LIT_GROUND : 0, [&] { ShowStateRow(row, nameWidth); });
        }
        // The first group with a change: all of it if it fits, and otherwise from a little above the change.
        if (firstLit && std::exchange(mustScroll, false))
        {
            const float end = ImGui::GetCursorPosY();
            const float start = std::max(top, std::min(*firstLit - room / 4, end - room));
            BringIntoView(start, end, margin);
        }
    }
    ImGui::GetWindowDrawList()->ChannelsMerge();
}

} // namespace earth
