#include "Common.h"

#include <set>
#include <sstream>

namespace
{
Strings UseStep(int step)
{
    return {"--step", std::to_string(step)};
}
} // namespace

TEST(Steps, AllDrawThePictureOfStep5)
{
    for (const Strings& scene : {USUAL_VIEW, SView{{80, 170}, {20, 120}, 2, 60}.GetOptions() +
                                                 Strings{"--msaa", "4", "--time", "2026-01-01"}})
    {
        const SPicture last = Render(scene + UseStep(5));
        EXPECT_EQ(last.pixels, Render(scene + CLASSIC).pixels);
        for (const int step : {0, 1, 2, 3, 4, 6})
        {
            // Without a debug context, any GL error would end the run.
            const double psnr = GetPsnr(Render(scene + UseStep(step), PinMesaTo("compat")), last);
            std::cout << psnr << " dB\n";
            EXPECT_GE(psnr, 50) << step;
        }
    }
}

TEST(Steps, Step6DrawsTheSameOnEveryProfileAndUnderAWireframe)
{
    // In its second frame the sphere's VAO must have outlived the wireframe's draw.
    const auto drawTwice = [](const Strings& options, const Strings& environment) {
        const CTempFolder folder;
        const SProcessResult result = RunLesson(
            USUAL_VIEW + options + Strings{"--wireframe", "--frames", "2", "--screenshot", folder / "%d.png"},
            environment);
        EXPECT_EQ(result.status, 0) << result.err;
        return SPicture::Load(folder / "1.png");
    };
    const SPicture expected = drawTwice(UseStep(5), {});
    for (const std::string& profile : PROFILES)
    {
        EXPECT_GE(
            GetPsnr(drawTwice(UseStep(6) + Strings{"--profile", profile}, PinMesaTo(profile)), expected), 50)
            << profile;
    }
}

TEST(Steps, EachLayerOfStepFixedAddsItsTermOfTheFormula)
{
    // At the centre the sun stands 60 degrees from the zenith, so d is a half.
    const CTempFolder maps;
    const double d = 0.5;
    const double cloud = 0.4;
    const Strings options =
        UsePlainMaps(maps, RED, BLUE, {cloud, 0, 0}) +
        Strings{"--size", "101x101", "--look-at", "0,0", "--sun", "0,60", "--step", "fixed", "--layers"};
    const glm::dvec3 lit = glm::mix(RED, d * WHITE, cloud);
    int layers = 0;
    for (const glm::dvec3 expected : {RED, lit, lit * d, glm::mix(BLUE, lit, d)})
    {
        EXPECT_LT(glm::distance(Render(options + Strings{std::to_string(++layers)}).AtCentre(), expected),
                  0.02)
            << layers;
    }
    const Strings sea =
        UsePlainMaps(maps, BLACK, BLACK, GREEN) +
        Strings{"--size", "101x101", "--look-at", "0,0", "--sun", "0,0", "--step", "fixed", "--layers"};
    EXPECT_EQ(Render(sea + Strings{"4"}).AtCentre(), BLACK);
    EXPECT_GT(Render(sea + Strings{"5"}).AtCentre().r, 0.9);
}

TEST(Steps, OnACoarseMeshLightByVertexAndByPixelPart)
{
    // The centre lies midway between two vertices, 45 degrees to either side, and faces the sun.
    const CTempFolder maps;
    const Strings options =
        UsePlainMaps(maps, WHITE, BLACK, BLACK) +
        Strings{"--size", "201x201", "--look-at", "0,45", "--sun", "0,45", "--slices", "4", "--step"};
    EXPECT_NEAR(Render(options + Strings{"fixed"}).AtCentre().r, std::sqrt(0.5), 0.02);
    for (const char* step : {"0", "5", "6"})
    {
        EXPECT_NEAR(Render(options + Strings{step}).AtCentre().r, 1, 0.02) << step;
    }
}

TEST(Steps, RefuseOptionsThatWouldDoNothing)
{
    ExpectFailure(RunLesson({"--step", "2", "--layers", "3"}), 2, {"--layers", "--step fixed"});
    ExpectFailure(RunLesson({"--step", "fixed", "--layers", "6"}), 2, {"--layers", "1 to 5"});
    ExpectFailure(RunLesson({"--look", "real", "--slices", "8"}), 2, {"--slices", "classic look"});
    ExpectFailure(RunLesson({"--slices", "3"}), 2, {"--slices", "4 to 512"});
}

