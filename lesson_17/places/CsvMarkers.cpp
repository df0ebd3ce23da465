#include "Csv.h"
#include "MarkerRows.h"
#include "PlaceText.h"

#include <algorithm>
#include <optional>

namespace earth
{
namespace
{
using Cells = std::vector<std::string>;

struct SColumns
{
    size_t latitude;
    size_t longitude;
    std::optional<size_t> label;
};

// The first column with one of these names, tried in order. "Lat (deg)" and "lat_deg" count as "lat".
std::optional<size_t> FindColumn(const Cells& header, std::initializer_list<std::string_view> names)
{
    for (const std::string_view name : names)
    {
        for (size_t column = 0; column < header.size(); ++column)
        {
            CTextCursor cursor(header[column]);
            if (cursor.Take({name}) &&
                (cursor.GetRest().empty() || cursor.Take({" ", "(", "[", "_", ".", ",", "\n", "\u00A0"})))
            {
                return column;
            }
        }
    }
    return std::nullopt;
}

// By its looks alone: digits, and no letter but those of the compass. A wrong one is refused at its line.
bool IsCoordinate(const std::string& cell)
{
    const auto isOtherLetter = [](char letter) {
        const bool isLatin = (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z';
        const bool isCyrillic = letter == '\xD0' || letter == '\xD1';
        return isCyrillic || (isLatin && std::string_view("NSEWe").find(letter) == std::string_view::npos);
    };
    return cell.find_first_of("0123456789") != std::string::npos &&
           std::none_of(cell.begin(), cell.end(), isOtherLetter);
}

std::optional<SColumns> ReadHeader(const Cells& cells)
{
    const auto latitude = FindColumn(cells, {"latitude", "lat", "decimalLatitude", "Широта", "широта",
                                             "Breite", "Breitengrad", "latitud", "y"});
    const auto longitude = FindColumn(cells, {"longitude", "lon", "lng", "long", "decimalLongitude",
                                              "Долгота", "долгота", "Länge", "Längengrad", "longitud", "x"});
    if (!latitude || !longitude)
    {
        return std::nullopt;
    }
    return SColumns{*latitude, *longitude,
                    FindColumn(cells, {"label", "name", "title", "city", "town", "place", "Название",
                                       "название", "Город", "город"})};
}

// With no header, the two columns of numbers are latitude and longitude, in that order.
std::optional<SColumns> GuessColumns(const Cells& cells)
{
    std::vector<size_t> numbers;
    for (size_t column = 0; column < cells.size(); ++column)
    {
        if (IsCoordinate(cells[column]))
        {
            numbers.push_back(column);
        }
    }
    return numbers.size() == 2 ? std::optional(SColumns{numbers[0], numbers[1], {}}) : std::nullopt;
}

// Without a name for it, the label is the first cell that is text.
std::string_view GetLabel(const Cells& cells, const SColumns& columns)
{
    for (size_t column = 0; column < cells.size(); ++column)
    {
        const bool isText =
            column != columns.latitude && column != columns.longitude && !IsCoordinate(cells[column]);
        if (columns.label ? column == *columns.label : isText)
        {
            return cells[column];
        }
    }
    return {};
}

SLatLon ReadPlace(const Cells& cells, const SColumns& columns)
{
    if (cells.size() <= std::max(columns.latitude, columns.longitude) || cells[columns.latitude].empty() ||
        cells[columns.longitude].empty())
    {
        throw CValueError("the row lacks a latitude or a longitude");
    }
    // In a cell of its own, a comma can only be a decimal one.
    std::string text = cells[columns.latitude] + "; " + cells[columns.longitude];
    std::replace(text.begin(), text.end(), ',', '.');
    try
    {
        return ParsePlace(text);
    }
    catch (const CValueError& error)
    {
        throw CValueError("cannot take latitude '" + cells[columns.latitude] + "' and longitude '" +
                          cells[columns.longitude] + "': " + error.what());
    }
}

struct STable
{
    CCsvReader reader; // at the first marker
    SColumns columns;
    size_t width; // of the header, if there is one
};

// A title may stand above a header. With no header, the first row must be a marker.
std::optional<STable> FindTable(std::string_view text, char separator, bool hasHeader)
try
{
    CCsvReader reader(text, separator);
    Cells cells;
    for (int row = 0; row < (hasHeader ? 20 : 1) && reader.ReadRow(cells); ++row)
    {
        if (const std::optional<SColumns> columns = hasHeader ? ReadHeader(cells) : GuessColumns(cells))
        {
            return STable{hasHeader ? reader : CCsvReader(text, separator), *columns, cells.size()};
        }
    }
    return std::nullopt;
}
catch (const CValueError&)
{
    return std::nullopt; // not with this separator
}

void ReadTable(STable table, SMarkerRows& rows)
{
    const auto readRow = [&](Cells& cells) {
        try
        {
            const bool isThere = table.reader.ReadRow(cells);
            rows.line = table.reader.GetLine();
            return isThere;
        }
        catch (const CValueError&)
        {
            rows.line = table.reader.GetLine();
            throw;
        }
    };
    for (Cells cells; readRow(cells);)
    {
        // A stray separator shifts the columns, and the wrong ones might well be numbers too.
        if (std::any_of(cells.begin() + std::ptrdiff_t(std::min(table.width, cells.size())), cells.end(),
                        [](const std::string& cell) { return !cell.empty(); }))
        {
            throw CValueError(
                "the row has more cells than the first; put quotes around a cell that holds the separator");
        }
        rows.Add(ReadPlace(cells, table.columns), GetLabel(cells, table.columns));
    }
}
} // namespace

void ReadCsvMarkers(std::string_view text, SMarkerRows& rows)
{
    for (const bool hasHeader : {true, false})
    {
        // The comma comes last, as it may be a decimal one.
        for (const char separator : {'\t', ';', '|', ','})
        {
            if (const std::optional<STable> table = FindTable(text, separator, hasHeader))
            {
                ReadTable(*table, rows);
                return;
            }
        }
    }
    if (Cells cells; CCsvReader(text, ',').ReadRow(cells))
    {
        throw CValueError(
            "it is not clear which columns hold the place; give it a header such as name,latitude,longitude");
    }
}

} // namespace earth
