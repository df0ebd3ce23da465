#include "Wkt.h"

#include "Csv.h"
#include <lesson_17/places/Numbers.h>

#include <cmath>

namespace earth
{
namespace
{
// PostGIS puts the coordinate system first, as in SRID=4326;POINT(2 48).
std::string_view TakeSystem(std::string_view& text)
{
    const size_t size = CTextCursor(text).Take({"SRID="}) ? text.find(';') + 1 : 0;
    const std::string_view system = text.substr(0, size);
    text.remove_prefix(size);
    return system;
}

bool TakeShape(CTextCursor& cursor, std::initializer_list<std::string_view> names)
{
    CTextCursor ahead = cursor;
    const bool hasName = ahead.Take(names);
    ahead.SkipSpaces();
    ahead.Take({"ZM", "Z", "M"});
    ahead.SkipSpaces();
    const bool isShape = hasName && CTextCursor(ahead).Take({"(", "EMPTY"});
    cursor = isShape ? ahead : cursor;
    return isShape;
}
} // namespace

bool IsWkt(std::string_view text)
{
    TakeSystem(text);
    CTextCursor cursor(text);
    cursor.Take({"MULTI"});
    return TakeShape(cursor, {"POINT", "LINESTRING", "POLYGON", "GEOMETRYCOLLECTION"}) &&
           (text.ends_with(')') || (cursor.Take({"EMPTY"}) && cursor.IsAtEnd()));
}

std::optional<SLatLon> ReadWktPoint(std::string_view text, CMarkerRows& rows)
{
    if (const std::string_view system = TakeSystem(text); !system.empty())
    {
        RequireDegrees(system);
    }
    // Some programs write every point as a set of one.
    CTextCursor cursor(text);
    const bool isSet = cursor.Take({"MULTI"});
    if (!TakeShape(cursor, {"POINT"}) || cursor.Take({"EMPTY"}) ||
        (isSet && text.find(',') != std::string_view::npos))
    {
        rows.LeaveOut("a shape that is not one point");
        return std::nullopt;
    }
    std::string_view rest = cursor.GetRest();
    rest.remove_prefix(rest.find_first_not_of("( "));
    std::vector<std::string> numbers = SplitPlainly(TakeUpTo(rest, ")"), ' ');
    std::erase(numbers, "");
    if (numbers.size() < 2 || numbers.size() > 4 || rest.find_first_not_of(") ") != std::string_view::npos)
    {
        throw CValueError("a point must be a longitude and a latitude");
    }
    return SLatLon{ParseNumber(numbers[1], -HUGE_VAL, HUGE_VAL),
                   ParseNumber(numbers[0], -HUGE_VAL, HUGE_VAL)};
}

} // namespace earth
