#include "CsvColumns.h"

#include "ColumnTitle.h"
#include <lesson_17/places/TextCursor.h>

#include <algorithm>
#include <cstdint>

namespace earth
{
namespace
{
using Titles = std::vector<SColumnTitle>;

constexpr std::string_view MINUTE_WORDS = "m min mins minute minutes";
constexpr std::string_view SECOND_WORDS = "sec secs second seconds";

bool Contains(const std::vector<size_t>& columns, size_t column)
{
    return std::find(columns.begin(), columns.end(), column) != columns.end();
}

// What a column's cells hold, over the whole file.
struct SCensus
{
    size_t filled = 0;
    size_t northSouth = 0;
    size_t eastWest = 0;
    size_t letters = 0; // those of both that are not whole words

    bool IsMostly(size_t count) const { return 3 * count > 2 * filled; }
    bool HasOneAxis() const { return IsMostly(northSouth) || IsMostly(eastWest); }
};

std::vector<SCensus> TakeCensus(std::string_view text, const SCsvTable& table, size_t width)
{
    std::vector<SCensus> census(width);
    CCsvReader reader(text, table.separator);
    try
    {
        for (SCsvRow row; reader.ReadRow(row);)
        {
            for (size_t column = 0; column < width && row.line > table.header.line && !row.isComment;
                 ++column)
            {
                const std::string directions = ReadDirections(row.At(column));
                const bool isNorthSouth = directions == "N" || directions == "S";
                census[column].filled += size_t(!IsMissing(row.At(column)));
                census[column].northSouth += size_t(isNorthSouth);
                census[column].eastWest += size_t(directions.size() == 1 && !isNorthSouth);
                census[column].letters += size_t(directions.size() == 1 && row.At(column).size() <= 2);
            }
        }
    }
    catch (const CValueError&)
    {
        // It is refused at its line when the markers are read.
    }
    return census;
}

// The title may say so. If it does not, two columns under like titles must hold the two kinds of letter.
void FindHemispheres(const Titles& titles, const std::vector<SCensus>& census, SCsvColumns& columns)
{
    for (size_t column = 0; column < titles.size(); ++column)
    {
        const SColumnTitle& title = titles[column];
        const SCensus& own = census[column];
        bool isSure =
            title.Has("hemisphere hemi hem") || (own.HasOneAxis() && !title.axes.empty()) ||
            (title.HasOnly("ns ew n s e w") && title.directions.size() == 2 && title.axes.empty()) ||
            (own.filled == 0 && !title.axes.empty() && title.Has("ns ew dir direction ref"));
        for (size_t other = 0; other < titles.size() && own.HasOneAxis(); ++other)
        {
            isSure |= census[other].HasOneAxis() && titles[other].otherWords == title.otherWords &&
                      census[other].IsMostly(census[other].eastWest) != own.IsMostly(own.eastWest);
        }
        if (isSure || (own.HasOneAxis() && own.IsMostly(own.letters) && column != columns.label))
        {
            (isSure ? columns.hemispheres : columns.doubtful).push_back(column);
        }
    }
}

// "(W)" counts westwards, and "(E/W)" as usual. With signs or in the other order, nobody can tell.
char ReadTitleDirection(const SColumnTitle& title, const std::string& text, std::string_view letters)
{
    const char usual = letters[0];
    const char other = letters[1];
    if (title.directions.find_first_not_of(usual) == std::string::npos)
    {
        return text.find(std::string{'-', usual, ')'}) == std::string::npos ? 0 : '?';
    }
    if (title.directions == letters)
    {
        return text.find(std::string{'+', other}) == std::string::npos &&
                       text.find(std::string{'-', usual}) == std::string::npos
                   ? 0
                   : '?';
    }
    return title.directions == std::string{other} && text.find('-') == std::string::npos ? other : '?';
}

// Of several, the title with the fewest other words wins: "lat" over "lat_error", and either over "y".
SAxisColumns ChooseAxis(const Titles& titles, const SCsvRow& header, const SCsvColumns& columns,
                        bool isLatitude)
{
    const auto getRank = [&](size_t column) {
        const SColumnTitle& title = titles[column];
        const bool isCandidate =
            title.axes == (isLatitude ? "y" : "x") && !Contains(columns.hemispheres, column);
        const bool isSeconds = title.Has("s") && column > 0 && titles[column - 1].Has(MINUTE_WORDS);
        return isCandidate ? title.otherWords.size() + size_t(isSeconds) + (title.isXy ? 1000 : 0) : SIZE_MAX;
    };
    size_t best = 0;
    for (size_t column = 0; column < titles.size(); ++column)
    {
        best = getRank(column) < getRank(best) ? column : best;
    }
    const std::string name = QuoteText(header.At(best));
    const std::string axis = isLatitude ? "latitude" : "longitude";
    if (getRank(best) == SIZE_MAX)
    {
        throw CValueError("no column has the degrees of the " + axis);
    }
    for (size_t column = best + 1; column < titles.size(); ++column)
    {
        if (getRank(column) == getRank(best))
        {
            throw CValueError(std::string(name)
                                  .append(" and ")
                                  .append(QuoteText(header.At(column)))
                                  .append(" could both be the ")
                                  .append(axis)
                                  .append("; rename one"));
        }
    }
    const SColumnTitle& title = titles[best];
    const bool hasDegrees = title.Has("d deg degree degrees");
    if (title.HasOtherUnit() || (title.Has("m") && !hasDegrees))
    {
        throw CValueError("the column " + name + " is not in degrees north or east");
    }
    return {.degrees = best,
            .direction = ReadTitleDirection(title, header.At(best), isLatitude ? "NS" : "EW"),
            .hasMinutesWithin = title.Has("dms dm ddm mm ddmm ddmmss nmea") || title.Has(MINUTE_WORDS)};
}

// They follow the degrees, of both axes. Beside "max", "min" is no minutes.
void FindMinutesAndSeconds(const Titles& titles, const SCsvRow& header, SCsvColumns& columns)
{
    const auto follows = [&](size_t part, std::string_view words) {
        return std::all_of(columns.axes.begin(), columns.axes.end(), [&](const SAxisColumns& axis) {
            const size_t column = axis.degrees + part;
            return column < titles.size() && titles[column].Has(words) &&
                   !Contains(columns.hemispheres, column) && column != columns.axes[0].degrees &&
                   column != columns.axes[1].degrees;
        });
    };
    if (std::any_of(titles.begin(), titles.end(),
                    [](const auto& title) { return !title.axes.empty() && title.Has("max"); }))
    {
        return;
    }
    const size_t count = !follows(1, MINUTE_WORDS) ? 1 : follows(2, SECOND_WORDS) || follows(2, "s") ? 3 : 2;
    columns.axes[0].partCount = columns.axes[1].partCount = count;
    for (size_t column = 0; column < titles.size(); ++column)
    {
        const bool isTaken =
            column - columns.axes[0].degrees < count || column - columns.axes[1].degrees < count;
        if (!isTaken && !titles[column].isXy && titles[column].otherWords.size() == 1 &&
            (titles[column].Has(MINUTE_WORDS) || titles[column].Has(SECOND_WORDS)))
        {
            throw CValueError(
                "the column " + QuoteText(header.At(column)) +
                " may be minutes or seconds of arc, which must follow the degrees of both coordinates");
        }
    }
}

void ChooseBothAxes(const Titles& titles, const SCsvTable& table, SCsvColumns& columns)
{
    const SCsvRow& header = table.header;
    auto& [latitude, longitude] = columns.axes;
    if (header.cells.empty())
    {
        latitude.degrees = ListNumberColumns(table.sample).at(0);
        longitude.degrees = ListNumberColumns(table.sample).at(1);
    }
    else
    {
        latitude = ChooseAxis(titles, header, columns, true);
        longitude = ChooseAxis(titles, header, columns, false);
        // A word that only one of them has may be a direction in a language that we do not know.
        if (titles[latitude.degrees].otherWords != titles[longitude.degrees].otherWords)
        {
            throw CValueError("the columns " + QuoteText(header.At(latitude.degrees)) + " and " +
                              QuoteText(header.At(longitude.degrees)) +
                              " differ in a word that is not understood; if they are degrees north and east, "
                              "name them lat and lon");
        }
        FindMinutesAndSeconds(titles, header, columns);
    }
    columns.order = latitude.degrees < longitude.degrees ? "yx" : "xy";
}

void ChooseOneCell(const Titles& titles, const SCsvTable& table, SCsvColumns& columns)
{
    columns.place = ListPlaceColumns(table.sample);
    const SColumnTitle& title = titles.at(columns.place.front());
    const std::string name = QuoteText(table.header.At(columns.place.front()));
    if (columns.place.size() > 1 || !columns.hemispheres.empty())
    {
        throw CValueError("more than one column holds a place or a part of one; keep only the right one");
    }
    if (title.HasOtherUnit() || title.directions.find_first_not_of("NE") != std::string::npos)
    {
        throw CValueError("the column " + name + " is not in degrees north and east");
    }
    // GIS programs put the longitude first, and people the latitude.
    columns.order = title.axes.size() == 2 ? title.axes : title.Has("wkt geometry geom") ? "?" : "";
}

// The first column whose title starts with one of the words, tried in order, or else has it.
std::optional<size_t> FindTitle(const Titles& titles, std::string_view words)
{
    for (const bool mustStart : {true, false})
    {
        for (const std::string& word : SplitPlainly(words, ' '))
        {
            const auto found = std::find_if(titles.begin(), titles.end(), [&](const SColumnTitle& title) {
                return title.axes.empty() && title.Has(word) && (!mustStart || title.words.front() == word);
            });
            if (found != titles.end())
            {
                return size_t(found - titles.begin());
            }
        }
    }
    return std::nullopt;
}

// The town, and then whatever narrows it.
void ChooseNameParts(const Titles& titles, SCsvColumns& columns)
{
    for (const std::string_view words : {"city town place location name", "state province region", "country"})
    {
        const std::optional<size_t> column = FindTitle(titles, words);
        if (column && !Contains(columns.place, *column))
        {
            columns.place.push_back(*column);
        }
    }
    columns.place.resize(std::max<size_t>(columns.place.size(), 1));
}
} // namespace

SCsvColumns ChooseColumns(std::string_view text, const SCsvTable& table)
{
    const size_t width = std::max(table.header.cells.size(), table.sample.cells.size());
    Titles titles;
    for (size_t column = 0; column < width; ++column)
    {
        titles.emplace_back(table.header.At(column));
    }
    SCsvColumns columns;
    columns.label = FindTitle(titles, "label name title city town place название город");
    if (table.form == PlaceForm::Name)
    {
        ChooseNameParts(titles, columns);
        return columns;
    }
    columns.system = FindTitle(titles, "crs srs srid epsg");
    FindHemispheres(titles, TakeCensus(text, table, width), columns);
    (table.form == PlaceForm::Columns ? ChooseBothAxes : ChooseOneCell)(titles, table, columns);
    return columns;
}

} // namespace earth
