#include "Common.h"

namespace
{
const Strings LEGACY_ON_CORE = {"--step", "0", "--profile", "3.2", "--size", "32x32"};
}

class Callback : public testing::TestWithParam<std::string>
{
};

TEST_P(Callback, TracesAnErrorToItsLineAndCountsRepeats)
{
    const SProcessResult result =
        RunLesson(LEGACY_ON_CORE + Strings{"--debug-context", "--debug-api", GetParam(), "--frames", "5"},
                  PinMesaTo("3.2"));
    const std::string source = SOURCE_DIR "/lesson_17/steps/LegacyMatrices.cpp";
    const std::string place = source + ":" + std::to_string(FindLine(Slurp(source), "glMatrixMode")) + ")";
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.err,
                StartsWith(GetParam() == "khr" ? "debug output: GL_KHR_debug, synchronous\n"
                                               : "debug output: GL_ARB_debug_output, synchronous\n"));
    EXPECT_THAT(result.err,
                ContainsRegex("GL \\[source api, type error, severity high, id [0-9]+\\]: GL_INVALID_OP"));
    EXPECT_EQ(CountIn(result.err, "#0 earth::LoadLegacyMatrices (" + place), 1) << result.err;
    EXPECT_THAT(result.err, ContainsRegex("seen 5 times: [^\n]*\n  at earth::LoadLegacyMatrices"));
    EXPECT_THAT(result.err, HasSubstr("pass: legacy matrices"));
    // The five calls of that function share one list of callers, and the last line leads back to the first.
    EXPECT_EQ(CountIn(result.err.substr(0, result.err.find("pass: legacy light")), "called as above"), 4);
    EXPECT_THAT(result.err, testing::EndsWith("starting in earth::LoadLegacyMatrices (" + place + "\n"));
    // Every frame of every trace, and of that last line, is the program's own.
    EXPECT_EQ(CountIn(result.err, "\n  #") + CountIn(result.err, "\n  at ") + 1,
              CountIn(result.err, "(" SOURCE_DIR "/"));
}

INSTANTIATE_TEST_SUITE_P(, Callback, testing::Values("khr", "arb"), NameAfterText);

TEST(DebugOutput, GetErrorNamesThePass)
{
    ExpectFailure(
        RunLesson(LEGACY_ON_CORE + Strings{"--debug-context", "--debug-api", "geterror", "--frames", "3"}), 3,
        {"debug output: glGetError", "GL_INVALID_OPERATION\n  pass: legacy matrices",
         "#0 earth::LoadLegacyMatrices", "seen 3 times"});
}

TEST(DebugOutput, FallsBackToWhatTheDriverHas)
{
    const Strings options = {"--debug-context", "--info"};
    const auto run = [&](const Strings& more, const std::string& extensions) {
        return RunLesson(options + more, WITH_SHIM + Strings{"SHIM_HIDE=" + extensions});
    };
    EXPECT_THAT(run({}, "GL_KHR_debug").err, StartsWith("debug output: GL_ARB_debug_output"));
    EXPECT_THAT(run({}, "GL_KHR_debug GL_ARB_debug_output").err, StartsWith("debug output: glGetError"));
    ExpectFailure(run({"--debug-api", "khr"}, "GL_KHR_debug"), 1, {"GL_KHR_debug is not available"});
}

TEST(DebugOutput, WorksOnEs)
{
    const Strings options = CLASSIC + Strings{"--profile", "es3", "--frames", "1", "--debug-context"};
    const Strings faulty = PinMesaTo("es3") + WITH_SHIM + Strings{"SHIM_FAULT=errors"};
    ExpectFailure(RunLesson(options, faulty), 3,
                  {"GL_KHR_debug", "GL_INVALID_VALUE in glLineWidth", "DrawClient"});
    ExpectFailure(RunLesson(options + Strings{"--debug-api", "arb"}, faulty), 1, {"not available"});
}

TEST(DebugOutput, ShowsThePassesOnlyWhenAskedForAll)
{
    const SProcessResult result = RunLesson({"--debug-context=all", "--frames", "1"});
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.err, ContainsRegex("type push-group, severity notification, id 0\\]: Earth and air"));
}

TEST(DebugOutput, WithoutTheFlagAnErrorEndsTheProgramWithAHint)
{
    const CTempFolder folder;
    ExpectFailure(RunLesson(LEGACY_ON_CORE + Strings{"--screenshot", folder / "a.png"}), 3,
                  {"--debug-context"});
    EXPECT_EQ(folder.CountFiles(), 0);
    ExpectFailure(RunLesson({"--frames", "1000000"}, WITH_SHIM + Strings{"SHIM_FAULT=errors"}), 3,
                  {"GL_INVALID_VALUE, GL_INVALID_OPERATION", "--debug-context"});
}
