// The dumps of geonames.org: tabs, no header and no quotes.
#include "Csv.h"
#include "MarkerRows.h"
#include <lesson_17/places/PlaceText.h>

#include <algorithm>

namespace earth
{
namespace
{
struct SGeoNamesTable
{
    size_t width;
    size_t country; // two capitals
    size_t name;
    size_t latitude; // the longitude follows

    bool Fits(const std::vector<std::string>& cells) const
    {
        return cells.size() == width && cells[country].size() <= 2 &&
               cells[country].find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == std::string::npos &&
               (cells[latitude] + cells[latitude + 1]).find_first_not_of("-.0123456789") == std::string::npos;
    }
};

// Places, and postal codes.
constexpr SGeoNamesTable GEONAMES_TABLES[] = {{19, 8, 1, 4}, {12, 0, 2, 9}};
} // namespace

bool TryGeoNamesMarkers(std::string_view text, CMarkerRows& rows)
{
    const std::vector<std::string> first =
        SplitPlainly(text.substr(0, std::min<size_t>(text.find('\n'), 100'000)), '\t');
    const SGeoNamesTable* table =
        std::find_if(std::begin(GEONAMES_TABLES), std::end(GEONAMES_TABLES), [&](const SGeoNamesTable& kind) {
            return kind.Fits(first) && !first[kind.country].empty() && !first[kind.latitude].empty();
        });
    if (table == std::end(GEONAMES_TABLES))
    {
        return false;
    }
    for (int number = 1; !text.empty(); ++number)
    {
        rows.MoveTo(number);
        const std::string_view line = TakeLine(text);
        const std::vector<std::string> cells = SplitPlainly(line, '\t');
        if (line.empty())
        {
            continue;
        }
        if (!table->Fits(cells))
        {
            throw CValueError("the row lacks the " + std::to_string(table->width) +
                              " cells of a GeoNames dump");
        }
        if (const std::string place = cells[table->latitude] + ";" + cells[table->latitude + 1]; place != ";")
        {
            rows.Add(ParseDegrees(place), cells[table->name]);
        }
        else
        {
            rows.LeaveOut("a row with no coordinates");
        }
    }
    return true;
}

} // namespace earth
