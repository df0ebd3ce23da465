#include "MarkerRows.h"

#include "Csv.h"
#include "TextCursor.h"
#include "TextEncoding.h"

#include <algorithm>
#include <libchapter3/base/Text.h>

namespace earth
{

void SMarkerRows::Add(SLatLon place, std::string_view label)
{
    if (markers.size() == MAX_MARKERS)
    {
        throw CValueError("the limit is " + std::to_string(MAX_MARKERS) + " markers");
    }
    markers.push_back({place, CleanLabel(label)});
}

std::string CleanLabel(std::string_view text)
{
    constexpr size_t MAX_LABEL_BYTES = 500;
    if (text.size() > MAX_LABEL_BYTES)
    {
        throw CValueError("the limit for a label is " + std::to_string(MAX_LABEL_BYTES) + " bytes");
    }
    if (!IsUtf8(text))
    {
        throw CValueError("the label is not UTF-8");
    }
    std::string label = JoinAccents(std::string(text));
    std::replace_if(
        label.begin(), label.end(), [](char letter) { return std::uint8_t(letter) < ' '; }, ' ');
    return TrimCell(label);
}

} // namespace earth
