#include "CsvTable.h"

#include "ColumnTitle.h"
#include "Wkt.h"
#include <lesson_17/places/PlaceText.h>

#include <algorithm>

namespace earth
{
namespace
{
using Rows = std::vector<SCsvRow>;

constexpr std::string_view GEOMETRY_WORDS =
    "wkt wkb geometry geom point coordinates coordinate coords position gps geo";

// The row of the header, if there is one, and one with a place.
struct STableStart
{
    std::optional<size_t> header;
    size_t sample;
};

Rows ReadHead(std::string_view text, char separator)
{
    constexpr int MAX_ROWS = 22; // besides comments
    Rows head;
    try
    {
        CCsvReader reader(text, separator);
        SCsvRow row;
        for (int count = 0; count < MAX_ROWS && reader.ReadRow(row); count += int(!row.isComment))
        {
            // Of a run of comments, only the last few can be the header.
            if (row.isComment && head.size() > 100 && head.back().isComment)
            {
                head.pop_back();
            }
            head.push_back(row);
        }
    }
    catch (const CValueError&)
    {
        // With this separator, that is as far as it goes.
    }
    return head;
}

size_t SkipComments(const Rows& head, size_t row)
{
    while (row < head.size() && head[row].isComment)
    {
        ++row;
    }
    return row;
}

template <class Predicate>
bool HasTitle(const SCsvRow& row, const Predicate& isWanted)
{
    return std::any_of(row.cells.begin(), row.cells.end(),
                       [&](const std::string& cell) { return isWanted(SColumnTitle(cell)); });
}

bool NamesBothAxes(const SCsvRow& row)
{
    return HasTitle(row, [](const SColumnTitle& title) { return title.axes == "y"; }) &&
           HasTitle(row, [](const SColumnTitle& title) { return title.axes == "x"; });
}

std::optional<STableStart> FindColumnsByHeader(const Rows& head)
{
    const size_t first = SkipComments(head, 0);
    for (size_t row = first; row < head.size(); row = SkipComments(head, row + 1))
    {
        // A title may speak of latitudes too.
        const size_t next = SkipComments(head, row + 1);
        if (NamesBothAxes(head[row]) && (next == head.size() || !NamesBothAxes(head[next])))
        {
            return STableStart{row, next};
        }
    }
    for (size_t row = first; first < head.size() && row-- > 0;)
    {
        if (head[row].cells.size() == head[first].cells.size() && NamesBothAxes(head[row]))
        {
            return STableStart{row, first};
        }
    }
    return std::nullopt;
}

std::optional<STableStart> FindColumnsByNumbers(const Rows& head)
{
    const size_t first = SkipComments(head, 0);
    return first < head.size() && ListNumberColumns(head[first]).size() == 2
               ? std::optional(STableStart{{}, first})
               : std::nullopt;
}

std::optional<STableStart> FindOneCell(const Rows& head)
{
    const auto found = std::find_if(head.begin(), head.end(), [](const SCsvRow& row) {
        return !row.isComment && !ListPlaceColumns(row).empty();
    });
    if (found == head.end())
    {
        return std::nullopt;
    }
    // The header is the nearest row above that gives that column a fitting title.
    const size_t column = ListPlaceColumns(*found).front();
    for (auto row = size_t(found - head.begin()); row-- > 0;)
    {
        const SColumnTitle title(head[row].At(column));
        const bool isTitle =
            title.axes.size() == 2 || title.Has(GEOMETRY_WORDS) || title.Has("location place");
        if (isTitle && (!head[row].isComment || head[row].cells.size() == found->cells.size()))
        {
            return STableStart{row, size_t(found - head.begin())};
        }
    }
    const size_t first = SkipComments(head, 0);
    return &head[first] == &*found ? std::optional(STableStart{{}, first}) : std::nullopt;
}

// A name does not count beside coordinates that we cannot read, or two numbers that may be such.
std::optional<STableStart> FindNamesByHeader(const Rows& head)
{
    const auto isName = [](const SColumnTitle& title) {
        return title.HasOnly("city town place location country name") &&
               (title.words.size() == 1 || (title.words.size() == 2 && title.words[1] == "name"));
    };
    const auto isCoordinate = [](const SColumnTitle& title) {
        return !title.axes.empty() || title.Has(GEOMETRY_WORDS);
    };
    const size_t row = SkipComments(head, 0);
    const bool hasNumbers = std::any_of(head.begin(), head.end(), [](const SCsvRow& other) {
        return !other.isComment && ListNumberColumns(other).size() > 1;
    });
    return row < head.size() && HasTitle(head[row], isName) && !hasNumbers &&
                   !HasTitle(head[row], isCoordinate) &&
                   head[row].At(0).find_first_of(",;|") == std::string::npos
               ? std::optional(STableStart{row, SkipComments(head, row + 1)})
               : std::nullopt;
}

std::optional<STableStart> FindBareNames(const Rows& head)
{
    const size_t first = SkipComments(head, 0);
    const bool hasDigits = std::any_of(head.begin(), head.end(), [](const SCsvRow& row) {
        return !row.isComment && row.text.find_first_of("0123456789") != std::string_view::npos;
    });
    return first < head.size() && !hasDigits ? std::optional(STableStart{{}, first}) : std::nullopt;
}

// The surest way comes first.
constexpr std::pair<PlaceForm, std::optional<STableStart> (*)(const Rows&)> FINDERS[] = {
    {PlaceForm::Columns, FindColumnsByHeader},
    {PlaceForm::Columns, FindColumnsByNumbers},
    {PlaceForm::OneCell, FindOneCell},
    {PlaceForm::Name, FindNamesByHeader},
    {PlaceForm::Name, FindBareNames}};

bool LooksLikeNumber(const std::string& cell)
{
    const auto isOtherLetter = [](char letter) {
        const bool isLatin = (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z';
        const bool isCyrillic = letter == '\xD0' || letter == '\xD1';
        return isCyrillic || (isLatin && std::string_view("NSEWe").find(letter) == std::string_view::npos);
    };
    return cell.find_first_of("0123456789") != std::string::npos &&
           std::none_of(cell.begin(), cell.end(), isOtherLetter);
}

// 48,85 alone is more likely one number than a place.
bool LooksLikePlace(const std::string& cell)
{
    const bool isOneNumber = cell.find_first_not_of("+-0123456789,") == std::string::npos;
    return IsWkt(cell) || (!isOneNumber && TryDegrees(cell));
}

std::vector<size_t> ListColumns(const SCsvRow& row, bool (*isWanted)(const std::string&))
{
    std::vector<size_t> columns;
    for (size_t column = 0; column < row.cells.size(); ++column)
    {
        if (isWanted(row.cells[column]))
        {
            columns.push_back(column);
        }
    }
    return columns;
}
} // namespace

std::optional<SCsvTable> FindCsvTable(std::string_view text)
{
    for (const auto& [form, find] : FINDERS)
    {
        // The comma comes last, as it may be a decimal one.
        for (const char separator : {'\t', ';', '|', ','})
        {
            const Rows head = ReadHead(text, separator);
            if (const std::optional<STableStart> start = find(head))
            {
                return SCsvTable{form, separator, start->header ? head[*start->header] : SCsvRow{.line = 0},
                                 start->sample < head.size() ? head[start->sample] : SCsvRow()};
            }
        }
    }
    return std::nullopt;
}

std::vector<size_t> ListNumberColumns(const SCsvRow& row)
{
    return ListColumns(row, LooksLikeNumber);
}

std::vector<size_t> ListPlaceColumns(const SCsvRow& row)
{
    return ListColumns(row, LooksLikePlace);
}

bool IsMissing(std::string_view cell)
{
    CTextCursor cursor(cell);
    cursor.Take({"nan", "na", "n/a", "#n/a", "null", "none", "\\N", "-", "?"});
    return cursor.IsAtEnd();
}

} // namespace earth
