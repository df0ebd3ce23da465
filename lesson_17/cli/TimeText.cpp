#include "Values.h"

#include <array>
#include <chrono>
#include <cstdio>
#include <lesson_17/scene/Astronomy.h>

namespace earth
{
namespace
{
constexpr const char* NOT_A_TIME = "it is not YYYY-MM-DD, with or without HH:MM[:SS] and an offset";

int ReadField(std::string_view digits, size_t length)
{
    if (digits.size() != length)
    {
        throw CValueError(NOT_A_TIME);
    }
    return ParseInteger(digits, 0, 9999);
}

int TakeFieldAfter(CTextCursor& cursor, std::string_view separator)
{
    return ReadField(cursor.Take({separator}) ? cursor.TakeDigits() : "", 2);
}

double TakeDate(CTextCursor& cursor)
{
    const int year = ReadField(cursor.TakeDigits(), 4);
    const int month = TakeFieldAfter(cursor, "-");
    const int day = TakeFieldAfter(cursor, "-");
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    if (!date.ok())
    {
        throw CValueError("the calendar has no such day");
    }
    return double(std::chrono::sys_days(date).time_since_epoch().count()) * SECONDS_PER_DAY;
}

int TakeUtcOffset(CTextCursor& cursor)
{
    cursor.SkipSpaces();
    const int sign = cursor.Take({"Z", "UTC"}) ? 0 : cursor.TakeSign();
    if (sign == 0)
    {
        return 0;
    }
    // +05, +0530 or +05:30
    const std::string_view digits = cursor.TakeDigits();
    const int hours = ReadField(digits.substr(0, 2), 2);
    const int minutes = digits.size() > 2    ? ReadField(digits.substr(2), 2)
                        : cursor.Take({":"}) ? ReadField(cursor.TakeDigits(), 2)
                                             : 0;
    if (hours > 14 || minutes > 59)
    {
        throw CValueError("no time zone has that offset");
    }
    return sign * (hours * 3600 + minutes * 60);
}

// In UTC, from the midnight of the date.
double TakeTimeOfDay(CTextCursor& cursor)
{
    const int hour = ReadField(cursor.TakeDigits(), 2);
    const int minute = TakeFieldAfter(cursor, ":");
    double second = 0;
    if (cursor.Take({":"}))
    {
        second = ReadField(cursor.TakeDigits(), 2);
        if (cursor.Take({".", ","}))
        {
            second += ParseNumber("." + std::string(cursor.TakeDigits()), 0, 1);
        }
    }
    const int wholeMinutes = hour * 3600 + minute * 60 - TakeUtcOffset(cursor);
    const bool mayLeap = (wholeMinutes + 60) % SECONDS_PER_DAY == 0;
    if (hour > 23 || minute > 59 || second >= (mayLeap ? 61 : 60))
    {
        throw CValueError("the day has no such time");
    }
    return wholeMinutes + second;
}
} // namespace

double ParseTime(std::string_view text)
{
    CTextCursor cursor(text);
    if (CTextCursor word = cursor; word.Take({"now"}) && word.IsAtEnd())
    {
        return GetCurrentTime();
    }
    double time = TakeDate(cursor);
    if (cursor.Take({"T"}) || !cursor.IsAtEnd())
    {
        time += TakeTimeOfDay(cursor);
    }
    if (!cursor.IsAtEnd())
    {
        throw CValueError(NOT_A_TIME);
    }
    if (time < EARLIEST_TIME || time > LATEST_TIME)
    {
        throw CValueError("the year must be from 0001 to 9999");
    }
    return time;
}

std::string FormatTime(double time)
{
    const std::chrono::sys_seconds moment(std::chrono::seconds(std::int64_t(std::floor(time))));
    const auto midnight = std::chrono::floor<std::chrono::days>(moment);
    const std::chrono::year_month_day date(midnight);
    const auto seconds = int((moment - midnight).count());
    std::array<char, 64> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02u-%02uT%02d:%02d:%02dZ", int(date.year()),
                  unsigned(date.month()), unsigned(date.day()), seconds / 3600, seconds / 60 % 60,
                  seconds % 60);
    return text.data();
}

} // namespace earth
