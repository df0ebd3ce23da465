#include "Common.h"

namespace
{
const std::string PLAIN_SHADER = "// a comment\n"
                                 "out vec4 colour;\n"
                                 "void main() {\n"
                                 "    colour = vec4(0.0, 1.0, 0.0, 1.0);\n"
                                 "}\n";

std::string ToUtf16(const std::string& text, bool isBigEndian)
{
    std::string wide = isBigEndian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char letter : text)
    {
        wide += isBigEndian ? std::string{'\0', letter} : std::string{letter, '\0'};
    }
    return wide;
}

// The same text, line for line, as different editors and people leave it.
Strings SaveInEveryWay(const std::string& text)
{
    std::string windows;
    for (const char letter : text)
    {
        windows += letter == '\n' ? "\r\n" : std::string(1, letter);
    }
    return {"\xEF\xBB\xBF" + windows,
            ToUtf16(windows, false),
            ToUtf16(text, true),
            text.substr(0, text.size() - 1),
            Replace(text, "a comment", "цвет \xF6\xE2\xE5\xF2 \x95\x5C"), // UTF-8, CP1251, Shift JIS
            Replace(text, "// a comment", "#version 330 core"),
            Replace(text, "// a comment", "  #  version 150")};
}

// The folder as a release shipped it. Never edit those: users have copies. Each holds only the files that
// differ from the one before, and none has lost a file.
void CopyStoredShaders(int version, const CTempFolder& folder)
{
    using Options = std::filesystem::copy_options;
    for (int each = 1; each <= version; ++each)
    {
        std::filesystem::copy(SOURCE_DIR "/tests/stored/shaders-" + std::to_string(each), folder.GetPath(),
                              Options::recursive | Options::overwrite_existing);
    }
}
} // namespace

TEST(Shaders, WorkAsAnyEditorSavesThemWithTrueLineNumbers)
{
    const CTempFolder folder;
    CopyShaders(folder);
    const CTempFolder maps;
    for (const char* profile : {"3.2", "es3"})
    {
        const Strings options =
            CLASSIC + UsePlainMaps(maps, RED, RED, BLACK) +
            Strings{"--size", "16x16", "--shaders", folder.GetPath(), "--profile", profile};
        for (const std::string& text : SaveInEveryWay(PLAIN_SHADER))
        {
            // This shader leaves nearly every uniform and attribute unused.
            folder.Write("classic.frag", text);
            const bool isLowered = profile == std::string("3.2") && CountIn(text, "#version 330") > 0;
            EXPECT_EQ(Render(options, PinMesaTo(profile),
                             isLowered ? "asks for #version 330, and this driver ends at 150" : "")
                          .AtCentre(),
                      GREEN);
        }
        for (const std::string& text : SaveInEveryWay(Replace(PLAIN_SHADER, "0.0", "typo")))
        {
            const std::string path = folder.Write("classic.frag", text);
            ExpectFailure(RunLesson(options + Strings{"--frames", "1"}, PinMesaTo(profile)), 1,
                          {path + ":4: error", "typo"});
        }
    }
}

TEST(Shaders, FromTheFolderEqualTheBuiltInOnes)
{
    EXPECT_EQ(Render(USUAL_VIEW + Strings{"--shaders", SOURCE_DIR "/shaders"}).pixels,
              Render(USUAL_VIEW).pixels);
}

TEST(Shaders, AFolderOfEachReleaseKeepsDrawingInEveryLook)
{
    const CTempFolder first;
    const CTempFolder second;
    CopyStoredShaders(1, first);
    CopyStoredShaders(2, second);
    // That of shaders/ in commit 62bef6c.
    EXPECT_THAT(
        RunProcess({"sh", "-c", "cd \"$0\"; find . -type f | LC_ALL=C sort | xargs sha256sum | sha256sum",
                    second.GetPath()})
            .out,
        StartsWith("b4d8b717d3f61e41e479193f375d09b7e0d970e9ad0082ccc3b6ca7527f4e991"));

    std::vector<Strings> looks = {
        {"--wireframe"}, {"--hide", "atmosphere"}, {"--profile", "es3"}, {"--background", "#204060"}};
    for (const char* step : {"0", "1", "2", "3", "4", "5", "6"})
    {
        looks.push_back({"--step", step});
    }
    for (const Strings& look : looks)
    {
        const SPicture builtIn = Render(USUAL_VIEW + look);
        // The second release changed no shader of a step.
        const bool isStep = look[0] == "--step";
        for (const CTempFolder* stored : isStep ? std::vector{&second} : std::vector{&first, &second})
        {
            // The built-in real look may move on, but not so far that it shows another Earth.
            EXPECT_GE(GetPsnr(Render(USUAL_VIEW + look + Strings{"--shaders", stored->GetPath()}), builtIn),
                      isStep ? 55 : 25)
                << look.back();
        }
    }
}

TEST(Shaders, AnEditOfTheOldSharedPairStillDrawsUntilAStepsOwnIsEdited)
{
    const CTempFolder folder;
    const CTempFolder maps;
    const Strings options = UsePlainMaps(maps, RED, RED, BLACK) +
                            Strings{"--size", "16x16", "--shaders", folder.GetPath(), "--step"};
    const auto draw = [&](const char* step) { return Render(options + Strings{step}).AtCentre(); };
    const auto paint = [](const std::string& colour) {
        return "#version 120\nvoid main() { gl_FragColor = vec4(" + colour + ", 1.0); }";
    };
    CopyStoredShaders(2, folder);
    folder.Write("steps/legacy.frag", paint("0.0, 1.0, float(STEP == 3)"));
    EXPECT_EQ(draw("0"), GREEN);
    EXPECT_EQ(draw("3"), GREEN + BLUE);
    // Today's files, copied in beside it, are no edit.
    folder.Write("steps/0.frag", Slurp(SOURCE_DIR "/shaders/steps/0.frag"));
    folder.Write("steps/3.frag", paint("0.0, 0.0, 1.0"));
    std::filesystem::remove(folder / "steps/legacy.vert");
    EXPECT_EQ(draw("0"), GREEN);
    EXPECT_EQ(draw("3"), BLUE);
}

