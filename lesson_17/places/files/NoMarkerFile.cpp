// For the web page, which then needs none of the readers.
#include <lesson_17/places/Markers.h>

#include <stdexcept>

namespace earth
{

SMarkerSet ReadMarkerFile(const std::filesystem::path& /*path*/)
{
    throw std::runtime_error("a page cannot read your files");
}

} // namespace earth
