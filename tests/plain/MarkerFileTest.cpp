#include <gmock/gmock.h>
#include <lesson_17/places/Markers.h>
#include <lesson_17/places/TextCursor.h>

using namespace earth;

namespace
{
std::string ListMarkers(const std::vector<SMarker>& markers)
{
    std::ostringstream list;
    for (const SMarker& marker : markers)
    {
        list << marker.place.latitude << ' ' << marker.place.longitude << ' ' << marker.label << '|';
    }
    return list.str();
}

std::string ListMarkersIn(std::string_view file)
try
{
    return ListMarkers(ParseMarkers(file, "a.csv"));
}
catch (const std::runtime_error& error)
{
    return error.what();
}

std::string ToUtf16(std::u16string_view text, bool isBigEndian)
{
    std::string bytes;
    for (const char16_t unit : text)
    {
        bytes += {char(isBigEndian ? unit >> 8 : unit), char(isBigEndian ? unit : unit >> 8)};
    }
    return bytes;
}
} // namespace

TEST(MarkerFile, GivesTheSameHoweverASpreadsheetSavedIt)
{
    for (const char* file : {
             "name,lat,lon\nParis,48.85,2.35\nLima,-12.5,-77\n",
             "\xEF\xBB\xBFName,Latitude,Longitude\r\nParis,48.85,2.35\r\nLima,-12.5,-77",
             "lng;City;Lat (deg)\r2,35;Paris;48,85\r\r;;\r-77;Lima;-12,5\r",
             "id\tlongitude\tlatitude\tlabel\n1\t2.35\t48.85\tParis\n2\t-77\t-12.5\tLima\n",
             "sep=;\nMy trip\n\nname;lat;lon;\n\"Paris\";\"48.85\";\"2.35\";\n Lima ; -12.5 ; -77 ;\n",
             "name,lat,lon\nParis,\"48,85\",\"2,35\"\nLima,12°30′S,77°W\n",
             "Paris,48.85,2.35\nLima,-12.5,-77\n",
             "48.85|2.35|Paris\n-12.5|-77|Lima\n",
             "# xplanet\n48.85 2.35 \"Paris\" color=red # France\n\n\t-12.5\t-77 {Lima} align=left\n",
         })
    {
        EXPECT_EQ(ListMarkersIn(file), "48.85 2.35 Paris|-12.5 -77 Lima|") << file;
    }
}

TEST(MarkerFile, KeepsLettersInEveryUsualEncoding)
{
    for (const std::string& file : {std::string("Киев,50,30\n"), std::string("\xCA\xE8\xE5\xE2,50,30\n"),
                                    ToUtf16(u"\uFEFFКиев\t50\t30\r\n", false),
                                    ToUtf16(u"\uFEFFКиев,50,30\n", true), ToUtf16(u"50,30,Киев\n", false)})
    {
        EXPECT_EQ(ListMarkersIn(file), "50 30 Киев|");
    }
    EXPECT_EQ(ListMarkersIn("S\xE3o Tom\xE9,0,6\n"), "0 6 São Tomé|");
    EXPECT_EQ(ListMarkersIn("Sa\u0303o Киі\u0308в,0,6\n"), "0 6 São Київ|");
    EXPECT_EQ(ListMarkersIn("name,lat,lon\n\"%s, \"\"a\"\"\n##b\",1,2\n"), "1 2 %s, \"a\" ##b|");
}

TEST(MarkerFile, NamesABadRowByItsLine)
{
    for (const auto& [file, words] : {std::pair("name,lat,lon\n\"a\nb\",1,2\n\nc,91,2\n", "a.csv:5: .*'91'"),
                                      {"name,lat,lon\na,1\n", "a.csv:2: .*lacks"},
                                      {"name,lat,lon\na,48,85,2,35\n", "a.csv:2: .*more cells"},
                                      {"name,lat,lon\na,1,2\n\"b,1,2\n", "a.csv:3: .*quote"},
                                      {"1,2,3\n", "a.csv:1: .*which columns"},
                                      {"# a\n1 2 \"a\"\n1 east \"b\"\n", "a.csv:3: .*east"},
                                      {"1 2 \"a\" position=pixel\n", "a.csv:1: .*position=pixel"}})
    {
        EXPECT_THAT(ListMarkersIn(file), testing::ContainsRegex(words));
    }
}

// Counted by grep -c '^ *[-+0-9]'.
TEST(MarkerFile, ReadsXplanetsCities)
{
    const std::vector<SMarker> cities = ReadMarkerFile("/usr/share/xplanet/markers/earth").markers;
    EXPECT_EQ(cities.size(), 91U);
    EXPECT_THAT(ListMarkers(cities), testing::HasSubstr("|-36.92 174.78 Auckland|"));
}

TEST(MarkerFile, RefusesMoreThanTheLimit)
{
    MarkerSets sets;
    AddMarkers(sets, {std::vector<SMarker>(MAX_MARKERS)});
    EXPECT_THROW(AddMarkers(sets, {{SMarker()}}), CValueError);
    EXPECT_THAT(ListMarkersIn("1,2," + std::string(501, 'a')), testing::HasSubstr("500 bytes"));
}

TEST(MarkerFile, AnOptionTakesAnyPlaceAndAnyLabel)
{
    EXPECT_EQ(ListMarkers({ParseMarker("33.9S 151.2E"), ParseMarker("geo:1,2;u=35=E=mc²")}),
              "-33.9 151.2 |1 2 E=mc²|");
    EXPECT_THROW(ParseMarker("Paris=48.85,2.35"), CValueError);
}
