#include "Check.h"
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
