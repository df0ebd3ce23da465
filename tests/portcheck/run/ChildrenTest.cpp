// Programs that a launcher would take out of portcheck's sight.
#include "tests/portcheck/Check.h"

#include <csignal>

TEST(PortcheckChildren, AChildWithAnEnvironmentOfItsOwnIsWatched)
{
    for (const char* way : {"execl", "execle", "execlp", "execv", "execve", "execvp", "execvpe", "fexecve",
                            "posix_spawn", "posix_spawnp", "system", "popen"})
    {
        CCheck check({LAUNCHER, way, SCENES, "none", "matrix"});
        EXPECT_THAT(check.GetResult().out, HasSubstr("glMatrixMode, 1 use")) << way;
        EXPECT_THAT(check.GetResult().out, HasSubstr("exited with status 0")) << way;
    }
}

TEST(PortcheckChildren, ACleanParentDoesNotCoverForIt)
{
    for (const std::string launcher : {"env -i", "env -u LD_PRELOAD", "env LD_PRELOAD=libm.so.6"})
    {
        CCheck check({"sh", "-c", "\"$0\" core && " + launcher + " \"$0\" none matrix", SCENES});
        EXPECT_EQ(check.GetCounts(), (Counts{{"glMatrixMode", 1}})) << launcher;
    }
}

TEST(PortcheckChildren, TheChildsOwnVariablesStay)
{
    const std::string out = CCheck({"env", "-i", "A=b", "LD_PRELOAD=libm.so.6", "env"}).GetResult().out;
    EXPECT_THAT(out, StartsWith("A=b\nLD_PRELOAD="));
    EXPECT_THAT(out, HasSubstr("libportcheck_preload.so:libm.so.6\n"));
    EXPECT_THAT(out, Not(HasSubstr("\nPATH=")));
}

TEST(PortcheckChildren, AChildThatOutlivesItsParentIsWaitedFor)
{
    CCheck legacy({"sh", "-c", "\"$0\" core; (sleep 0.3; setsid \"$0\" compat matrix) &", SCENES});
    CCheck crashing({"sh", "-c", "(sleep 0.3; exec \"$0\" core crash) &", SCENES});
    EXPECT_EQ(legacy.GetCounts(), (Counts{{"glMatrixMode", 1}}));
    EXPECT_EQ(crashing.GetResult().status, 1);
    EXPECT_THAT(crashing.GetResult().err, HasSubstr("signal 11"));
}

TEST(PortcheckChildren, OneThatStaysWithoutOpenGLGivesNoVerdictAndOneWithItIsFollowed)
{
    CCheck idle({"sh", "-c", "\"$0\" core; sleep 100 & echo $!", SCENES});
    CCheck busy({"sh", "-c", "\"$0\" compat matrix wait &", SCENES});
    const SProcessResult result = idle.GetResult();
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("'sleep' (process " + SplitLines(result.out).at(0) + ") has outlived"));
    EXPECT_EQ(kill(std::stoi(result.out), SIGKILL), 0) << "it is not portcheck's to end";

    ASSERT_TRUE(Eventually([&] { return busy.GetProcess().GetOut() == "waiting\n"; }));
    EXPECT_TRUE(busy.GetProcess().IsRunning());
    busy.GetProcess().Signal(SIGTERM);
    EXPECT_EQ(busy.GetCounts(), (Counts{{"glMatrixMode", 1}}));
}

// A shell that becomes portcheck by exec leaves it its children.
TEST(PortcheckChildren, WhatWasStartedBeforePortcheckIsLeftAlone)
{
    const SProcessResult result = RunProcess(
        {"sh", "-c", "sleep 100 & echo $!; exec \"$0\" --frames 1 \"$1\" compat swap", PORTCHECK, SCENES},
        OFFSCREEN);
    EXPECT_EQ(result.status, 3);
    EXPECT_EQ(kill(std::stoi(result.out), SIGKILL), 0);
}
