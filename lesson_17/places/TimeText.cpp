#include "TimeText.h"

#include "PastedText.h"

#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <lesson_17/scene/Astronomy.h>

namespace earth
{
namespace
{
constexpr const char* NOT_A_TIME =
    "it is not a date such as 2026-06-21 or 21 June 2026, with or without HH:MM[:SS] and an offset";

// Each brings a form nearer to YEAR-MONTH-DAY CLOCK OFFSET.
constexpr SRewrite TIME_FORMS[] = {
    {R"((:.*[-+]\d\d:?\d\d) (\(.*\)|[A-Z]{3,5})$)", "$1"},                   // +0200 CEST
    {R"(^(\S+ \S+) (\d\d?:\d\d.*) (\d{4})( [-+]\d{4})?$)", "$1 $3 $2$4"},    // JUN 21 12:30:00 UTC 2026
    {R"(^([A-Z]+)\.?[ -](\d\d?)(?:ST|ND|RD|TH)?,?[ -](\d{4}))", "$3-$1-$2"}, // JUNE 21ST, 2026
    {R"(^(\d\d?)(?:ST|ND|RD|TH|\.)?[ /-]?([A-Z]+)\.?,?[ /-]?(\d{4}))", "$3-$2-$1"}, // 21 JUN 2026
    {R"(^(\d{4})([/.: ])(\w+)\2(\d))", "$1-$3-$4"},                                 // 2026/06/21
    {R"(^(\d{4})(\d\d)(\d\d)(?!\d))", "$1-$2-$3"},                                  // 20260621
    {R"((\dT\d\d)(\d\d)(\d\d))", "$1:$2:$3"},                                       // T123000
    {R"((\dT\d\d)(\d\d))", "$1:$2"},                                                // T1230
    {R"(^(\d{4}-\w+-\d\d?)(,? AT |, |:|_))", "$1 "},
};

constexpr std::string_view MONTH_NAMES[] = {"JANUARY",   "FEBRUARY", "MARCH",    "APRIL",
                                            "MAY",       "JUNE",     "JULY",     "AUGUST",
                                            "SEPTEMBER", "OCTOBER",  "NOVEMBER", "DECEMBER"};
constexpr std::string_view WEEKDAY_NAMES[] = {"SUNDAY",   "MONDAY", "TUESDAY", "WEDNESDAY",
                                              "THURSDAY", "FRIDAY", "SATURDAY"};

// The index of the name that comes next, whole or cut down to as few as three letters.
std::optional<unsigned> TakeName(CTextCursor& cursor, std::span<const std::string_view> names)
{
    for (unsigned index = 0; index < names.size(); ++index)
    {
        for (size_t length = names[index].size(); length >= 3; --length)
        {
            if (cursor.Take({names[index].substr(0, length)}))
            {
                return index;
            }
        }
    }
    return std::nullopt;
}

int ReadField(std::string_view digits, size_t leastLength, size_t mostLength)
{
    if (digits.size() < leastLength || digits.size() > mostLength)
    {
        throw CValueError(NOT_A_TIME);
    }
    return ParseInteger(digits, 0, 9999);
}

double TakeDate(CTextCursor& cursor, std::optional<unsigned> weekday)
{
    const std::string_view first = cursor.TakeDigits();
    if (first.size() <= 2 && !first.empty() && cursor.Take({"/", ".", "-"}))
    {
        throw CValueError("the order of day, month and year is ambiguous; put all four digits of the year "
                          "first, or name the month");
    }
    const int year = ReadField(cursor.Take({"-"}) ? first : "", 4, 4);
    const std::optional<unsigned> named = TakeName(cursor, MONTH_NAMES);
    const int month = named ? int(*named) + 1 : ReadField(cursor.TakeDigits(), 1, 2);
    const int day = ReadField(cursor.Take({"-"}) ? cursor.TakeDigits() : "", 1, 2);
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    if (!date.ok())
    {
        throw CValueError("the calendar has no such day");
    }
    if (weekday && std::chrono::weekday(date) != std::chrono::weekday(*weekday))
    {
        throw CValueError("that date is on another day of the week");
    }
    return double(std::chrono::sys_days(date).time_since_epoch().count()) * SECONDS_PER_DAY;
}

int TakeUtcOffset(CTextCursor& cursor)
{
    cursor.SkipSpaces();
    if (cursor.Take({"Z"}))
    {
        return 0;
    }
    const bool isNamed = cursor.Take({"UTC", "UT", "GMT"});
    const int sign = cursor.TakeSign();
    if (sign == 0)
    {
        if (!isNamed && !cursor.IsAtEnd() &&
            cursor.GetRest().find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == std::string_view::npos)
        {
            throw CValueError("the names of time zones are ambiguous; give UTC or an offset such as -05:00");
        }
        return 0;
    }
    // +05, +0530, +05:30 or UTC+5
    const std::string_view digits = cursor.TakeDigits();
    const int hours = ReadField(digits.substr(0, 2), isNamed ? 1 : 2, 2);
    const int minutes = digits.size() > 2    ? ReadField(digits.substr(2), 2, 2)
                        : cursor.Take({":"}) ? ReadField(cursor.TakeDigits(), 2, 2)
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
    int hour = ReadField(cursor.TakeDigits(), 1, 2);
    const int minute = ReadField(cursor.Take({":"}) ? cursor.TakeDigits() : "", 2, 2);
    double second = 0;
    if (cursor.Take({":"}))
    {
        second = ReadField(cursor.TakeDigits(), 2, 2);
        if (cursor.Take({".", ","}))
        {
            second += ParseNumber("." + std::string(cursor.TakeDigits()), 0, 1);
        }
    }
    cursor.SkipSpaces();
    if (const bool isAfterNoon = cursor.Take({"PM", "P.M."}); isAfterNoon || cursor.Take({"AM", "A.M."}))
    {
        if (hour < 1 || hour > 12)
        {
            throw CValueError("with AM or PM the hour must be from 1 to 12");
        }
        hour = hour % 12 + (isAfterNoon ? 12 : 0);
    }
    const int wholeMinutes = hour * 3600 + minute * 60 - TakeUtcOffset(cursor);
    const bool mayLeap = (wholeMinutes + 60) % SECONDS_PER_DAY == 0;
    if (hour > 23 || minute > 59 || second >= (mayLeap ? 61 : 60))
    {
        throw CValueError("the day has no such time");
    }
    return wholeMinutes + second;
}

double ReadCalendarTime(std::string_view text)
{
    CTextCursor start(text);
    const std::optional<unsigned> weekday = TakeName(start, WEEKDAY_NAMES);
    if (weekday)
    {
        start.Take({",", "."});
        start.SkipSpaces();
    }
    const std::string plain = Rewrite(std::string(start.GetRest()), TIME_FORMS);
    CTextCursor cursor(plain);
    double time = TakeDate(cursor, weekday);
    if (cursor.Take({"T"}) || !cursor.IsAtEnd())
    {
        time += TakeTimeOfDay(cursor);
    }
    if (!cursor.IsAtEnd())
    {
        throw CValueError(NOT_A_TIME);
    }
    return time;
}
} // namespace

double ParseTime(std::string_view text)
{
    const std::string plain = NormaliseText(text);
    if (plain == "NOW")
    {
        return GetCurrentTime();
    }
    const double time =
        plain.starts_with('@') ? ParseNumber(plain.substr(1), -HUGE_VAL, HUGE_VAL) : ReadCalendarTime(plain);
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
