#include <gmock/gmock.h>
#include <lesson_17/cli/OptionTable.h>
#include <lesson_17/cli/ViewCommand.h>
#include <set>
#include <tests/support/Process.h>

namespace
{
std::string FormatCommandOf(const Strings& arguments, earth::Shell shell)
{
    const earth::SOptions options =
        earth::ParseCommandLine(arguments + Strings{"--time", "2026-06-21", "--look-at", "1,-2"});
    return earth::FormatViewCommand(options.view, earth::USUAL_SIZE, shell);
}
} // namespace

TEST(ViewCommand, KeepsWhatWasGivenAndLeavesDefaultsOut)
{
    EXPECT_EQ(FormatCommandOf({"--no-panel", "--speed", "2880"}, earth::Shell::Posix),
              "lesson_17 --look-at 1,-2 --time 2026-06-21T00:00:00Z");
    EXPECT_EQ(FormatCommandOf({"--step", "fixed", "--profile", "3.1", "--debug-context=all", "--hide",
                               "stars,clouds", "--wireframe", "--fov", "60", "--sun", "5N,6W"},
                              earth::Shell::Posix),
              "lesson_17 --step fixed --profile 3.1 --debug-context=all --hide clouds,stars --wireframe "
              "--look-at 1,-2 --fov 60 --time 2026-06-21T00:00:00Z --sun 5,-6");
}

TEST(ViewCommand, APathComesBackWholeFromARealShell)
{
    const std::string path = "it's \"a\" $HOME `id` \\ Карта *;\n.png";
    const std::string command = FormatCommandOf({"--day-map", path}, earth::Shell::Posix);
    EXPECT_THAT(RunProcess({"sh", "-c", "lesson_17() { printf '<%s>' \"$@\"; }; " + command}).out,
                testing::EndsWith("<--day-map><" + path + ">"));
}

TEST(ViewCommand, QuotesForTheCommandPromptOfWindows)
{
    EXPECT_THAT(FormatCommandOf({"--shaders", R"(C:\My 100% & more\)"}, earth::Shell::WindowsCmd),
                testing::EndsWith(R"( --shaders "C:\My 100"^%" & more\\")"));
}

TEST(ViewCommand, EveryOptionOfTheViewIsWrittenBack)
{
    // These belong to one run. The last would read its file.
    const std::set<std::string> others = {"size",      "fullscreen", "no-panel",   "frames",  "screenshot",
                                          "benchmark", "info",       "list-steps", "version", "help",
                                          "ui-scale",  "list-calls", "markers"};
    for (const earth::SOptionRow& row : earth::GetOptionTable())
    {
        if (!others.contains(row.name))
        {
            const earth::SView view = earth::ParseOptions({{row.name, row.example}}).view;
            const char* value = row.name == std::string("time") ? "2026-06-21T12:00:00Z" : row.example;
            EXPECT_THAT(earth::ListViewOptions(view), testing::Contains(testing::Pair(row.name, value)));
        }
    }
}

TEST(ViewCommand, ALinkKeepsTextAsTextAndLeavesOutWhatAPageLacks)
{
    earth::SView view =
        earth::ParseCommandLine({"--time", "2026-06-21", "--marker", "1,2=A&B #é+", "--wireframe",
                                 "--profile", "4.0", "--day-map", "a.png", "--size", "9x9"})
            .view;
    view.scene.LookAt({5, -6});
    EXPECT_EQ(earth::FormatViewLink(view),
              "?wireframe&marker=1,2%3DA%26B%20%23%C3%A9%2B&look-at=5,-6&time=2026-06-21T00:00:00Z");
}
