#include "Gazetteer.h"

#include "Letters.h"
#include "TextCursor.h"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <glm/vec2.hpp>
#include <lesson_17/assets/EmbeddedFiles.h>
#include <map>
#include <numeric>
#include <set>
#include <sstream>
#include <vector>

namespace earth
{
namespace
{
struct SListedName
{
    std::string name;
    std::string address; // the words that lead to this place and no other
    std::string state;   // of a city in the US
    std::string country; // as two letters
    SLatLon place;
    bool isCountry;
    int rank; // the countries, and then the cities by size
};

using NameList = std::multimap<std::string, SListedName>; // by the folded name, and then by rank

std::string FoldName(std::string_view name)
{
    return Trim(boost::replace_all_copy(" " + FoldWords(name), " st ", " saint "));
}

// res/README.md describes the two files.
NameList ReadNameList()
{
    NameList list;
    int rank = 0;
    for (const bool isCountry : {true, false})
    {
        std::istringstream file(
            std::string(FindEmbeddedFile(isCountry ? "res/countries.txt" : "res/cities.txt")));
        glm::ivec2 hundredths(0);
        for (std::string code, line;
             file >> hundredths.x >> hundredths.y >> code && std::getline(file, line);)
        {
            const SLatLon place{hundredths.x / 100.0, hundredths.y / 100.0};
            const std::string state = code.substr(2);
            const std::string country = code.substr(0, 2);
            const std::string all = CleanLabel(line);
            std::string address = all.substr(0, all.find('|'));
            if (!isCountry)
            {
                address.append(state.empty() ? "" : ", ").append(state).append(", ").append(country);
            }
            ++rank;
            std::istringstream names(all);
            for (std::string name; std::getline(names, name, '|');)
            {
                list.emplace(FoldName(name),
                             SListedName{name, address, state, country, place, isCountry, rank});
            }
        }
    }
    return list;
}

// Whether the folded words that follow a city's name are its state, its country, or both.
bool IsWithin(const SListedName& city, std::string region, const NameList& list)
{
    if (const std::string state = FoldWords(city.state) + " "; (region + " ").starts_with(state))
    {
        region.erase(0, state.size());
    }
    const auto [first, last] = list.equal_range(region);
    return region.empty() || region == FoldWords(city.country) ||
           std::any_of(first, last, [&](const auto& entry) {
               return entry.second.isCountry && entry.second.country == city.country;
           });
}

// The longest name that the words start with counts, so "Mexico City" is not Mexico.
std::vector<const SListedName*> FindMatches(const std::string& words, const NameList& list)
{
    std::vector<const SListedName*> matches;
    for (size_t end = words.size(); matches.empty() && end != std::string::npos && end > 0;
         end = words.rfind(' ', end - 1))
    {
        for (auto [entry, last] = list.equal_range(words.substr(0, end)); entry != last; ++entry)
        {
            const SListedName& listed = entry->second;
            if (end == words.size() || (!listed.isCountry && IsWithin(listed, words.substr(end + 1), list)))
            {
                matches.push_back(&listed);
            }
        }
    }
    return matches;
}

// How many letters must be added, dropped or changed: Levenshtein's distance.
size_t CountEdits(std::string_view from, std::string_view to)
{
    std::vector<size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from)
    {
        size_t diagonal = row[0]++;
        for (size_t i = 1; i < row.size(); ++i)
        {
            const size_t changed = diagonal + size_t(letter != to[i - 1]);
            diagonal = row[i];
            row[i] = std::min({changed, row[i] + 1, row[i - 1] + 1});
        }
    }
    return row.back();
}

// A name with more words or fewer is as near as one with a wrong letter.
std::vector<const SListedName*> FindNearest(const std::string& words, const NameList& list)
{
    std::map<std::pair<size_t, int>, const SListedName*> byDistance;
    for (const auto& [name, listed] : list)
    {
        const bool sharesWords =
            words.starts_with(name + " ") || name.starts_with(words + " ") || name.ends_with(" " + words);
        const size_t edits = sharesWords ? 1 : CountEdits(words, name);
        if (edits <= (words.size() + 3) / 4)
        {
            byDistance.emplace(std::pair(edits, listed.rank), &listed);
        }
    }
    std::vector<const SListedName*> nearest;
    std::set<int> ranks; // a place may have several near names
    for (const auto& [distance, listed] : byDistance)
    {
        if (const int rank = distance.second; ranks.insert(rank).second)
        {
            nearest.push_back(listed);
        }
    }
    return nearest;
}

std::string DescribeSome(const std::vector<const SListedName*>& names)
{
    std::string text;
    for (size_t i = 0; i < std::min<size_t>(names.size(), 4); ++i)
    {
        text += (i == 0 ? "'" : " or '") + names[i]->address + "'";
    }
    return text;
}
} // namespace

SNamedPlace FindPlaceByName(std::string_view text)
{
    static const NameList list = ReadNameList();
    const std::string words = FoldName(text);
    std::vector<const SListedName*> others = FindMatches(words, list);
    if (others.empty())
    {
        const std::string nearest = DescribeSome(FindNearest(words, list));
        throw CValueError("no country or large city has that name; " +
                          (nearest.empty() ? "give" : "try " + nearest + ", or give") +
                          " a latitude and a longitude");
    }
    const SListedName& taken = *others.front();
    // Singapore is no other place than Singapore.
    std::erase_if(others, [&](const SListedName* other) {
        return other->country == taken.country && (taken.isCountry || other->state == taken.state);
    });
    const std::string note = Trim(text) + " is taken as " + (taken.isCountry ? "the country " : "") +
                             taken.address + "; for another, write " + DescribeSome(others);
    return {taken.place, taken.name, others.empty() ? "" : note};
}

} // namespace earth
