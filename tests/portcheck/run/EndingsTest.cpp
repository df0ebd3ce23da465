#include "tests/portcheck/Check.h"
#include "tests/support/VirtualDisplay.h"

#include <csignal>

namespace
{
void ExpectReportAfter(CCheck& check, const std::string& ending)
{
    EXPECT_EQ(check.GetResult().status, 3);
    EXPECT_THAT(check.GetResult().out, HasSubstr("1 finding. The program " + ending));
    EXPECT_EQ(check.GetCounts(), (Counts{{"glMatrixMode", 1}}));
}

bool HasPrinted(CCheck& check, const std::string& text)
{
    return Eventually([&] { return check.GetProcess().GetOut() == text; });
}
} // namespace

TEST(PortcheckEndings, TheReportSurvivesAnyDeathOfTheProgram)
{
    for (const auto& [scene, ending] : {std::pair{"crash", "was ended by signal 11"},
                                        {"kill", "was ended by signal 9"},
                                        {"_exit", "exited with status 7"}})
    {
        CCheck check({SCENES, "compat", "matrix", scene});
        ExpectReportAfter(check, ending);
    }
}

TEST(PortcheckEndings, ASignalToPortcheckEndsTheProgramAndKeepsTheReport)
{
    for (const int number : {SIGINT, SIGTERM})
    {
        CCheck check({SCENES, "compat", "matrix", "wait"});
        ASSERT_TRUE(HasPrinted(check, "waiting\n"));
        check.GetProcess().Signal(number);
        ExpectReportAfter(check, "was ended by signal " + std::to_string(number));
    }
}

TEST(PortcheckEndings, AProgramThatFailsIsNotCleanButOneThatIsInterruptedIs)
{
    for (const char* scene : {"crash", "_exit"})
    {
        const SProcessResult result = CCheck({SCENES, "core", scene}).GetResult();
        EXPECT_EQ(result.status, 1);
        EXPECT_THAT(result.err, HasSubstr("the check is incomplete"));
    }
    CCheck check({SCENES, "core", "wait"});
    ASSERT_TRUE(HasPrinted(check, "waiting\n"));
    check.GetProcess().Signal(SIGINT);
    EXPECT_EQ(check.GetResult().status, 0);
}

TEST(PortcheckEndings, ASecondCtrlCKillsAProgramThatIgnoredTheFirst)
{
    CCheck check({SCENES, "none", "matrix", "ignore-ctrl-c", "wait"});
    ASSERT_TRUE(HasPrinted(check, "waiting\n"));
    check.GetProcess().Signal(SIGINT);
    ASSERT_TRUE(HasPrinted(check, "waiting\nwaiting\n"));
    check.GetProcess().Signal(SIGINT);
    ExpectReportAfter(check, "was ended by signal 9");
}

TEST(PortcheckEndings, FramesStopsTheProgramOnEglAndGlx)
{
    const CVirtualDisplay display;
    for (const Strings& system : {OFFSCREEN, display.GetEnvironment()})
    {
        CCheck check({"--frames", "7", "--", SCENES, "compat", "describe", "swap"}, system);
        EXPECT_EQ(check.GetCounts(), (Counts{{"glLoadIdentity", 7}})); // one in each frame
        EXPECT_THAT(check.Query(".frames, .ending"), ElementsAre("7", "was stopped"));
        EXPECT_THAT(check.GetResult().out, StartsWith("error 0")) << "buffered output must not be lost";
    }
}

TEST(PortcheckEndings, FramesStopsALauncherThatStays)
{
    CCheck check({"--frames", "2", "--", "sh", "-c", "\"$0\" compat swap; exec sleep 1000", SCENES});
    EXPECT_EQ(check.GetCounts(), (Counts{{"glLoadIdentity", 2}}));
}

TEST(PortcheckEndings, ThreadsAndProcessesAreSummed)
{
    CCheck check({"sh", "-c", "\"$0\" none threads child; \"$0\" none child", SCENES});
    EXPECT_EQ(check.GetCounts(), (Counts{{"glNormal3f", 40000}, {"glLoadIdentity", 2}}));
}

TEST(PortcheckEndings, ARunThatDrewNothingSaysSoAndHasNoVerdictIfItWasCutShort)
{
    CCheck whole({SCENES, "core", "frame"});
    EXPECT_EQ(whole.GetResult().status, 0);
    EXPECT_THAT(whole.GetResult().out, HasSubstr("drew nothing"));
    EXPECT_THAT(whole.Query(".drew, .frames"), ElementsAre("false", "1"));

    const Strings draw = {"program", "vao", "buffers", "draw", "frame"};
    const SProcessResult early = CCheck(Strings{"--frames", "1", SCENES, "core", "frame"} + draw).GetResult();
    EXPECT_EQ(early.status, 1);
    EXPECT_THAT(early.err, HasSubstr("drew nothing"));

    CCheck late(Strings{"--frames", "2", SCENES, "core", "frame"} + draw);
    EXPECT_EQ(late.GetResult().status, 0);
    EXPECT_THAT(late.Query(".drew, .notes[]"), ElementsAre("true"));
}

// The launcher ignores nothing and passes nothing on. Its program must not outlive the run.
TEST(PortcheckEndings, SecondsStopsAProgramThatNeverSwapsBehindALauncher)
{
    CCheck check({"--seconds", "1", "sh", "-c", "sleep 1000 & echo $!; wait"});
    EXPECT_THAT(check.Query(".ending"), ElementsAre("was stopped"));
    EXPECT_FALSE(std::filesystem::exists("/proc/" + SplitLines(check.GetResult().out).at(0)));
}

TEST(PortcheckEndings, SaysWhyNoFrameComes)
{
    CCheck offScreen({"--frames", "5", SCENES, "compat", "immediate", "wait"});
    CCheck still({"--frames", "5", SCENES, "compat", "immediate", "frame", "wait"});
    for (const auto& item : {std::pair{&offScreen, "frame 1 of 5: the program draws but swaps no"},
                             {&still, "frame 2 of 5: the program has stopped swapping"}})
    {
        CProcess& process = item.first->GetProcess();
        EXPECT_TRUE(Eventually([&] { return process.GetErr().find(item.second) != std::string::npos; }))
            << process.GetErr();
        process.Signal(SIGINT);
        EXPECT_EQ(process.Wait().status, 3);
    }
}
