#include <filesystem>
#include <glm/geometric.hpp>
#include <gmock/gmock.h>
#include <lesson_17/places/Markers.h>
#include <lesson_17/places/PlaceText.h>

using namespace earth;

namespace
{
double GetKmBetween(SLatLon first, SLatLon second)
{
    return 6371 * glm::distance(ToDirection(first), ToDirection(second));
}

std::string GetRefusalOfName(const char* name)
try
{
    return "taken as " + FindPlace(name).name;
}
catch (const CValueError& error)
{
    return error.what();
}
} // namespace

// xplanet has its places from the Getty Thesaurus, and ours are from GeoNames.
TEST(PlaceName, AgreesWithAnotherGazetteer)
{
    int near = 0;
    const std::vector<SMarker> cities = ReadMarkerFile("/usr/share/xplanet/markers/earth").markers;
    for (const SMarker& city : cities)
    {
        if (GetRefusalOfName(city.label.c_str()).starts_with("taken"))
        {
            const SNamedPlace found = FindPlaceByName(city.label);
            const bool isNear = GetKmBetween(found.place, city.place) < 80; // its Monterrey is 70 km out
            EXPECT_TRUE(isNear || !found.note.empty()) << city.label;
            near += int(isNear);
        }
    }
    EXPECT_GT(near, 75);
}

TEST(PlaceName, IsTakenInAnyCaseAndWithOrWithoutAccents)
{
    for (const auto& [text, name] : {std::pair("TOKYO", "Tokyo"),
                                     {" sao  paulo ", "São Paulo"},
                                     {"SA\u0303O-PAULO", "São Paulo"},
                                     {"Lodz", "Łódź"},
                                     {"IZMIR", "İzmir"},
                                     {"Xian", "Xi’an"},
                                     {"St. Petersburg", "Saint Petersburg"},
                                     {"new\u00A0york", "New York"},
                                     {"КИЇВ", "Київ"},
                                     {"japan", "Japan"},
                                     {"usa", "USA"},
                                     {"Korea, Republic of", "Korea, Republic of"},
                                     {"mexico city", "Mexico City"}})
    {
        EXPECT_EQ(FindPlaceByName(text).name, name);
    }
    EXPECT_LT(GetKmBetween(ParsePlace("Japan"), {36, 138}), 200);
}

TEST(PlaceName, ASharedNameIsTheLargestUnlessARegionFollows)
{
    const SNamedPlace paris = FindPlaceByName("Paris");
    EXPECT_LT(GetKmBetween(paris.place, {48.86, 2.35}), 10);
    EXPECT_THAT(paris.note, testing::ContainsRegex("taken as Paris, FR.*'Paris, TX, US'"));
    for (const char* text : {"Paris, US", "paris,usa", "Paris TX", "Paris, TX, United States"})
    {
        EXPECT_LT(GetKmBetween(ParsePlace(text), {33.66, -95.56}), 10) << text;
        EXPECT_EQ(FindPlaceByName(text).note, "");
    }
    EXPECT_LT(GetKmBetween(ParsePlace("Cambridge, MA"), {42.37, -71.11}), 10);
    EXPECT_EQ(FindPlaceByName("Singapore").note, "");
    EXPECT_THAT(FindPlaceByName("Armenia").note, testing::ContainsRegex("the country Armenia.*Armenia, CO"));
}

TEST(PlaceName, AnUnknownOneGetsTheNearestSpellings)
{
    for (const auto& [text, nearest] : {std::pair("Tokio", "try 'Tokyo, JP'"),
                                        {"Germny", "try 'Germany'"},
                                        {"Paris, Texas", "'Paris, TX, US'"},
                                        {"Paris, JP", "'Paris, FR'"},
                                        {"Korea", "'South Korea'"},
                                        {"Qqqqqqq", "name; give a latitude"},
                                        {",", "name; give a latitude"},
                                        {"\xFF", "UTF-8"}})
    {
        EXPECT_THAT(GetRefusalOfName(text), testing::HasSubstr(nearest));
    }
}

TEST(PlaceName, AMarkerLabelsItself)
{
    EXPECT_EQ(ParseMarker("tokyo").label, "Tokyo");
    EXPECT_EQ(ParseMarker("Tokyo=E=mc²").label, "E=mc²");
    EXPECT_EQ(ParseMarker("Tokyo=").label, "");
    EXPECT_LT(GetKmBetween(ParseMarker("Tokyo=Home").place, {35.68, 139.69}), 10);
}

TEST(PlaceName, TheListsStaySmall)
{
    EXPECT_LT(std::filesystem::file_size(SOURCE_DIR "/res/cities.txt") +
                  std::filesystem::file_size(SOURCE_DIR "/res/countries.txt"),
              150'000U);
}
