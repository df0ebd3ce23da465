#include "ColumnTitle.h"
#include "CsvColumns.h"
#include "Wkt.h"
#include <lesson_17/places/Letters.h>
#include <lesson_17/places/PlaceText.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

namespace earth
{
namespace
{
// The letter of the compass at either end of a coordinate, if any.
char FindOwnLetter(std::string_view text)
{
    constexpr std::string_view LETTERS = "NSEWnsew";
    const size_t found = std::min(LETTERS.find(text.front()), LETTERS.find(text.back()));
    return found != std::string_view::npos ? LETTERS[found % 4] : '\0';
}

// Minutes without their marks need the letter, and an exponent cannot have one.
std::string TurnToward(const std::string& degrees, char letter)
{
    const bool isOneNumber =
        degrees.find_first_of(" -") == std::string::npos || degrees.find_first_of("eE") != std::string::npos;
    return !isOneNumber ? degrees + letter : letter == 'S' || letter == 'W' ? "-" + degrees : degrees;
}

// A spreadsheet's last row may sum up the others, their degrees too.
bool IsTotal(const SCsvRow& row, std::string_view text)
{
    const std::string_view after = text.substr(size_t(row.text.data() - text.data()) + row.text.size());
    return after.find_first_not_of(" \t\n,;|") == std::string_view::npos &&
           SColumnTitle(row.At(0)).HasOnly("grand total totals sum average mean summe gesamt итого");
}

// Makes a marker of each row of a table.
class CRowReader
{
public:
    CRowReader(SCsvTable table, SCsvColumns columns, CMarkerRows& rows)
        : m_table(std::move(table))
        , m_columns(std::move(columns))
        , m_rows(rows)
    {
    }

    void Read(const SCsvRow& row)
    {
        const SCsvRow& header = m_table.header;
        if (row.isComment || row.line < header.line)
        {
            // Above the header, it is the header that counts.
            CheckComment(row.line == header.line ? "" : row.text, row.line < header.line ? "" : GetOrder());
            return;
        }
        if (row.cells == header.cells)
        {
            return; // files that were joined have it again
        }
        RequireOneWholeRow(row);
        if (m_columns.system && !IsMissing(row.At(*m_columns.system)))
        {
            RequireDegrees(row.At(*m_columns.system));
        }
        const std::vector<size_t> own =
            m_table.form == PlaceForm::Columns
                ? std::vector{m_columns.axes[0].degrees, m_columns.axes[1].degrees}
                : std::vector{m_columns.place.front()};
        if (std::all_of(own.begin(), own.end(), [&](size_t column) { return IsMissing(row.At(column)); }))
        {
            m_rows.LeaveOut("a row with no coordinates");
        }
        else if (m_table.form == PlaceForm::Name)
        {
            ReadName(row);
        }
        else if (const auto place = m_table.form == PlaceForm::Columns ? ReadColumns(row) : ReadOneCell(row))
        {
            m_rows.Add(*place, GetLabel(row, own));
        }
    }

private:
    std::string GetOrder() const { return m_columns.order.size() == 2 ? m_columns.order : "yx"; }
    std::string NameColumn(size_t column) const
    {
        const std::string& title = m_table.header.At(column);
        return "column " + (title.empty() ? std::to_string(column + 1) : QuoteText(title));
    }

    void RequireOneWholeRow(const SCsvRow& row) const
    {
        // A stray separator shifts the columns, and the wrong ones might well be numbers too.
        const size_t width = (m_table.header.cells.empty() ? m_table.sample : m_table.header).cells.size();
        if (std::any_of(row.cells.begin() + std::ptrdiff_t(std::min(width, row.cells.size())),
                        row.cells.end(), [](const std::string& cell) { return !cell.empty(); }))
        {
            throw CValueError(
                "the row has more cells than the first; put quotes around a cell that holds the separator");
        }
        // Two stray quotes make one cell of all the rows between them.
        std::string_view text = row.text;
        int places = 0;
        for (const bool hasLines = text.find('\n') < text.size() - 1; hasLines && !text.empty();)
        {
            const std::string line = boost::replace_all_copy(std::string(TakeLine(text)), "\"", "");
            const SCsvRow alone{SplitPlainly(line, m_table.separator)};
            places += int(m_table.form == PlaceForm::Columns
                              ? TryDegrees(JoinPair(alone.At(m_columns.axes[0].degrees),
                                                    alone.At(m_columns.axes[1].degrees)))
                                    .has_value()
                              : m_table.form == PlaceForm::Name || !ListPlaceColumns(alone).empty());
        }
        if (places > 1)
        {
            throw CValueError("a quote is not closed on its line, and takes in the next row");
        }
    }

