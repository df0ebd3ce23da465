#include <gtest/gtest.h>
#include <lesson_17/cli/Json.h>
#include <lesson_17/cli/Options.h>
#include <lesson_17/cli/Values.h>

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
    for (const char* text : {"", "48", "48,85,2,35", "48,85 2,35", "91,0", "0,181", "nan,0", "inf,0",
                             "-33S,151E", "33N,151S", "1.2.3", "0x10,0", "33°61',0", "1,2,"})
    {
        EXPECT_THROW(ParsePlace(text), CValueError) << text;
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
    EXPECT_EQ(options.scene.lookAt.value_or(SLatLon()).latitude, -33.9);
    EXPECT_EQ(options.scene.speed, -60);
    EXPECT_EQ(options.scene.lens.fovDegrees, 20);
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

TEST(Values, JsonStringsAreEscaped)
{
    EXPECT_EQ(QuoteForJson("a\"b\\c\x01é"), "\"a\\\"b\\\\c\\u0001é\"");
}
