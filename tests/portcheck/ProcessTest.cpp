#include "portcheck/system/Process.h"
#include "Check.h"

using portcheck::Ending;
using portcheck::RunToEnd;

TEST(PortcheckProcess, GetsItsInputSettingsAndFolder)
{
    const std::string input(1 << 20, 'x'); // more than a pipe holds, in both directions
    const auto outcome =
        RunToEnd({{"sh", "-c", "cat; echo \"$HOME $PWD\" >&2; exit 7"}, {"HOME=a b"}, "/usr", input});
    ASSERT_TRUE(outcome);
    EXPECT_TRUE(outcome->output == input + "a b /usr\n");
    EXPECT_EQ(outcome->status, 7);
    EXPECT_FALSE(RunToEnd({{"no such program"}}));
    EXPECT_TRUE(RunToEnd({.words = {"true"}, .input = input})->HasSucceeded());
}

TEST(PortcheckProcess, EndsAtEachLimitWithAllThatItStarted)
{
    EXPECT_EQ(RunToEnd({{"sh", "-c", "kill -SEGV $$"}})->ending, Ending::Crashed);
    EXPECT_EQ(RunToEnd({.words = {"sleep", "500"}, .secondsLimit = 0.05})->ending, Ending::TimedOut);

    const auto flood = RunToEnd({.words = {"yes"}, .outputLimit = 6});
    EXPECT_EQ(flood->ending, Ending::PrintedTooMuch);
    EXPECT_EQ(flood->output, "y\ny\ny\n");

    const auto launcher = RunToEnd({{"sh", "-c", "sleep 500 & printf %s $!"}});
    EXPECT_TRUE(launcher->HasSucceeded());
    EXPECT_TRUE(Eventually([&] {
        return RunProcess({"cat", "/proc/" + launcher->output + "/cmdline"}).out.empty();
    }));
}
