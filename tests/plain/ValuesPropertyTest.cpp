// The C library writes the texts, so the parsers are held against formatters that are not ours.
#include <array>
#include <gtest/gtest.h>
#include <lesson_17/cli/Values.h>
#include <lesson_17/places/PlaceText.h>
#include <lesson_17/places/TimeText.h>
#include <random>

using namespace earth;

class ValuesProperty : public testing::Test
{
protected:
    long Between(long low, long high) { return std::uniform_int_distribution(low, high)(m_random); }
    const char* Any(std::initializer_list<const char*> choices)
    {
        return choices.begin()[Between(0, long(choices.size()) - 1)];
    }

    std::mt19937_64 m_random{17};
};

TEST_F(ValuesProperty, AnyPlaceSurvivesAnySpelling)
{
    for (int i = 0; i < 3000; ++i)
    {
        const double latitude = double(Between(-90'000, 90'000)) / 1000;
        const double longitude = double(Between(-180'000, 180'000)) / 1000;
        const bool hasLetters = i % 2 == 0;
        const auto spell = [&](double degrees, const char* plus, const char* minus) {
            return std::to_string(hasLetters ? std::abs(degrees) : degrees) + Any({"", "°"}) +
                   (hasLetters ? std::string(Any({"", " "})) + (degrees < 0 ? minus : plus) : "");
        };
        const std::string text =
            spell(latitude, "N", "S") + Any({",", ", ", " ", " , "}) + spell(longitude, "E", "W");
        ASSERT_NEAR(ParsePlace(text).latitude, latitude, 1e-9) << text;
        ASSERT_NEAR(ParsePlace(text).longitude, longitude, 1e-9) << text;
    }
}

TEST_F(ValuesProperty, AnyMomentSurvivesAnyZone)
{
    const auto format = [](std::time_t time, const char* pattern) {
        std::array<char, 64> text{};
        return std::string(text.data(), std::strftime(text.data(), text.size(), pattern, std::gmtime(&time)));
    };
    for (int i = 0; i < 3000; ++i)
    {
        const long time = Between(-30'000'000'000, 250'000'000'000);
        const long offset = 900 * Between(-48, 56);
        const std::string text = format(time + offset, Any({"%FT%T", "%F %T"})) + (offset < 0 ? "-" : "+") +
                                 format(std::abs(offset), Any({"%H:%M", "%H%M"}));
        ASSERT_EQ(ParseTime(text), time) << text;
        ASSERT_EQ(FormatTime(double(time)), format(time, "%FT%TZ"));
    }
}

TEST_F(ValuesProperty, AnyMomentSurvivesAnyToolsFormat)
{
    for (int i = 0; i < 500; ++i)
    {
        const std::time_t time = Between(-30'000'000'000, 250'000'000'000);
        const char* pattern =
            Any({"%a %b %e %T UTC %Y", "%a %d %b %Y %I:%M:%S %p UTC", "%a, %d %b %Y %T +0000",
                 "%Y%m%dT%H%M%SZ", "%Y/%m/%d %T", "%A, %B %e, %Y %T GMT", "%d-%b-%Y %T"});
        std::array<char, 64> text{};
        std::strftime(text.data(), text.size(), pattern, std::gmtime(&time));
        ASSERT_EQ(ParseTime(text.data()), time) << text.data();
    }
}

TEST_F(ValuesProperty, AnyPlaceSurvivesMinutesAndSeconds)
{
    for (int i = 0; i < 500; ++i)
    {
        const bool isLetterFirst = i % 2 == 0;
        const std::string gap = Any({" ", "-"});
        const auto spell = [&](long seconds, const char* letter) {
            std::string text = std::to_string(seconds / 3600) + gap;
            text += seconds % 3 == 0 ? std::to_string(double(seconds % 3600) / 60)
                                     : std::to_string(seconds / 60 % 60) + gap + std::to_string(seconds % 60);
            return isLetterFirst ? letter + text : text + letter;
        };
        const long south = Between(0, 90 * 3600);
        const long east = Between(0, 180 * 3600);
        const std::string text = spell(south, "S") + Any({" ", ", "}) + spell(east, "E");
        SCOPED_TRACE(text);
        ASSERT_NEAR(ParsePlace(text).latitude, double(-south) / 3600, 1e-9);
        ASSERT_NEAR(ParsePlace(text).longitude, double(east) / 3600, 1e-9);
    }
}

TEST_F(ValuesProperty, ADateIsTakenOnlyIfTheCalendarHasIt)
{
    for (int i = 0; i < 3000; ++i)
    {
        std::tm date{.tm_mday = int(Between(27, 32)),
                     .tm_mon = int(Between(0, 3)),
                     .tm_year = int(4 * Between(0, 100) + i % 2)};
        std::array<char, 64> text{};
        std::snprintf(text.data(), text.size(), "%d-%02d-%02d", 1900 + date.tm_year, date.tm_mon + 1,
                      date.tm_mday);
        const int day = date.tm_mday;
        const std::time_t time = timegm(&date); // it rolls a day that does not exist over
        if (date.tm_mday == day)
        {
            ASSERT_EQ(ParseTime(text.data()), time);
        }
        else
        {
            ASSERT_THROW(ParseTime(text.data()), CValueError) << text.data();
        }
    }
}

TEST_F(ValuesProperty, ASizeSurvivesButNotWithAStrayCharacter)
{
    for (int i = 0; i < 1000; ++i)
    {
        const glm::ivec2 size(Between(1, 99999), Between(1, 99999));
        std::string text = std::to_string(size.x) + Any({"x", "X"}) + std::to_string(size.y);
        ASSERT_EQ(ParseSize(text), size);
        text.insert(Between(0, long(text.size())), Any({"x", "-", ".", ",", "e", "%", "\xFF"}));
        ASSERT_THROW(ParseSize(text), CValueError) << text;
    }
}
