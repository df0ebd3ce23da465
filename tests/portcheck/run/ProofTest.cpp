// --save-frames, --compare and --require-core, on a program and its ports.
#include "tests/portcheck/Check.h"
#include "tests/support/VirtualDisplay.h"

#include <csignal>
#include <filesystem>

namespace
{
std::map<std::string, std::string> ReadFolder(const std::string& folder)
{
    std::map<std::string, std::string> files;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
    {
        files[entry.path().filename()] = Slurp(entry.path());
    }
    return files;
}
} // namespace

class PortcheckProof : public testing::Test
{
protected:
    void SetUp() override
    {
        const SProcessResult result =
            CCheck({"--frames", "4", "--save-frames", m_before, PORT, "compat", "old"}).GetResult();
        ASSERT_EQ(result.status, 3) << result.err;
        ASSERT_THAT(result.out, HasSubstr("Saved 4 frames in"));
    }

    Strings Compare(const Strings& port, const Strings& options = {}) const
    {
        return Strings{"--compare", m_before, "--require-core"} + options + Strings{"--", PORT} + port;
    }

    CTempFolder m_folder;
    const std::string m_before = m_folder / "be<fore>";
    const std::string m_differences = m_before + "-differences";
};

TEST_F(PortcheckProof, TheRightPortPassesAndThreeWithWrongPicturesDoNot)
{
    const auto saved = ReadFolder(m_before);
    EXPECT_THAT(saved, ElementsAre(testing::Key("frame-000001.png"), testing::Key("frame-000002.png"),
                                   testing::Key("frame-000003.png"), testing::Key("frame-000004.png"),
                                   testing::Key("frames.json")));
    EXPECT_NE(saved.at("frame-000001.png"), saved.at("frame-000002.png")) << "the solid must turn";

    for (const std::string fault : {"misspelt-uniform", "no-ambient", "no-flat"})
    {
        CCheck check(Compare({"core", "new", fault}));
        const SProcessResult result = check.GetResult();
        EXPECT_EQ(result.status, 4) << fault;
        EXPECT_THAT(result.out, HasSubstr("4 of 4 frames differ"));
        EXPECT_THAT(result.out, HasSubstr("differs from itself"));
        EXPECT_EQ(result.out.find("every frame is blank") != std::string::npos, fault == "misspelt-uniform");
        EXPECT_THAT(check.Query("(.findings | length), (.comparison | .same, .first.frame, .page)"),
                    ElementsAre("0", "false", "1", m_differences + "/index.html"));
        EXPECT_EQ(ReadFolder(m_differences).at("first-old.png"), saved.at("frame-000001.png"));
    }

    CCheck right(Compare({"core", "new"}));
    EXPECT_EQ(right.GetResult().status, 0) << right.GetResult().out;
    EXPECT_THAT(right.GetResult().out, HasSubstr("4 frames are the same"));
    EXPECT_THAT(right.Query(".context.core, .comparison.same, .notes[]"), ElementsAre("true", "true"));
    EXPECT_FALSE(std::filesystem::exists(m_differences)) << "the last page would mislead";
    EXPECT_EQ(ReadFolder(m_before), saved);
}

TEST_F(PortcheckProof, APortThatNeverAsksForCoreIsToldSo)
{
    CCheck required(Compare({"compat", "new"}));
    CCheck plain({"--compare", m_before, PORT, "compat", "new"});
    EXPECT_EQ(required.GetResult().status, 3);
    EXPECT_EQ(required.GetCounts(), (Counts{{"compatibility context", 1}}));
    EXPECT_THAT(required.Query(".findings[0].site"), ElementsAre(HasSubstr("Window.h:")));
    EXPECT_EQ(plain.GetResult().status, 0);
    EXPECT_THAT(plain.GetResult().out, HasSubstr("The last step is still to do"));
}