TEST(Steps, FailOnCoreAtWhatTheNextStepRemoves)
{
    const std::vector<Strings> expected = {
        {"lesson_17/steps/LegacyMatrices.cpp", "glMatrixMode", "matrix-stack", "matrices"},
        {"lesson_17/steps/LegacyLight.cpp", "glLightfv", "fixed-lighting", "lights-and-materials"},
        {"lesson_17/steps/LegacyArrays.cpp", "glEnableClientState", "client-array", "buffer-objects"},
        {"libchapter3/shader/VertexAttribute.cpp", "glVertexAttribPointer", "no-vao",
         "the-vertex-array-object"},
    };
    const Strings onCore = {"--profile", "3.2", "--debug-context", "--frames", "1"};
    for (int step = 0; step < 4; ++step)
    {
        const SProcessResult result = RunLesson(UseStep(step) + onCore, PinMesaTo("3.2"));
        EXPECT_EQ(result.status, 3);
        const size_t start = result.err.find("GL [");
        const std::string first = result.err.substr(start, result.err.find("GL [", start + 1) - start);
        const Strings& row = expected[step];
        const int line = FindLine(Slurp(SOURCE_DIR "/" + row[0]), row[1]);
        EXPECT_THAT(first,
                    AllOf(HasSubstr("call: " + row[1]),
                          HasSubstr(row[0] + ":" + std::to_string(line) + ")\n  #1"),
                          HasSubstr("hint [" + row[2] + "]"), HasSubstr("docs/tutorial.md#" + row[3])));
    }
    for (const int step : {4, 5, 6})
    {
        const SProcessResult result = RunLesson(UseStep(step) + onCore, PinMesaTo("3.2"));
        EXPECT_EQ(result.status, 0);
        EXPECT_THAT(result.err, Not(HasSubstr("GL [")));
    }
}

TEST(Steps, TheFixedPipelineComesCloseToStep5)
{
    // Half, full, three crescents over the Pacific, a pole and a low orbit.
    for (const SView& view :
         {SView{{30, 12}, {18, -83}}, SView{{25, -70}, {18, -83}}, SView{{0, 170}, {0, -100}},
          SView{{0, 150}, {0, -100}}, SView{{0, 130}, {0, -100}}, SView{{85, 0}, {18, -83}, 2, 60},
          SView{{10, -50}, {18, -43}, 1.2}})
    {
        const Strings scene = view.GetOptions() + Strings{"--time", "2026-01-01"};
        const double psnr =
            GetPsnr(Render(scene + Strings{"--step", "fixed"}, PinMesaTo("compat")),
                    Render(scene + UseStep(5)), [&](glm::dvec2 pixel) { return view.GetMiss(pixel) < 1; });
        std::cout << psnr << " dB\n";
        EXPECT_GE(psnr, 30);
    }
}

TEST(Steps, TheFixedPipelineFailsOnCoreWithLineAndHint)
{
    const SProcessResult result = RunLesson(
        {"--step", "fixed", "--profile", "3.2", "--debug-context", "--frames", "1"}, PinMesaTo("3.2"));
    const int line = FindLine(Slurp(SOURCE_DIR "/lesson_17/steps/FixedLook.cpp"), "glGenLists");
    ExpectFailure(result, 3,
                  {"FixedLook.cpp:" + std::to_string(line) + ")", "hint [display-list]",
                   "hint [immediate-mode]", "hint [fixed-lighting]", "hint [texture-environment]",
                   "hint [texture-enable]"});
}

TEST(Steps, TheFixedPipelineUsesNoShader)
{
    const SProcessResult result = RunLesson({"--step", "fixed", "--frames", "1", "--debug-context=all"});
    EXPECT_EQ(result.status, 0) << result.err;
    const CTempFolder folder;
    for (const char* name : {"edge.vert.glsl", "classic.vert"})
    {
        folder.Write(name, "broken");
    }
    const Strings fixed = USUAL_VIEW + Strings{"--step", "fixed"};
    EXPECT_EQ(Render(fixed + Strings{"--shaders", folder.GetPath()}).pixels, Render(fixed).pixels);
}

TEST(Steps, AreListed)
{
    EXPECT_THAT(RunLesson({"--list-steps"}).out,
                ContainsRegex("\nfixed .*glBegin.*\n0 .*legacy.*\n1 .*Matrices.*\n2 .*light0.*\n3 "
                              ".*buffer.*\n4 .*VAO.*\n5 .*1.50.*\n6 .*uniform buffer"));
}

TEST(Steps, ShrinkTheListOfPortcheckToNothing)
{
    const Strings gone = {"", "glMatrixMode", "glLightfv", "glVertexPointer", "draw with no VAO", "varying"};
    std::set<std::string> before;
    for (int step = 0; step <= 5; ++step)
    {
        const std::string portcheck = BIN_DIR "/portcheck";
        const SProcessResult result = RunProcess(
            Strings{portcheck, "--json", "-", "--", LESSON, "--frames", "1"} + UseStep(step), NO_DISPLAY);
        EXPECT_EQ(result.status, step < 5 ? 3 : 0) << result.err;
        std::istringstream lines(QueryJson(result.out, "\"-\", .findings[].name"));
        std::set<std::string> names;
        for (std::string name; std::getline(lines, name);)
        {
            names.insert(name);
        }
        if (step > 0)
        {
            EXPECT_LT(names.size(), before.size()) << step;
            EXPECT_TRUE(before.contains(gone[step]) && !names.contains(gone[step])) << step;
        }
        before = names;
    }
    EXPECT_THAT(before, testing::ElementsAre("-"));
}