TEST(Shaders, ABlockLargerThanItsBufferIsRefused)
{
    const CTempFolder folder;
    std::filesystem::create_directory(folder / "steps");
    for (const std::string name : {"steps/6.vert", "steps/6.frag"})
    {
        folder.Write(name, Replace(Slurp(SOURCE_DIR "/shaders/" + name), "SLight light0;",
                                   "SLight light0; vec4 more;"));
    }
    ExpectFailure(RunLesson({"--step", "6", "--shaders", folder.GetPath(), "--frames", "1"}), 1,
                  {"'Frame' has 304 bytes", "288"});
}

TEST(Shaders, ThatTheFolderLacksComeFromTheBuiltInSet)
{
    const CTempFolder folder;
    const Strings options = USUAL_VIEW + CLASSIC + Strings{"--shaders", folder.GetPath()};
    EXPECT_EQ(Render(options, {}, "none of this look's shaders").pixels, Render(USUAL_VIEW + CLASSIC).pixels);
    folder.Write("edge.frag.glsl", "vec3 SmoothEdge(vec3 a, vec3 b, vec3 c) { return vec3(0.0, 0.0, 1.0); }");
    EXPECT_EQ(Render(options).AtCentre(), BLUE);
    folder.Write("classic.frag", PLAIN_SHADER);
    EXPECT_EQ(Render(options).AtCentre(), GREEN);
}

TEST(Shaders, IncludeFromBesideAndOnlyInTheLiveBranch)
{
    const CTempFolder folder;
    std::filesystem::create_directory(folder / "real");
    folder.Write("real/tint.glsl", "const vec4 TINT = vec4(0.0, 1.0, 0.0, 1.0);");
    const std::string shader = "#if 0\n#include \"tint.glsl\"\n#include \"gone.glsl\"\n"
                               "#else\n#include \"tint.glsl\"\n#endif\n#include \"real/tint.glsl\"\n"
                               "out vec4 colour;\nvoid main() { colour = TINT; }\n";
    folder.Write("real/earth.frag", shader);
    for (const char* profile : {"3.2", "es3"})
    {
        EXPECT_EQ(
            Render(USUAL_VIEW + Strings{"--shaders", folder.GetPath(), "--profile", profile}).AtCentre(),
            GREEN);
    }
    const std::string path = folder.Write("real/earth.frag", Replace(shader, "#if 0", "#if 1"));
    ExpectFailure(RunLesson({"--shaders", folder.GetPath(), "--frames", "1"}), 1,
                  {path + ":3", "cannot include gone.glsl"});
}

TEST(Shaders, AFaultNamesItsFile)
{
    const CTempFolder folder;
    const Strings options = CLASSIC + Strings{"--shaders", folder.GetPath(), "--frames", "1"};
    ExpectFailure(RunLesson({"--shaders", folder / "typo", "--frames", "1"}), 1,
                  {folder / "typo", "No such file"});
    std::filesystem::create_symlink("nowhere", folder / "classic.vert");
    ExpectFailure(RunLesson(options), 1, {folder / "classic.vert", "No such file"});
    std::filesystem::remove(folder / "classic.vert");
    CopyShaders(folder);
    folder.Write("poles.glsl", "\n#include \"gone.glsl\"");
    ExpectFailure(RunLesson(options), 1, {folder / "poles.glsl:2: cannot include", folder / "gone.glsl"});
    folder.Write("poles.glsl", "\n\nfloat GetPoleBias(vec2 a, float b) { return oops; }");
    ExpectFailure(RunLesson(options + Strings{"--debug-context"}), 1, {folder / "poles.glsl:3", "oops"});
    folder.Write("classic.frag", "in vec4 uv; out vec4 colour; void main() { colour = uv; }");
    ExpectFailure(RunLesson(options), 1, {"cannot link", "uv"});
}

TEST(Shaders, ReloadOnSaveAndSurviveABrokenEdit)
{
    const CTempFolder folder;
    CopyShaders(folder);
    CDesktop desktop;
    desktop.Launch(
        Strings{LESSON, "--no-panel", "--shaders", folder.GetPath(), "--size", "200x150", "--speed", "0"} +
        CLASSIC);
    desktop.CaptureAtRest();
    const std::string path = folder.Write("classic.frag", PLAIN_SHADER);
    ASSERT_TRUE(desktop.ShowsColour(GREEN));

    folder.Write("classic.frag", Replace(PLAIN_SHADER, "0.0", "typo"));
    ASSERT_TRUE(desktop.Says(path + ":4: error"));
    desktop.Run({"xdotool", "windowsize", desktop.GetWindow(), "300", "200"});
    EXPECT_TRUE(desktop.Shows([](const SPicture& picture) {
        return picture.size.x == 300 && picture.At({220, 100}) == GREEN;
    }));

    std::filesystem::rename(folder.Write("draft", Replace(PLAIN_SHADER, "0.0, 1.0", "1.0, 0.0")), path);
    EXPECT_TRUE(desktop.ShowsColour(RED));
}