TEST_F(PortcheckProof, PicturesOutrankFindingsAndTheToleranceCanBeChanged)
{
    EXPECT_EQ(CCheck(Compare({"compat", "old"})).GetResult().status, 3);
    EXPECT_EQ(CCheck(Compare({"compat", "new", "no-ambient"})).GetResult().status, 4);
    // The ambient light is a fifth of 0.8, or 41 of 255.
    EXPECT_EQ(CCheck(Compare({"core", "new", "no-ambient"}, {"--tolerance", "43"})).GetResult().status, 0);
    EXPECT_EQ(CCheck(Compare({"core", "new", "no-ambient"}, {"--tolerance", "38"})).GetResult().status, 4);
    EXPECT_EQ(CCheck(Compare({"core", "new"}, {"--tolerance", "256"})).GetResult().status, 2);
}

TEST_F(PortcheckProof, AnotherSizeAndAMissingFrameHaveTheirOwnMessages)
{
    const SProcessResult wider = CCheck(Compare({"core", "new", "wider"})).GetResult();
    EXPECT_EQ(wider.status, 4);
    EXPECT_THAT(wider.out, HasSubstr("the size is 200x120, and was 160x120"));

    const std::string stored = STORED_DIR "/frames-1";
    const SProcessResult shorter = CCheck({"--compare", stored, HABITS, "core", "two-frames"}).GetResult();
    EXPECT_EQ(shorter.status, 4);
    EXPECT_THAT(shorter.out,
                testing::ContainsRegex("Frame 3 of .* is missing: the run ended after 2 frames"));

    EXPECT_EQ(CCheck({"--compare", m_before, "true"}).GetResult().status, 1);
}

TEST_F(PortcheckProof, SavedFramesAreNeverReplacedAndADamagedOneGivesNoVerdict)
{
    const auto saved = ReadFolder(m_before);
    const SProcessResult again = CCheck({"--save-frames", m_before, "echo", "started"}).GetResult();
    EXPECT_EQ(again.status, 1);
    EXPECT_THAT(again.err, HasSubstr("never replaced"));
    EXPECT_THAT(again.out, Not(HasSubstr("started")));
    EXPECT_EQ(ReadFolder(m_before), saved);

    std::string damaged = saved.at("frame-000003.png");
    damaged[damaged.size() / 2] ^= 1;
    m_folder.Write("be<fore>/frame-000003.png", damaged);
    const SProcessResult result = CCheck(Compare({"compat", "old"})).GetResult();
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("frame-000003.png: it is damaged"));
}

TEST(PortcheckSaving, CtrlCLeavesWholeFramesThatCanBeCompared)
{
    const CTempFolder folder;
    CCheck saving({"--save-frames", folder / "a", HABITS, "core"});
    ASSERT_TRUE(Eventually([&] { return std::filesystem::exists(folder / "a/frame-000005.png"); }));
    saving.GetProcess().Signal(SIGINT);
    const std::string count = saving.Query(".saved_frames.frames").at(0);
    EXPECT_EQ(ReadFolder(folder / "a").size(), std::stoul(count) + 1);
    EXPECT_THAT(CCheck({"--compare", folder / "a", HABITS, "core"}).Query(".comparison | .same, .compared"),
                ElementsAre("true", count));
}

// A limit of 512 bytes lets the index through, and no frame of this program. The pipe is not a file.
TEST(PortcheckSaving, AFullDiskStopsTheRunAndLeavesNoPieces)
{
    const CTempFolder folder;
    const SProcessResult result =
        RunProcess({"sh", "-c",
                    "(ulimit -f 1; \"$0\" --save-frames \"$1\" \"$2\" compat old; echo status $?) 2>&1 | cat",
                    PORTCHECK, folder / "a", PORT},
                   OFFSCREEN + Strings{"MESA_SHADER_CACHE_DISABLE=true"});
    EXPECT_THAT(result.out, HasSubstr("frame-000001.png: File too large"));
    EXPECT_THAT(result.out, testing::EndsWith("status 1\n"));
    EXPECT_EQ(folder.CountFiles(), 0);
}