    // In a cell of its own, a comma can only be a decimal one.
    static std::string JoinPair(const std::string& latitude, const std::string& longitude)
    {
        return boost::replace_all_copy(latitude + "; " + longitude, ",", ".");
    }

    // The one of these two letters that the columns of hemispheres give, if any.
    char ReadHemisphere(const SCsvRow& row, std::string_view letters) const
    {
        char found = 0;
        for (const size_t column : m_columns.hemispheres)
        {
            const std::string directions = ReadDirections(row.At(column));
            const size_t at = directions.find_first_of(letters);
            if ((directions.empty() && !IsMissing(row.At(column))) ||
                directions.find('O') != std::string::npos || at != directions.find_last_of(letters) ||
                (at != std::string::npos && found != 0 && found != directions[at]))
            {
                throw CValueError(NameColumn(column) + " has " + QuoteText(row.At(column)) +
                                  ", and must have one of N, S, E and W");
            }
            found = at != std::string::npos ? directions[at] : found;
        }
        return found;
    }

    // One coordinate as people would type it, with its minutes and its letter.
    std::string SpellCoordinate(const SCsvRow& row, const SAxisColumns& axis, std::string_view letters) const
    {
        std::string text = row.At(axis.degrees);
        const auto refuse = [&](const std::string& cause) {
            return CValueError(NameColumn(axis.degrees) + " has " + QuoteText(row.At(axis.degrees)) + ", " +
                               cause);
        };
        if (IsMissing(text))
        {
            throw CValueError("the row lacks a latitude or a longitude");
        }
        if (axis.hasMinutesWithin && text.find_first_not_of("+-0123456789.,NSEW") == std::string::npos)
        {
            throw refuse("which does not show where the minutes start; write 48°51'30\" or decimal degrees");
        }
        if (axis.partCount > 1 && text.find_first_of(".,") != std::string::npos)
        {
            throw refuse("but before minutes the degrees must be whole");
        }
        for (size_t part = 1; part < axis.partCount; ++part)
        {
            const std::string& cell = row.At(axis.degrees + part);
            text.append(part == 1 ? "°" : "")
                .append(cell.empty() ? "0" : cell)
                .append(part == 1 ? "'" : "\"");
        }
        const char own = FindOwnLetter(text);
        const size_t signSize = text.starts_with('-') ? 1 : text.starts_with("\u2212") ? 3 : 0;
        if (const char hemisphere = ReadHemisphere(row, letters))
        {
            if (own == 0 ? signSize > 0 && hemisphere == letters[0] : own != hemisphere)
            {
                throw refuse(std::string("but the hemisphere is ") + hemisphere);
            }
            return own == 0 ? TurnToward(text.substr(signSize), hemisphere) : text;
        }
        if (axis.direction == 0 || own != 0)
        {
            return text;
        }
        // Under "Longitude (W)", some write -77 for 77 W, and others for 77 E.
        if (axis.direction == '?' || signSize > 0)
        {
            throw refuse("and its title leaves a doubt which way that is; use degrees north and east under "
                         "lat and lon");
        }
        return TurnToward(text, axis.direction);
    }

    std::optional<SLatLon> ReadColumns(const SCsvRow& row) const
    {
        const std::string latitude = SpellCoordinate(row, m_columns.axes[0], "NS");
        const std::string longitude = SpellCoordinate(row, m_columns.axes[1], "EW");
        SLatLon place;
        try
        {
            place = ParseDegrees(JoinPair(latitude, longitude));
        }
        catch (const CValueError& error)
        {
            throw CValueError("cannot take latitude " + QuoteText(latitude) + " and longitude " +
                              QuoteText(longitude) + ": " + error.what());
        }
        RequireNoDoubt(row, place);
        return place;
    }

