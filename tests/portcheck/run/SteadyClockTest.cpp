#include "tests/portcheck/Check.h"

#include <filesystem>

namespace
{
// Holds the program to the frames that the first release with --save-frames saved of it.
void ExpectStoredFrames(const std::vector<Strings>& casesOfHabits)
{
    const CTempFolder folder;
    std::filesystem::copy(STORED_DIR "/frames-1", folder / "a");
    std::vector<std::unique_ptr<CCheck>> checks; // side by side, since most of them sleep
    checks.reserve(casesOfHabits.size());
    for (const Strings& habits : casesOfHabits)
    {
        checks.push_back(std::make_unique<CCheck>(
            Strings{"--compare", folder / "a", "--tolerance", "0", HABITS, "core"} + habits));
    }
    for (size_t i = 0; i < checks.size(); ++i)
    {
        const SProcessResult result = checks[i]->GetResult();
        EXPECT_EQ(result.status, 0) << testing::PrintToString(casesOfHabits[i]) << result.out << result.err;
    }
}

Strings PrintTimes(const Strings& habits, const Strings& options)
{
    Strings lines = SplitLines(
        CCheck(Strings{"--frames", "3"} + options + Strings{HABITS, "core"} + habits).GetResult().out);
    lines.resize(3);
    return lines;
}
} // namespace

TEST(PortcheckSteadyClock, EveryClockMovesBy40MillisecondsASwapAndOnlyWithTheOptions)
{
    const CTempFolder folder;
    EXPECT_THAT(PrintTimes({}, {"--save-frames", folder / "a"}),
                ElementsAre("10000 1577880000.000000 1577880000 10000000",
                            "10040 1577880000.040000 1577880000 10040000",
                            "10080 1577880000.080000 1577880000 10080000"));
    EXPECT_THAT(PrintTimes({}, {}), testing::Each(Not(HasSubstr(" 1577880000"))));
}

TEST(PortcheckSteadyClock, StoredFramesHoldHoweverTheProgramStartsOrAsks)
{
    ExpectStoredFrames({{}, {"slow-start"}, {"asks-often"}, {"thread"}, {"id-first"}, {"id-last"}});
}

TEST(PortcheckSteadyClock, ALimiterNeitherHangsNorChangesTheFrames)
{
    ExpectStoredFrames({{"limit-16"},
                        {"limit-16", "sleep"},
                        {"limit-16", "poll"},
                        {"limit-16", "deadline"},
                        {"limit-16", "condition"}});
}

TEST(PortcheckSteadyClock, ALongerWaitEndsOnTheNextStep)
{
    const CTempFolder folder;
    EXPECT_THAT(PrintTimes({"limit-700"}, {"--save-frames", folder / "a"}),
                ElementsAre(StartsWith("10000 "), StartsWith("10720 "), StartsWith("11440 ")));
}

// It falls 10 ms further behind in each frame. If it slept all of that, the run would take 72 s.
TEST(PortcheckSteadyClock, ALimiterWithASlowerTimetableDoesNotSleepLongerAndLonger)
{
    const CTempFolder folder;
    CCheck check(
        {"--frames", "120", "--seconds", "60", "--save-frames", folder / "a", HABITS, "core", "timetable"});
    EXPECT_THAT(check.Query(".frames"), ElementsAre("120"));
}
