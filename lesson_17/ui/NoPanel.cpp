#include "MarkedLook.h"
#include "Panel.h"

namespace earth
{

std::unique_ptr<IPanel> MakePanel()
{
    return nullptr;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the other definition keeps it
std::unique_ptr<ILook> MakeMarkedLook(std::unique_ptr<ILook> /*look*/, const MarkerSets& /*sets*/)
{
    throw std::runtime_error("markers are drawn with Dear ImGui, which this build lacks");
}

} // namespace earth
