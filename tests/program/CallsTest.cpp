#include "Common.h"

#include <set>
#include <sstream>

namespace
{
// The function of each line that has one.
Strings ListFunctionsIn(const std::string& text)
{
    Strings functions;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
    {
        // apitrace adds calls of its own, to make its replay exact. Ours that name arrays it writes anew.
        const bool isAdded = line.ends_with("// fake") && line.find("Pointer(") == std::string::npos;
        if (line.starts_with("gl") && !isAdded &&
            (!line.starts_with("glX") || line.starts_with("glXSwapBuffers")))
        {
            functions.push_back(line.substr(0, line.find('(')));
        }
    }
    return functions;
}

std::string ListCalls(const std::string& step)
{
    // No driver is to be had.
    const SProcessResult result = RunLesson({"--step", step, "--list-calls"}, {"SDL_VIDEODRIVER=none"});
    EXPECT_EQ(result.status, 0) << result.err;
    return result.out;
}
} // namespace

// One word is spoilt, so a check that finds that and nothing else both works and passes.
TEST(Calls, TheRecordingIsNotStale)
{
    const CTempFolder folder;
    std::string recording = Slurp(SOURCE_DIR "/lesson_17/steps/calls.json");
    recording.replace(recording.find("glPopAttrib"), 5, "glOld");
    const std::string script = SOURCE_DIR "/scripts/record-calls";
    const SProcessResult result =
        RunProcess({script, "--check", "--bin", BIN_DIR, folder.Write("calls.json", recording)});
    ExpectFailure(result, 1, {"is stale", "glOldAttrib"});
    EXPECT_EQ(CountIn(result.err, "\n-") + CountIn(result.err, "\n+"), 4) << result.err; // two name the sides
}

TEST(Calls, AreThoseThatApitraceSees)
{
    const CVirtualDisplay display;
    const CTempFolder folder;
    const Strings maps = UsePlainMaps(folder, RED, RED, BLACK);
    for (const std::string step : {"fixed", "0", "3", "6"})
    {
        const std::string trace = folder / (step + ".trace");
        const SProcessResult run = RunProcess(Strings{"apitrace", "trace", "-o", trace, LESSON, "--step",
                                                      step, "--frames", "2", "--size", "64x48"} +
                                                  maps,
                                              display.GetEnvironment());
        ASSERT_EQ(run.status, 0) << run.err;
        Strings traced = ListFunctionsIn(RunProcess({"apitrace", "dump", "-v", "--call-nos=no", trace}).out);
        std::erase_if(traced, [](const std::string& name) {
            return name == "glGetError" || name == "glGetIntegerv" || name.starts_with("glGetString") ||
                   name.starts_with("glGetActive") || name.starts_with("glGetGraphicsReset") ||
                   name.ends_with("DebugGroup") || name == "glObjectLabel";
        });
        const auto firstSwap = std::ranges::find(traced, "glXSwapBuffers");
        ASSERT_NE(firstSwap, traced.end());
        const auto secondSwap = std::find(firstSwap + 1, traced.end(), "glXSwapBuffers");

        const std::string listed = ListCalls(step);
        const Strings all = ListFunctionsIn(listed);
        EXPECT_EQ(std::set(all.begin(), all.end()), std::set(traced.begin(), firstSwap)) << step;
        // In any order, since it writes the pointers to client arrays only at the draw.
        EXPECT_THAT(ListFunctionsIn(listed.substr(listed.find("// One frame"))),
                    testing::UnorderedElementsAreArray(firstSwap + 1, secondSwap))
            << step;
    }
}

TEST(Calls, ShowWhatEachStepBrings)
{
    std::string before;
    for (const auto& [step, call] : {std::pair("fixed", "glBegin(GL_TRIANGLES)"),
                                     {"0", "glVertexPointer(3, GL_FLOAT, 32, pointer)"},
                                     {"1", "glUniformMatrix4fv("},
                                     {"2", "glUniform4fv("},
                                     {"3", "glBufferData(GL_ARRAY_BUFFER, "},
                                     {"4", "glBindVertexArray("},
                                     {"5", "#version 150"},
                                     {"6", "glBindBufferBase(GL_UNIFORM_BUFFER, 0, "}})
    {
        const std::string listed = ListCalls(step);
        EXPECT_THAT(listed, AllOf(StartsWith("// A recording"), HasSubstr(call))) << step;
        EXPECT_THAT(before, Not(HasSubstr(call))) << step;
        EXPECT_LT(CountIn(listed, "\n"), 200) << step;
        before = listed;
    }
}