TEST(PortcheckSaving, ARunWithNoFrameFailsAndBlankFramesGetAWarning)
{
    const CTempFolder folder;
    const SProcessResult none =
        CCheck({"--save-frames", folder / "a", SCENES, "compat", "immediate"}).GetResult();
    EXPECT_EQ(none.status, 1);
    EXPECT_THAT(none.err, HasSubstr("no frame was saved"));
    for (const char* option : {"--save-frames", "--compare"})
    {
        CCheck blank({option, folder / "a", HABITS, "core", "blank", "two-frames"});
        EXPECT_THAT(blank.GetResult().out, HasSubstr("every frame is blank")) << option;
    }
}

TEST(PortcheckSaving, ReadingLeavesStateAndErrorsAloneOnEveryProfile)
{
    const CVirtualDisplay display;
    const Strings& glx = display.GetEnvironment();
    const std::pair<Strings, Strings> cases[] = {
        {{"compat"}, OFFSCREEN},
        {{"compat", "samples"}, OFFSCREEN},
        {{"compat"}, glx + Strings{"MESA_GL_VERSION_OVERRIDE=2.1"}},
        {{"core"}, glx},
        {{"core", "samples"}, OFFSCREEN}, // the GLX of a newer Xvfb has no samples
        {{"es3"}, OFFSCREEN},
        {{"es2"}, OFFSCREEN + Strings{"MESA_GLES_VERSION_OVERRIDE=2.0"}}};
    const auto keepState = [](const std::string& out) {
        Strings lines = SplitLines(out);
        std::erase_if(lines, [](const std::string& line) { return !line.starts_with("errors "); });
        return lines;
    };
    for (const auto& [habits, system] : cases)
    {
        SCOPED_TRACE(testing::PrintToString(habits + system));
        const Strings command = Strings{HABITS} + habits + Strings{"obstacles"};
        const CTempFolder folder;
        std::filesystem::copy(STORED_DIR "/frames-1", folder / "a");
        CCheck check(Strings{"--compare", folder / "a", "--tolerance", "0"} + command, system);
        const Strings alone = keepState(RunProcess(command + Strings{"two-frames"}, OFFSCREEN + system).out);
        EXPECT_THAT(alone, ElementsAre(StartsWith("errors 0x50"), StartsWith("errors 0x50")));
        EXPECT_EQ(keepState(check.GetResult().out), alone);
        EXPECT_THAT(check.Query(".comparison.same"), ElementsAre("true")) << check.GetResult().err;
    }
}

TEST(PortcheckContexts, EveryRunSaysWhatItGot)
{
    const std::tuple<const char*, const char*, const char*, const char*> cases[] = {
        {"compat", "MESA_GL_VERSION_OVERRIDE=2.1", "2.1", "compatibility"},
        {"compat", "MESA_GL_VERSION_OVERRIDE=3.3COMPAT", "3.3", "compatibility"},
        {"core", "MESA_GL_VERSION_OVERRIDE=4.1", "4.1", "core"},
        {"es3", "MESA_GLES_VERSION_OVERRIDE=3.0", "3.0", "es"}};
    for (const auto& [request, setting, version, profile] : cases)
    {
        CCheck check({"--require-core", SCENES, request, "frame"}, {setting});
        EXPECT_THAT(check.Query(".context | .version, .profile, .core"),
                    ElementsAre(version, profile, profile == std::string("core") ? "true" : "false"));
        EXPECT_THAT(check.GetResult().out,
                    testing::ContainsRegex(std::string("Context: OpenGL .*") + version));
        EXPECT_EQ(check.GetResult().status, request == std::string("compat") ? 3 : 0);
    }
}

TEST(PortcheckContexts, OneThatDrewNothingDoesNotCountAndOneThatDrewDoes)
{
    const std::string draw = " program vao buffers draw;";
    CCheck trial({"--require-core", "sh", "-c", "\"$0\" core" + draw + "\"$0\" compat", SCENES});
    CCheck both({"--require-core", "sh", "-c", "\"$0\" compat" + draw + "\"$0\" core" + draw, SCENES});
    EXPECT_EQ(trial.GetResult().status, 0);
    EXPECT_THAT(trial.Query(".contexts[] | .profile, .drew"),
                ElementsAre("core", "true", "compatibility", "false"));
    EXPECT_EQ(both.GetResult().status, 3);
    EXPECT_THAT(both.Query(".context.core"), ElementsAre("false"));
}
