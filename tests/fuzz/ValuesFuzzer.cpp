// Any text may follow any option. It is refused with a usage error, or gives values in range.
#include "Require.h"

#include <lesson_17/cli/Options.h>
#include <lesson_17/cli/Values.h>
#include <lesson_17/places/PlaceText.h>
#include <lesson_17/places/TimeText.h>

using namespace earth;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    const std::string text(reinterpret_cast<const char*>(data), size);
    const auto attempt = [](auto parse) {
        try
        {
            parse();
        }
        catch (const CValueError&)
        {
            // A refusal is a right answer.
        }
    };
    attempt([&] {
        const SLatLon place = ParsePlace(text);
        Require(std::abs(place.latitude) <= 90 && std::abs(place.longitude) <= 180, "a place is on Earth");
    });
    attempt([&] {
        const double time = ParseTime(text);
        Require(ParseTime(FormatTime(time)) == std::floor(time), "a time survives being printed");
    });
    attempt([&] { Require(std::abs(ParseLongitude(text)) <= 180, "a longitude is in range"); });
    attempt([&] { Require(ParseSize(text).x > 0 && ParseSize(text).y > 0, "a size is not empty"); });
    attempt([&] { Require(std::abs(ParseNumber(text, -1e9, 1e9)) <= 1e9, "a number is in range"); });
    attempt([&] {
        const auto pattern = FindFramePattern(text);
        Require(!pattern || (text.starts_with(pattern->before) && text.ends_with(pattern->after)),
                "a pattern keeps the text around it");
    });
    return 0;
}
