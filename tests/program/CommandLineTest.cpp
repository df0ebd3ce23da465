#include "Common.h"

#include <tests/support/Ephemeris.h>

TEST(CommandLine, PrintsHelpAndVersionWithoutAContext)
{
    const Strings noGl = {"LIBGL_DRIVERS_PATH=/nowhere"};
    const SProcessResult help = RunLesson({"--help"}, noGl);
    EXPECT_EQ(help.status, 0);
    EXPECT_THAT(help.out,
                AllOf(HasSubstr("--debug-context[=all]"), HasSubstr("Space"), HasSubstr("Exit status")));
    EXPECT_THAT(RunLesson({"--version"}, noGl).out, ContainsRegex("^lesson_17 [0-9]+\\.[0-9]+\\.[0-9]+\n$"));
}

TEST(CommandLine, RefusesAValueWithTheOptionAndAnExample)
{
    for (const Strings& bad : std::vector<Strings>{{"--look-at", "91,0"},
                                                   {"--look-at", "48,85,2,35"},
                                                   {"--sun", "nan,0"},
                                                   {"--time", "03/04/2026"},
                                                   {"--time", "2026-02-30"},
                                                   {"--size", "0x600"},
                                                   {"--distance", "1"},
                                                   {"--fov", "180"},
                                                   {"--speed", "inf"},
                                                   {"--msaa", "-1"},
                                                   {"--profile", "3.4"},
                                                   {"--look", "%s%n"},
                                                   {"--hide", "sun"},
                                                   {"--offset", "0.2"},
                                                   {"--background", "#12345"},
                                                   {"--marker", "Parus"},
                                                   {"--step", "7"},
                                                   {"--frames", "0"},
                                                   {"--debug-api", "amd"},
                                                   {"--screenshot", "a.gif"},
                                                   {"--day-map", ""}})
    {
        ExpectFailure(RunLesson(bad), 2, {bad[0] + " cannot take '" + bad[1] + "'", "Example: " + bad[0]});
    }
}

TEST(CommandLine, AnExampleSuitsTheCause)
{
    ExpectFailure(RunLesson({"--look-at", "Lundon"}), 2, {"'London, GB'", "Example: --look-at"});
    const SProcessResult lapse = RunLesson({"--screenshot", "one.png", "--frames", "3"});
    ExpectFailure(lapse, 2, {"day-%04d.png"});
    EXPECT_THAT(lapse.err, Not(HasSubstr("earth.png")));
}

TEST(CommandLine, RefusesWhatMakesNoSenseTogether)
{
    ExpectFailure(RunLesson({"--bogus"}), 2, {"--bogus", "--help"});
    ExpectFailure(RunLesson({"--size"}), 2, {"--size"});
    ExpectFailure(RunLesson({"--look-at", "48.85,", "2.35"}), 2, {"'2.35'", "quotes"});
    ExpectFailure(RunLesson({"--fov", "10", "--fov", "20"}), 2, {"--fov is given twice"});
    ExpectFailure(RunLesson({"--step", "1", "--look", "real"}), 2, {"classic"});
    ExpectFailure(RunLesson({"--info", "--screenshot", "a.png"}), 2, {"only one of"});
    ExpectFailure(RunLesson({"--frames", "2", "--screenshot", "a.png"}), 2, {"%04d"});
}

TEST(CommandLine, ReportsTheTimeAndTheSunInAnyLocaleAndZone)
{
    const Strings options = {"--info", "--time", "2019-06-11 06:06:34+05:30"};
    const std::string json = RunLesson(options).out;
    EXPECT_EQ(QueryJson(json, ".time"), "2019-06-11T00:36:34Z");
    const glm::dvec2 sun(std::stod(QueryJson(json, ".subsolar[0]")),
                         std::stod(QueryJson(json, ".subsolar[1]")));
    EXPECT_LT(GetAngleBetween(sun, GetErfaSubsolarPoint(1560213394)), 0.02);

    // A locale with a decimal comma, built here so that the system need not have one.
    const CTempFolder folder;
    ASSERT_EQ(RunProcess({"localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder / "de_DE"}).status, 0);
    const Strings abroad = {"LOCPATH=" + folder.GetPath(), "LC_ALL=de_DE", "TZ=XYZ-9"};
    ASSERT_EQ(RunProcess({"locale", "decimal_point"}, abroad).out, ",\n");
    const CVirtualDisplay display;
    EXPECT_EQ(RunLesson(options, abroad + display.GetEnvironment()).out, json);
    EXPECT_EQ(Render(USUAL_VIEW, abroad + display.GetEnvironment()).pixels, Render(USUAL_VIEW).pixels);
}

TEST(CommandLine, TakesTheSunFromTheOption)
{
    EXPECT_EQ(QueryJson(RunLesson({"--info", "--sun", "-12.5,170"}).out, ".subsolar == [-12.5, 170]"),
              "true");
}

TEST(CommandLine, BenchmarksInAWindow)
{
    const CVirtualDisplay display;
    const SProcessResult result = RunLesson({"--benchmark", "7", "--size", "64x64"},
                                            display.GetEnvironment() + WITH_SHIM + Strings{"SHIM_CENSUS=1"});
    EXPECT_EQ(CountIn(result.out, "in a frame"), 1 + 7);
    EXPECT_EQ(QueryJson(result.out.substr(result.out.find('{')),
                        "[.frames, 0 < .median_ms, .median_ms <= .p99_ms, 0 < .first_frame_ms]"),
              "[7,true,true,true]");
}

TEST(CommandLine, FailsIfItsResultCannotBePrinted)
{
    ExpectFailure(RunProcess({"sh", "-c", "\"$0\" --version >/dev/full", LESSON}), 1, {"standard output"});
}

TEST(CommandLine, ShowsAMessageBoxOnlyInADesktopLaunch)
{
    CDesktop desktop;
    const Strings session = {"XDG_CURRENT_DESKTOP=test"};
    desktop.Launch({LESSON, "--bogus"}, session);
    EXPECT_EQ(desktop.GetTitle(), "lesson_17\n");
    desktop.Press("Return");
    EXPECT_EQ(desktop.GetProgram().Wait().status, 2);

    const CVirtualDisplay display;
    ExpectFailure(RunLesson({"--bogus", "--info"}, session + display.GetEnvironment()), 2, {"--bogus"});
}
