#include "CodeView.h"

#include "Widgets.h"

#include <algorithm>
#include <utility>

namespace earth
{

SCodeStyle::SCodeStyle()
{
    PushCodeFont();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, Scaled(1)});
}

SCodeStyle::~SCodeStyle()
{
    ImGui::PopStyleVar();
    ImGui::PopFont();
}

void ShowCodeHeading(std::string_view text)
{
    if (ImGui::GetCursorPosY() > 0)
    {
        ImGui::Dummy({0, Scaled(7)});
    }
    ShowText(text, HINT_COLOUR);
}

void ShowCode(std::string_view text, ImU32 colour)
{
    const auto columns =
        size_t(std::max(ImGui::GetContentRegionAvail().x / ImGui::CalcTextSize(" ").x, 8.0F));
    std::string wrapped;
    for (size_t room = columns; text.size() > room && text.find('\n') == std::string_view::npos;
         room = columns - 2)
    {
        size_t end = text.rfind(' ', room);
        if (end == std::string_view::npos || end == 0)
        {
            // One long word, which must not be cut within a letter.
            for (end = room; end > 1 && (text[end] & 0xC0) == 0x80;)
            {
                --end;
            }
        }
        wrapped.append(text.substr(0, end)).append("\n  ");
        text.remove_prefix(end + size_t(text[end] == ' '));
    }
    ImGui::PushStyleColor(ImGuiCol_Text, colour != 0 ? colour : ImGui::GetColorU32(ImGuiCol_Text));
    ImGui::TextUnformatted(wrapped.append(text).c_str());
    ImGui::PopStyleColor();
}

void ShowCodeLine(std::string_view text, Change change)
{
    const bool isAdded = change == Change::Added;
    const bool isRemoved = change == Change::Removed;
    const size_t indent = std::min(text.find_first_not_of(' '), text.size());
    const std::string_view code = text.substr(indent);
    const ImU32 colour = isAdded                  ? GOOD_COLOUR
                         : isRemoved              ? BAD_COLOUR
                         : code.starts_with("//") ? DIM_COLOUR
                                                  : 0;
    ShowText(isAdded ? "+" : isRemoved ? "-" : " ", colour);
    // A line that wraps goes on under its own start.
    const float room = ImGui::GetContentRegionAvail().x;
    ImGui::SameLine(0, std::min(ImGui::CalcTextSize(" ").x * float(1 + indent), room / 2));
    ShowCode(code, colour);
}

void ShowListing(const Listing& listing, bool isNew)
{
    const SCodeStyle style;
    for (const SListingLine& line : listing)
    {
        if (line.change == Change::Heading)
        {
            ShowCodeHeading(line.text);
            continue;
        }
        const std::string number = line.number > 0 ? std::to_string(line.number) : "";
        ShowText(std::string(3 - std::min<size_t>(number.size(), 3), ' ') + number, DIM_COLOUR);
        ImGui::SameLine(0, Scaled(5));
        ShowCodeLine(line.text, line.change);
        if (line.change != Change::None && std::exchange(isNew, false))
        {
            ImGui::SetScrollHereY(0.25F);
        }
    }
}

} // namespace earth
