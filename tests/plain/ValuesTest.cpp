#include <gmock/gmock.h>
#include <lesson_17/cli/Options.h>
#include <lesson_17/cli/Values.h>
#include <lesson_17/places/PlaceText.h>
#include <lesson_17/places/TimeText.h>

using namespace earth;

TEST(Values, PlacesAsPeopleTypeThem)
{
    for (const char* text :
         {"-33.9,151.2", " -33.9, 151.2 ", "33.9S,151.2E", "33.9°S 151.2°E", "33.9s 151.2e", "S33.9 E151.2",
          "151.2E 33.9S", "33°54'S 151°12'0\"E", "−33.9,+151.2"})
    {
        const SLatLon place = ParsePlace(text);
        EXPECT_NEAR(place.latitude, -33.9, 1e-9) << text;
        EXPECT_NEAR(place.longitude, 151.2, 1e-9) << text;
    }
    for (const char* text : {"", "48", "48,85,2,35", "48,85 2", "91,0", "0,361", "nan,0", "inf,0",
                             "-33S,151E", "33N,151S", "1.2.3", "0x10,0", "33°61',0", "1,2,"})
    {
        EXPECT_THROW(ParsePlace(text), CValueError) << text;
    }
}

TEST(Values, PlacesAsPeoplePasteThem)
{
    const SLatLon tower{48 + 51 / 60.0 + 30 / 3600.0, 2 + 17 / 60.0 + 40 / 3600.0};
    const SLatLon park{40 + 45.778 / 60, -73 - 58.817 / 60};
    const std::pair<std::string, SLatLon> cases[] = {
        {"geo:52.53,13.15", {52.53, 13.15}},
        {"geo:52.53,-13.15,120;crs=wgs84;u=35", {52.53, -13.15}},
        {"geo:52.53,13.15?z=11", {52.53, 13.15}},
        {"@48.8583,2.2944,17z", {48.8583, 2.2944}},
        {"https://www.google.com/maps/place/Tour/@48.8583,-2.2944,563m/data=!3m1", {48.8583, -2.2944}},
        {"https://www.openstreetmap.org/#map=17/48.8583/-2.2944", {48.8583, -2.2944}},
        {"(48.85, 2.35)", {48.85, 2.35}},
        {"[48.85, 2.35]", {48.85, 2.35}},
        {"38,79 -9,79", {38.79, -9.79}},
        {"38,79; 9,79", {38.79, 9.79}},
        {"38,79, -9,79", {38.79, -9.79}},
        {"38,79° N 9° W", {38.79, -9}},
        {"38,79", {38, 79}},
        {"N40 45.778 W073 58.817", park},
        {"N 40° 45.778 W 073° 58.817", park},
        {"N40 45,778 W073 58,817", park},
        {"40 45.778 N, 73 58.817 W", park},
        {"W073 58.817 N40 45.778", park},
        {"46-13.4N 004-26.2E", {46 + 13.4 / 60, 4 + 26.2 / 60}},
        {"48°51'30''N 2°17'40''E", tower},
        {"48° 51′ 30″ N, 2° 17′ 40″ E", tower},
        {"48 51 30 N 2 17 40 E", tower},
        {"48-51-30N 002-17-40E", tower},
        {"N48 51 30 E2 17 40", tower},
        {"48 51 30N 2 30E", {tower.latitude, 2.5}},
        {"N48 30 E2 17 40", {48.5, tower.longitude}},
        {"N40 45W", {40, -45}},
        {"1e-05,2.35", {0.00001, 2.35}},
        {"4.885E+01 -2.35e0", {48.85, -2.35}},
        {"2E48N", {48, 2}},
        {"10,240", {10, -120}},
        {"10N 240W", {10, 120}},
        {"10,180", {10, 180}}};
    for (const auto& [plain, expected] : cases)
    {
        // As a web page has it: between direction marks, and with spaces that do not break.
        std::string pasted = "\uFEFF\xE2\x80\x8E";
        for (const char letter : plain)
        {
            pasted += letter == ' ' ? "\u00A0\xE2\x80\x8F" : std::string(1, letter);
        }
        for (const std::string& text : {plain, pasted + "\u200B\r\n"})
        {
            SCOPED_TRACE(text);
            EXPECT_NEAR(ParsePlace(text).latitude, expected.latitude, 1e-9);
            EXPECT_NEAR(ParsePlace(text).longitude, expected.longitude, 1e-9);
        }
    }
    for (const char* text : {"geo:0,0?q=48.85,2.35", "geo:1,2;crs=moon-2011", "48.85,2.35,17", "48 51 2 17",
                             "48,5 2 3N", "POINT(2.35 48.85)", "(48.85, 2.35", "N40 61.5 W073 58",
                             "40.5 30N 73 58W", "48,85 2.35", "0e999,0", "0,0e999"})
    {
        EXPECT_THROW(ParsePlace(text), CValueError) << text;
    }
    EXPECT_THROW(ParsePlace("(" + std::string(100'000, '1') + ",2)"), CValueError);
}

TEST(Values, Longitudes)
{
    for (const char* text : {"-30", "30W", "330", "30° w"})
    {
        EXPECT_EQ(ParseLongitude(text), -30) << text;
    }
    for (const char* text : {"", "30N", "361", "1,2"})
    {
        EXPECT_THROW(ParseLongitude(text), CValueError) << text;
    }
}

TEST(Values, TimesAsToolsPrintThem)
{
    for (const char* text : {"Sun Jun 21 12:30:00 UTC 2026",
                             "Sun Jun 21 12:30:00 PM UTC 2026",
                             "Sun 21 Jun 2026 12:30:00 PM UTC",
                             "Sun 21 Jun 15:30:00 +03 2026",
                             "Sun, 21 Jun 2026 14:30:00 +0200",
                             "Sun Jun 21 14:30:00 2026 +0200",
                             "Sun Jun 21 2026 05:30:00 GMT-0700 (Pacific Daylight Time)",
                             "2026-06-21 14:30:00 +0200 CEST",
                             "@1782045000",
                             "2026-06-21 12:30 GMT",
                             "20260621T123000Z",
                             "20260621T1430+0200",
                             "2026/06/21 12:30:00",
                             "2026:06:21 12:30:00",
                             "2026/6/21 7:30 UTC-5",
                             "21 June 2026 12:30",
                             "Sunday, June 21st, 2026 at 12:30\u202Fpm",
                             "Jun 21, 2026, 12:30 AM -12:00",
                             "2026-Jun-21 12:30",
                             "21/Jun/2026:12:30:00 +0000",
                             "\u200B2026-06-21\u00A012:30"})
    {
        SCOPED_TRACE(text);
        EXPECT_EQ(ParseTime(text), 1782045000);
    }
    EXPECT_EQ(ParseTime("Fri Jan  2 00:00:00 UTC 1970"), 86400);
    EXPECT_EQ(ParseTime("@-1.5"), -1.5);
    const std::pair<const char*, const char*> refusals[] = {
        {"03/04/2026", "order of day"},
        {"Sun Jun 21 12:30:00 CST 2026", "time zones are ambiguous"},
        {"Mon, 21 Jun 2026 12:30:00 +0000", "day of the week"},
        {"21 June 2026 13:30 PM", "from 1 to 12"},
        {"31 June 2026", "no such day"},
        {"@1782045000000", "the year must be"},
        {"21 Junk 2026", "not a date"},
        {"21 Jun 26", "not a date"},
        {"June 2026", "not a date"}};
    for (const auto& refusal : refusals)
    {
        EXPECT_THAT([&] { ParseTime(refusal.first); },
                    testing::ThrowsMessage<CValueError>(testing::HasSubstr(refusal.second)))
            << refusal.first;
    }
}

TEST(Values, TimesAsPeopleTypeThem)
{
    // From `date -u -d 2026-06-21T12:30Z +%s`.
    for (const char* text :
         {"2026-06-21T12:30:00Z", "2026-06-21 12:30", "2026-06-21t12:30z", "2026-06-21T18:00+05:30",
          "2026-06-21 04:30:00 -0800", "2026-06-22T01:30+13", "2026-06-21 12:30:00.000 UTC"})
    {
        EXPECT_EQ(ParseTime(text), 1782045000) << text;
    }
    EXPECT_EQ(ParseTime("1970-01-02"), 86400);
    EXPECT_EQ(ParseTime("2016-12-31T23:59:60Z"), ParseTime("2017-01-01"));
    EXPECT_NEAR(ParseTime("now"), double(std::time(nullptr)), 60);
    for (const char* text : {"", "03/04/2026", "26-06-21", "2026-02-30", "2100-02-29", "2026-13-01",
                             "2026-06-21T", "2026-06-21T25:00", "2026-06-21T12:30:60", "2026-06-21T12:30 EST",
                             "2026-06-21T12:30+15", "0000-01-01", "12:30", "nowhere"})
    {
        EXPECT_THROW(ParseTime(text), CValueError) << text;
    }
}

TEST(Values, SizesAndNumbers)
{
    for (const char* text : {"800x600", "800X600", "800 × 600"})
    {
        EXPECT_EQ(ParseSize(text), glm::ivec2(800, 600));
    }
    for (const char* text : {"0x600", "800", "-800x600", "800x600x2", "8.5x6", "99999999999x1"})
    {
        EXPECT_THROW(ParseSize(text), CValueError) << text;
    }
    EXPECT_EQ(ParseNumber("-1.5e3", -1e4, 0), -1500);
    for (const char* text : {"nan", "inf", "1,5", "1e", "1e999", "0e999x", "", ".", "11"})
    {
        EXPECT_THROW(ParseNumber(text, 0, 10), CValueError) << text;
    }
}

TEST(Values, ANegativeValueIsNoOption)
{
    const SOptions options =
        ParseCommandLine({"--look-at", "-33.9,151.2", "--speed", "-60", "--debug-context", "--fov=20"});
    EXPECT_EQ(options.start.lookAt.value_or(SLatLon()).latitude, -33.9);
    EXPECT_EQ(options.start.speed, -60);
    EXPECT_EQ(options.start.lens.fovDegrees, 20);
}

TEST(Values, OnlyTheFrameNumberIsSpecialInAName)
{
    const auto getName = [](const char* path) {
        return FindFramePattern(path).value_or(SFramePattern()).GetName(7);
    };
    EXPECT_EQ(getName("%d/50%s-%04d.png"), "%d/50%s-0007.png");
    EXPECT_EQ(getName("100%done-%03d.png"), "100%done-007.png");
    EXPECT_EQ(getName("%d.png"), "7.png");
    EXPECT_FALSE(FindFramePattern("%04d/a.png"));
    EXPECT_THROW(FindFramePattern("%02d-%02d.png"), CValueError);
}
