#include "Common.h"
#include "support/Shell.h"

#include <csignal>

namespace
{
const Strings SMALL = CLASSIC + Strings{"--size", "48x32", "--look-at", "0,0"};
}

TEST(Output, ATimeLapseEqualsSingleShotsAtThoseTimes)
{
    const CTempFolder folder;
    const SProcessResult result =
        RunLesson(SMALL + Strings{"--time", "2026-03-01", "--frames", "3", "--interval", "21600",
                                  "--screenshot", folder / "100%s %n-%04d.png"});
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.err, "");
    EXPECT_EQ(folder.CountFiles(), 3);
    for (const auto& [number, time] : {std::pair("0000", "00:00"), {"0001", "06:00"}, {"0002", "12:00"}})
    {
        EXPECT_GE(GetPsnr(SPicture::Load(folder / ("100%s %n-" + std::string(number) + ".png")),
                          Render(SMALL + Strings{"--time", std::string("2026-03-01T") + time})),
                  60);
    }
}

TEST(Output, ATallPictureIsDrawnInBandsAndEqualsAFrameThatIsNot)
{
    const CTempFolder folder;
    const Strings tall = {"--size", "300x1536",   "--time", "2026-03-01T12:00", "--look-at",
                          "0,0",    "--distance", "1.5",    "--marker",         "0,0=Across two bands"};
    for (const auto& [type, more] : {std::pair(".png", Strings{"--background", "transparent"}),
                                     {".jpg", {"--msaa", "4", "--profile", "es3"}}})
    {
        const std::string name = folder / "picture";
        ASSERT_EQ(RunLesson(tall + more + Strings{"--screenshot", name + type}).status, 0);
        ASSERT_EQ(
            RunLesson(tall + more + Strings{"--frames", "2", "--screenshot", name + "%d" + type}).status, 0);
        EXPECT_TRUE(Slurp(name + type) == Slurp(name + "0" + type)) << type;
    }
}

TEST(Output, CountsFramesOnATerminal)
{
    const CTempFolder folder;
    const SProcessResult result =
        RunProcess({"script", "-qec", "\"$LESSON\" --size 8x8 --frames 2 --screenshot %d.png", "/dev/null"},
                   NO_DISPLAY + Strings{"LESSON=" + LESSON, "SHELL=/bin/sh"}, folder.GetPath());
    EXPECT_THAT(result.out, HasSubstr("\rframe 1 of 2\rframe 2 of 2"));
}

TEST(Output, APipeGetsTheSameBytesAsFilesInTheSameOrder)
{
    const CTempFolder folder;
    const Strings lapse = SMALL + Strings{"--time", "2026-03-01", "--frames", "10", "--interval", "7200"};
    ASSERT_EQ(RunLesson(lapse + Strings{"--screenshot", folder / "%d.png"}).status, 0);
    std::string expected;
    for (int frame = 0; frame < 10; ++frame)
    {
        expected += Slurp(folder / (std::to_string(frame) + ".png"));
    }
    for (const char* script : {R"("$@" --screenshot - | cat)", R"("$@" --screenshot -)",
                               R"(mkfifo fifo; "$@" --screenshot fifo & cat fifo; wait $!)"})
    {
        const SProcessResult result = RunInShell(script, lapse, folder);
        EXPECT_EQ(result.status, 0) << script;
        EXPECT_EQ(result.err, "") << script;
        EXPECT_TRUE(result.out == expected) << script;
    }
}

TEST(Output, AReaderThatLeavesEndsTheProgramQuietlyButAFullDiskDoesNot)
{
    const CTempFolder folder;
    const Strings endless = SMALL + Strings{"--frames", "100000000", "--screenshot", "-"};
    const SProcessResult result = RunInShell(R"(set -o pipefail; "$@" | head -c 4)", endless, folder);
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.out + result.err, "\x89PNG");
    ExpectFailure(RunInShell(R"("$@" > /dev/full)", endless, folder), 1, {"the standard output", "No space"});
}

