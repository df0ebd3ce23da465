#pragma once
#include <imgui.h>
#include <lesson_17/steps/StepListing.h>

namespace earth
{

// The code font and its close lines, while this lives.
struct SCodeStyle
{
    SCodeStyle();
    ~SCodeStyle();
    SCodeStyle(const SCodeStyle&) = delete;
    SCodeStyle& operator=(const SCodeStyle&) = delete;
};

void ShowCodeHeading(std::string_view text);
// Wrapped at spaces only, with what goes on set in a little. Dear ImGui would break a number at its point.
void ShowCode(std::string_view text, ImU32 colour = 0);
// It has a sign in the margin as well as a colour, for those who cannot tell red from green.
void ShowCodeLine(std::string_view text, Change change);

// With line numbers. A new listing opens at its first change.
void ShowListing(const Listing& listing, bool isNew);

} // namespace earth
