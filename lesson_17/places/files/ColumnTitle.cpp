#include "ColumnTitle.h"

#include "Csv.h"
#include "MarkerRows.h"
#include <lesson_17/places/Letters.h>
#include <lesson_17/places/TextCursor.h>

#include <algorithm>
#include <span>

namespace earth
{
namespace
{
struct SMeaning
{
    std::string_view meaning;
    std::string_view words;
};

constexpr SMeaning AXIS_WORDS[] = {
    {"y", "lat latitude latitud latitudine breite breitengrad breedtegraad широта"},
    {"x", "lon lng long longitude longitud longitudine lange langengrad lengtegraad долгота"},
    {"yx", "latlon latlng latlong"},
    {"xy", "lonlat lnglat longlat"}};
constexpr SMeaning XY_WORDS[] = {{"y", "y"}, {"x", "x"}, {"xy", "xy"}};
constexpr SMeaning DIRECTION_WORDS[] = {{"N", "n north northern nord norte с"},
                                        {"S", "s south southern sud sur sul ю"},
                                        {"E", "e east eastern ost est este в"},
                                        {"W", "w west western ouest oeste ovest з"},
                                        {"O", "o"},
                                        {"NS", "ns"},
                                        {"EW", "ew"},
                                        {"NE", "ne"},
                                        {"NW", "nw"},
                                        {"SE", "se"},
                                        {"SW", "sw"}};

// These change nothing, or are dealt with where the columns are chosen.
constexpr std::string_view PLAIN_WORDS =
    "d dd dec decimal deg degree degrees grad grados градусы ш д wgs epsg "
    "coord coordinate coordinates gps in of x y positive";
constexpr std::string_view OTHER_UNITS =
    "rad radian radians gon grads gradians km metre metres meter meters ft feet "
    "px pixel pixels utm colatitude negative neg minus";

bool IsAmong(std::string_view word, std::string_view choices)
{
    for (; !choices.empty(); choices.remove_prefix(choices.empty() ? 0 : 1))
    {
        if (TakeUpTo(choices, " ") == word)
        {
            return true;
        }
    }
    return false;
}

std::string_view LookUp(std::string_view word, std::span<const SMeaning> meanings)
{
    const auto found = std::find_if(meanings.begin(), meanings.end(),
                                    [&](const SMeaning& row) { return IsAmong(word, row.words); });
    return found != meanings.end() ? found->meaning : "";
}

// Digits part words too, and so do the capitals of decimalLatitude and GPSLatitude.
std::vector<std::string> SplitWords(std::string_view text)
{
    const auto isIn = [&](size_t i, char first, char last) {
        return i < text.size() && text[i] >= first && text[i] <= last;
    };
    std::string spaced;
    for (size_t i = 0; i < text.size(); ++i)
    {
        const bool startsWord =
            i > 0 && isIn(i, 'A', 'Z') && (isIn(i - 1, 'a', 'z') || isIn(i + 1, 'a', 'z'));
        spaced.append(startsWord ? " " : "") += isIn(i, '0', '9') ? ' ' : text[i];
    }
    std::vector<std::string> words = SplitPlainly(FoldWords(spaced), ' ');
    std::erase(words, "");
    return words;
}
} // namespace

SColumnTitle::SColumnTitle(std::string_view text)
    : words(SplitWords(text.size() <= 1000 ? text : "")) // a longer text is no title
{
    std::string letters;
    for (const std::string& word : words)
    {
        const std::string_view axis = LookUp(word, AXIS_WORDS);
        const std::string_view direction = LookUp(word, DIRECTION_WORDS);
        axes += axes.find(axis) == std::string::npos ? axis : "";
        directions += direction;
        letters += LookUp(word, XY_WORDS);
        if (axis.empty() && direction.empty() && !IsAmong(word, PLAIN_WORDS))
        {
            otherWords.push_back(word);
        }
    }
    isXy = axes.empty();
    axes = isXy ? letters : axes;
}

bool SColumnTitle::Has(std::string_view choices) const
{
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return IsAmong(word, choices); });
}

bool SColumnTitle::HasOnly(std::string_view choices) const
{
    return !words.empty() && std::all_of(words.begin(), words.end(),
                                         [&](const std::string& word) { return IsAmong(word, choices); });
}

bool SColumnTitle::HasOtherUnit() const
{
    return Has(OTHER_UNITS);
}

std::string ReadDirections(std::string_view cell)
{
    if (cell.size() > 20 || cell.find_first_of("0123456789") != std::string_view::npos)
    {
        return {};
    }
    std::string directions;
    for (const std::string& word : SplitPlainly(FoldWords(cell), ' '))
    {
        const std::string_view direction = LookUp(word, DIRECTION_WORDS);
        if (direction.empty() && !IsAmong(word, "ш д"))
        {
            return {};
        }
        directions += direction;
    }
    return directions;
}

void CheckComment(std::string_view comment, std::string_view axesInUse)
{
    const SColumnTitle title(comment);
    if (!title.isXy && title.axes.size() == 2 && !axesInUse.empty() && title.axes != axesInUse)
    {
        throw CValueError(QuoteText(comment) +
                          " names latitude and longitude in another order than they would be "
                          "read in; give the file one header, such as lon,lat,name");
    }
    const size_t west = title.directions.find('W');
    if (title.Has("radians") || (title.Has("positive") && west < title.directions.find('E')))
    {
        throw CValueError(QuoteText(comment) + " says that the numbers are not degrees north and east");
    }
}

} // namespace earth