TEST(Output, APictureIsNotPouredOverATerminal)
{
    const SProcessResult result =
        RunProcess({"script", "-qec", "\"$LESSON\" --size 8x8 --screenshot -", "/dev/null"},
                   NO_DISPLAY + Strings{"LESSON=" + LESSON, "SHELL=/bin/sh"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.out, AllOf(HasSubstr("it is a terminal"), Not(HasSubstr("IHDR"))));
}

TEST(Output, FullscreenTakesTheScreensSizeOrSaysThatThereIsNone)
{
    const CVirtualDisplay display;
    EXPECT_EQ(Render(SMALL + Strings{"--fullscreen"}, display.GetEnvironment()).size, glm::ivec2(1024, 768));
    const CTempFolder folder;
    ExpectFailure(RunLesson({"--fullscreen", "--screenshot", folder / "a.png"}), 1, {"no screen"});
    EXPECT_EQ(folder.CountFiles(), 0);
}

TEST(Output, ASingleNameIsPlainTextAndItsEndingChoosesTheFormat)
{
    const CTempFolder folder;
    EXPECT_EQ(RunLesson(SMALL + Strings{"--screenshot", folder / "Земля %d.JPG"}).status, 0);
    EXPECT_THAT(Slurp(folder / "Земля %d.JPG"), StartsWith("\xFF\xD8\xFF"));
}

TEST(Output, AFailedWriteLeavesTheOldFile)
{
    const CTempFolder folder;
    const std::string path = folder.Write("old.png", "precious");
    // A limit on the size of files fails a write half way, as a full disk does.
    ExpectFailure(RunProcess({"prlimit", "--fsize=20000", LESSON, "--screenshot", path},
                             NO_DISPLAY + Strings{"MESA_SHADER_CACHE_DISABLE=true"}),
                  1, {path, "too large"});
    EXPECT_EQ(Slurp(path), "precious");
    EXPECT_EQ(folder.CountFiles(), 1);
    ExpectFailure(RunLesson(SMALL + Strings{"--screenshot", folder / "absent/a.png"}), 1,
                  {"absent/a.png", "No such"});
}

TEST(Output, CtrlCLeavesOnlyWholePictures)
{
    const CTempFolder folder;
    const std::string last = folder.Write("99999.png", "precious");
    CProcess process(Strings{LESSON, "--frames", "100000", "--screenshot", folder / "%d.png"} + USUAL_VIEW,
                     NO_DISPLAY);
    ASSERT_TRUE(Eventually([&] { return std::filesystem::exists(folder / "2.png"); }));
    process.Signal(SIGINT);
    ExpectFailure(process.Wait(), 1, {"interrupted"});
    EXPECT_EQ(Slurp(last), "precious");
    for (int frame = 0; frame < folder.CountFiles() - 1; ++frame)
    {
        EXPECT_EQ(SPicture::Load(folder / (std::to_string(frame) + ".png")).size.x, 400);
    }
}

TEST(Output, NeverWritesOverAnInput)
{
    const CTempFolder folder;
    const std::string map = folder.Write("map-07.png", "precious");
    std::filesystem::create_symlink(map, folder / "link.png");
    for (const Strings& options :
         {Strings{"--day-map", map, "--screenshot", map},
          {"--height-map", folder / "link.png", "--screenshot", folder / "./map-07.png"},
          {"--cloud-map", map, "--screenshot", folder / "link.png"},
          {"--night-map", map, "--frames", "8", "--screenshot", folder / "map-%02d.png"}})
    {
        ExpectFailure(RunLesson(options), 2, {"would write over", options[0]});
    }
    // Seven frames end before that name, so the fault is then the map's own.
    ExpectFailure(RunLesson({"--day-map", map, "--frames", "7", "--screenshot", folder / "map-%02d.png"}), 1,
                  {"not an image"});
    EXPECT_EQ(Slurp(map), "precious");
}

TEST(Output, RefusesATimeLapseThatLeavesTheCalendar)
{
    const CTempFolder folder;
    for (const auto& [time, interval] : {std::pair("9999-12-31", "86400"), {"0001-01-01", "-1"}})
    {
        ExpectFailure(RunLesson({"--time", time, "--interval", interval, "--frames", "2", "--screenshot",
                                 folder / "%d.png"}),
                      2, {"0001 to 9999"});
    }
    EXPECT_EQ(folder.CountFiles(), 0);
}

TEST(Output, SizesWorkUpToTheLimitThatARefusalNames)
{
    const CTempFolder folder;
    const SProcessResult refusal = RunLesson({"--size", "10x999999", "--screenshot", folder / "a.png"});
    ExpectFailure(refusal, 1, {"10x999999", "limit of "});
    const int limit = std::stoi(refusal.err.substr(refusal.err.find("limit of ") + 9));
    for (const glm::ivec2 size : {glm::ivec2(1, 1), {limit, 21}, {21, limit}})
    {
        const SPicture picture = Render(SView{.size = size}.GetOptions());
        EXPECT_EQ(picture.size, size);
        EXPECT_GT(picture.AtCentre().b, 0.1);
    }
    ExpectFailure(RunLesson({"--size", std::to_string(limit + 1) + "x1", "--frames", "1"}), 1, {"limit of "});
}
