#pragma once
#include <lesson_17/ILook.h>
#include <lesson_17/places/Markers.h>

namespace earth
{

// Another look, with dots and labels over it. Throws in a build without Dear ImGui.
std::unique_ptr<ILook> MakeMarkedLook(std::unique_ptr<ILook> look, const MarkerSets& sets);

} // namespace earth
