// Any bytes may be a file of markers. It is refused by its name, or gives places on Earth with labels in
// UTF-8.
#include "Require.h"

#include <cmath>
#include <lesson_17/places/Markers.h>
#include <libchapter3/base/Text.h>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    try
    {
        for (const earth::SMarker& marker :
             earth::ParseMarkers({reinterpret_cast<const char*>(data), size}, "a.csv"))
        {
            Require(std::abs(marker.place.latitude) <= 90 && std::abs(marker.place.longitude) <= 180,
                    "a place is on Earth");
            Require(earth::IsUtf8(marker.label), "a label is UTF-8");
        }
    }
    catch (const std::runtime_error& error)
    {
        Require(std::string_view(error.what()).starts_with("a.csv:"), "a refusal names the file");
    }
    return 0;
}