    void RequireNoDoubt(const SCsvRow& row, SLatLon place) const
    {
        for (const size_t column : m_columns.doubtful)
        {
            const std::string letter = ReadDirections(row.At(column));
            if ((letter == "S" && place.latitude > 0) ||
                ((letter == "W" || letter == "O") && place.longitude > 0))
            {
                throw CValueError(NameColumn(column) + " has " + QuoteText(row.At(column)) +
                                  "; name it hemisphere if it is one, or else remove it");
            }
        }
    }

    std::optional<SLatLon> ReadOneCell(const SCsvRow& row)
    try
    {
        const std::string& cell = row.At(m_columns.place.front());
        const std::optional<SLatLon> place = IsWkt(cell) ? ReadWktPoint(cell, m_rows) : ReadPair(cell);
        RequireNoDoubt(row, place.value_or(SLatLon()));
        return place;
    }
    catch (const CValueError& error)
    {
        throw CValueError("cannot take " + QuoteText(row.At(m_columns.place.front())) + ": " + error.what());
    }

    // Square brackets come from GeoJSON, which has the longitude first, as often as from lists that do not.
    SLatLon ReadPair(const std::string& cell) const
    {
        const bool hasLetters = cell.find_first_of("NSns:@") != std::string::npos;
        if (!hasLetters && (m_columns.order == "?" || (m_columns.order.empty() && cell.starts_with('['))))
        {
            throw CValueError("either number could be the latitude; name the column 'lat lon' or 'lon lat'");
        }
        return ParseDegrees(cell, m_columns.order == "xy" && !hasLetters);
    }

    void ReadName(const SCsvRow& row)
    {
        std::string name;
        for (const size_t column : m_columns.place)
        {
            name += (name.empty() || row.At(column).empty() ? "" : ", ") + row.At(column);
        }
        try
        {
            // Without a header, all the cells of a row are parts of the name.
            name = m_table.header.cells.empty() ? std::string(row.text) : name;
            const SNamedPlace found = FindPlaceByName(CleanLabel(name));
            if (!found.note.empty())
            {
                m_rows.Note(found.note);
            }
            const bool hasLabel = m_columns.label && *m_columns.label != m_columns.place.front();
            m_rows.Add(found.place, hasLabel ? row.At(*m_columns.label) : found.name);
        }
        catch (const CValueError& error)
        {
            throw CValueError("cannot take " + QuoteText(name) + ": " + error.what());
        }
    }

    // Without a title for it, the label is the first cell that is text and no part of the place.
    std::string_view GetLabel(const SCsvRow& row, std::vector<size_t> others) const
    {
        const bool isLabelThePlace = m_columns.label == others.front();
        if (m_columns.label && !isLabelThePlace)
        {
            return row.At(*m_columns.label);
        }
        for (const std::vector<size_t>& more : {ListNumberColumns(row), m_columns.hemispheres})
        {
            others.insert(others.end(), more.begin(), more.end());
        }
        for (size_t column = 0; column < row.cells.size(); ++column)
        {
            if (std::find(others.begin(), others.end(), column) == others.end() && column != m_columns.system)
            {
                return row.cells[column];
            }
        }
        return {};
    }

    SCsvTable m_table;
    SCsvColumns m_columns;
    CMarkerRows& m_rows;
};
} // namespace

void ReadCsvMarkers(std::string_view text, CMarkerRows& rows)
{
    const std::optional<SCsvTable> table = FindCsvTable(text);
    std::optional<CRowReader> rowReader;
    if (table)
    {
        rows.MoveTo(std::max(table->header.line, 1));
        rowReader.emplace(*table, ChooseColumns(text, *table), rows);
    }
    CCsvReader reader(text, table ? table->separator : ',');
    SCsvRow row;
    try
    {
        while (reader.ReadRow(row))
        {
            rows.MoveTo(row.line);
            if (rowReader && !row.isComment && IsTotal(row, text))
            {
                rows.LeaveOut("a row of totals");
            }
            else if (rowReader)
            {
                rowReader->Read(row);
            }
            else if (!row.isComment)
            {
                throw CValueError("it is not clear which columns hold the place; give it a header such as "
                                  "name,latitude,longitude");
            }
        }
    }
    catch (const CValueError&)
    {
        rows.MoveTo(row.line);
        throw;
    }
}

} // namespace earth
