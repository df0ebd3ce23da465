// Programs from Debian's mesa-utils, with apitrace as the judge.
#include "tests/portcheck/Check.h"
#include "tests/portcheck/Registry.h"
#include "tests/support/VirtualDisplay.h"

namespace
{
// The calls of every function in the program's first frames.
Counts TraceCalls(const Strings& command, const char* tracer, const std::string& frames,
                  const Strings& system)
{
    const CTempFolder folder;
    const SProcessResult run = RunProcess(
        command, system + Strings{std::string("LD_PRELOAD=" WITNESS ":" APITRACE_WRAPPERS "/") + tracer,
                                  "WITNESS_FRAMES=" + frames, "TRACE_FILE=" + folder / "trace"});
    EXPECT_EQ(run.status, 0) << run.err;
    Counts counts;
    for (const std::string& line :
         SplitLines(RunProcess({"apitrace", "dump", "--verbose", "--multiline=no", folder / "trace"}).out))
    {
        const size_t start = line.find(' ') + 1; // after the call's number
        ++counts[line.substr(start, line.find('(') - start)];
    }
    return counts;
}

Counts KeepRemoved(Counts counts, const SRegistry& registry)
{
    std::erase_if(counts, [&](const auto& item) {
        return !registry.removedCommands.contains(item.first) && !registry.theirAliases.contains(item.first);
    });
    return counts;
}
} // namespace

TEST(PortcheckOtherPrograms, FunctionsAndCountsEqualThoseOfApitrace)
{
    const CVirtualDisplay display;
    const SRegistry registry = ReadRegistry();
    // glxdemo draws one frame and then waits.
    for (const auto& [program, frames] : {std::pair{"glxgears", "5"}, {"glxheads", "5"}, {"glxdemo", "1"}})
    {
        const Counts traced =
            KeepRemoved(TraceCalls({program}, "glxtrace.so", frames, display.GetEnvironment()), registry);
        ASSERT_THAT(traced, Not(IsEmpty())) << program;
        CCheck check({"--frames", frames, "--", program}, display.GetEnvironment());
        EXPECT_EQ(check.GetCounts("function"), traced) << program;
        EXPECT_TRUE(check.GetCounts("state").contains("draw with no program")) << program;
    }
}

TEST(PortcheckOtherPrograms, Es2gearsHasNoRemovedFunction)
{
    const CVirtualDisplay display;
    const Counts traced = TraceCalls({"es2gears_x11"}, "egltrace.so", "5", display.GetEnvironment());
    EXPECT_THAT(KeepRemoved(traced, ReadRegistry()), IsEmpty());
    CCheck check({"--frames", "5", "--", "es2gears_x11"}, display.GetEnvironment());
    EXPECT_THAT(check.GetCounts("function"), IsEmpty());
    Counts expected = {{"draw with no VAO", traced.at("glDrawArrays")}};
    for (const std::string name :
         {"glVertexAttribPointer", "glEnableVertexAttribArray", "glDisableVertexAttribArray"})
    {
        expected[name + " with no VAO"] = traced.at(name);
    }
    EXPECT_EQ(check.GetCounts("state"), expected);
}

// Only the first frame: later ones depend on the clock.
TEST(PortcheckOtherPrograms, GearsLookTheSameAndRaiseNoError)
{
    const CVirtualDisplay display;
    for (const char* program : {"glxgears", "es2gears_x11"})
    {
        const Strings command = {"sh", "-c", "LD_PRELOAD=\"$LD_PRELOAD:$1\" WITNESS_FRAMES=1 exec \"$0\"",
                                 program, WITNESS};
        const std::string alone = RunProcess(command, display.GetEnvironment()).out;
        EXPECT_THAT(alone, HasSubstr("error 0, drawn"));
        const SProcessResult checked = CCheck(command, display.GetEnvironment()).GetResult();
        EXPECT_EQ(checked.status, 3);
        EXPECT_THAT(checked.out, StartsWith(alone));
    }
}
