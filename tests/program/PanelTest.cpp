#include "Common.h"

namespace
{
const Strings STILL_VIEW = {"--time", "2026-05-10T15:00Z", "--look-at", "25,20", "--speed", "0"};

// Where the controls are in a window of 800x600.
constexpr glm::ivec2 LESSON_BUTTON{60, 30};
constexpr glm::ivec2 EARTH_BUTTON{145, 30};
constexpr glm::ivec2 STEP_2_BUTTON{140, 82};
constexpr glm::ivec2 AUTO_BUTTON{36, 132};
constexpr glm::ivec2 CORE_3_2_BUTTON{164, 132};
constexpr glm::ivec2 ES_BUTTON{252, 132};
constexpr glm::ivec2 CPP_BUTTON{36, 166};
constexpr glm::ivec2 SLICES_12_BUTTON{179, 196};
constexpr glm::ivec2 LAYERS_2_BUTTON{130, 226};
constexpr glm::ivec2 TIME_FIELD{200, 60};
constexpr glm::ivec2 PLACE_FIELD{200, 210};
constexpr glm::ivec2 CLASSIC_BUTTON{120, 246};
constexpr glm::ivec2 CLOUDS_BOX{30, 276};
constexpr glm::ivec2 WIREFRAME_BOX{152, 276};
constexpr glm::ivec2 RELIEF_BOX{30, 336};
constexpr glm::ivec2 OFFSET_FIELD{200, 372};
constexpr glm::ivec2 BACKGROUND_FIELD{200, 402};
constexpr glm::ivec2 MARKER_FIELD{200, 432};
constexpr glm::ivec2 REMOVE_BUTTON{140, 462};
constexpr glm::ivec2 COPY_BUTTON{140, 492};

// Of the main window; the Lesson page has its source here.
bool IsClearOfPanel(glm::dvec2 pixel)
{
    return pixel.x > 285;
}

// Pixels near the colour of the panel's text for errors and removed lines, or that for hints.
int CountNear(const SPicture& picture, glm::ivec3 colour, const PixelFilter& filter)
{
    return int(std::lround(SPicture::Paint(picture.size,
                                           [&](glm::dvec2 pixel) {
                                               return glm::dvec3(filter(pixel) &&
                                                                 glm::distance(picture.At(pixel) * 255.0,
                                                                               glm::dvec3(colour)) < 30);
                                           })
                               .GetMean()
                               .r *
                           picture.size.x * picture.size.y));
}
constexpr glm::ivec3 ERROR_TEXT{255, 150, 140};
constexpr glm::ivec3 HINT_TEXT{245, 210, 130};
constexpr glm::ivec3 ADDED_TEXT{140, 225, 160};
constexpr glm::ivec3 LIT_GROUND{38, 66, 116};

struct SBox
{
    glm::dvec2 size{0};
    glm::dvec2 centre{0};
    int pixels = 0;
};

// Around the pixels that have just this colour.
SBox FindBox(const SPicture& picture, glm::dvec3 colour, const PixelFilter& filter = {})
{
    glm::dvec2 low(picture.size);
    glm::dvec2 high(0);
    int pixels = 0;
    for (glm::dvec2 pixel(0.5); pixel.y < picture.size.y; ++pixel.y)
    {
        for (pixel.x = 0.5; pixel.x < picture.size.x; ++pixel.x)
        {
            if ((!filter || filter(pixel)) && glm::distance(picture.At(pixel), colour) < 0.01)
            {
                low = glm::min(low, pixel);
                high = glm::max(high, pixel);
                ++pixels;
            }
        }
    }
    return pixels > 0 ? SBox{high - low + 1.0, (low + high) / 2.0, pixels} : SBox();
}

// The chosen page's button has the height of a line of text and a little more.
double MeasureButton(const SPicture& picture)
{
    const auto isFirstRow = [](glm::dvec2 pixel) { return pixel.y < 85 && pixel.x < 90; };
    return FindBox(picture, glm::dvec3(52, 110, 190) / 255.0, isFirstRow).size.y;
}
} // namespace

class Panel : public testing::Test
{
protected:
    void Open(const Strings& options = {}, const Strings& environment = {})
    {
        m_desktop.Launch(Strings{LESSON} + STILL_VIEW + options, environment);
        m_desktop.CaptureAtRest();
    }

    void Click(glm::ivec2 pixel) const { m_desktop.Click(pixel); }

    void Fill(glm::ivec2 field, const std::string& text) const
    {
        Click(field);
        m_desktop.Run({"xdotool", "type", "--", text});
        m_desktop.Press("Return");
        m_desktop.WaitUntilIdle();
    }

    bool ShowsOnly(const Strings& options) const
    {
        const SPicture expected = Render(options);
        return m_desktop.Shows([&](const SPicture& picture) { return GetPsnr(picture, expected) > 40; });
    }

    // An open page moves Earth, so this hides the panel for a moment.
    bool ShowsEarthOf(const Strings& options) const
    {
        m_desktop.Press("Tab");
        const bool isShown = ShowsOnly(options);
        m_desktop.Press("Tab");
        return isShown;
    }

    SProcessResult Quit()
    {
        m_desktop.Press("q");
        return m_desktop.GetProgram().Wait();
    }

    CDesktop m_desktop;
};

TEST_F(Panel, OpensSmallAndTabHidesIt)
{
    Open();
    const SPicture bare = Render(STILL_VIEW);
    const SPicture shown = m_desktop.Capture();
    const auto isCorner = [](glm::dvec2 pixel) { return pixel.x < 285 && pixel.y < 85; };
    EXPECT_LT(GetPsnr(shown, bare, isCorner), 20);
    EXPECT_GT(GetPsnr(shown, bare, std::not_fn(isCorner)), 45);

    m_desktop.Press("p");
    m_desktop.Press("Tab");
    EXPECT_TRUE(ShowsOnly(STILL_VIEW));
    EXPECT_GT(GetPsnr(SPicture::Load(m_desktop.GetFolder() / "earth-0001.png"), bare), 45);
    m_desktop.Press("Tab");
    EXPECT_TRUE(m_desktop.Shows([&](const SPicture& picture) { return picture.pixels == shown.pixels; }));
    EXPECT_TRUE(m_desktop.ShowsInTitle(" 0 fps"));
}

TEST_F(Panel, ARunWithACountOfFramesHasNone)
{
    Open({"--frames", "1000000", "--look", "classic"});
    EXPECT_TRUE(ShowsOnly(STILL_VIEW + CLASSIC));
}

TEST_F(Panel, AStepThatItsProfileRejectsFailsForRealAndTheProgramLivesOn)
{
    Open();
    Click(LESSON_BUTTON);
    Click(STEP_2_BUTTON);
    ASSERT_TRUE(m_desktop.ShowsInTitle("step 2 | OpenGL Compatibility"));
    EXPECT_TRUE(ShowsEarthOf(STILL_VIEW + Strings{"--step", "2"}));

    Click(CORE_3_2_BUTTON);
    ASSERT_TRUE(m_desktop.Says("hint [client-array]"));
    EXPECT_TRUE(m_desktop.Shows([](const SPicture& picture) {
        const auto isSource = [](glm::dvec2 pixel) { return pixel.x > 290 && pixel.y > 90; };
        return picture.At({144, 450}) == BLACK && CountNear(picture, ERROR_TEXT, isSource) > 100 &&
               CountNear(picture, HINT_TEXT, isSource) > 100;
    }));
    // The same errors as with no panel, and not one more.
    const std::string bare =
        RunLesson({"--step", "2", "--profile", "3.2", "--debug-context", "--frames", "1"}).err;
    EXPECT_EQ(CountIn(m_desktop.GetProgram().GetErr(), "GL ["), CountIn(bare, "GL ["));

    Click(ES_BUTTON);
    EXPECT_TRUE(m_desktop.Says("cannot compile shaders/steps/2.vert"));
    Click(AUTO_BUTTON);
    EXPECT_TRUE(ShowsEarthOf(STILL_VIEW + Strings{"--step", "2"}));
    const SProcessResult result = Quit();
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.err, HasSubstr("starting in earth::DrawClientArrays"));
}

TEST_F(Panel, DigitsAndBracketsWalkTheStepsAndKeepTheView)
{
    Open();
    for (const auto& [key, step] : {std::pair("bracketright", "fixed"),
                                    {"bracketright", "0"},
                                    {"1", "1"},
                                    {"4", "4"},
                                    {"bracketleft", "3"},
                                    {"6", "6"},
                                    {"5", "5"}})
    {
        m_desktop.Press(key);
        const bool isLast = std::string(step) == "5";
        ASSERT_TRUE(
            m_desktop.ShowsInTitle(isLast ? "classic look | OpenGL 3.2 Core" : std::string("step ") + step));
        EXPECT_TRUE(ShowsEarthOf(STILL_VIEW + Strings{"--step", step})) << step;
    }
    const SProcessResult result = Quit();
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.err, "");
}

TEST_F(Panel, SetsEarthAndCopiesACommandThatDrawsTheSame)
{
    Open();
    Click(EARTH_BUTTON);
    // Digits, spaces and the S would be commands if they reached the viewer.
    Fill(TIME_FIELD, "2031-01-05 03:20");
    Fill(PLACE_FIELD, "33.9S 151.2E");
    Click(CLASSIC_BUTTON);
    Click(CLOUDS_BOX);
    Click(WIREFRAME_BOX);
    Click(COPY_BUTTON);
    EXPECT_EQ(m_desktop.Run({"xclip", "-o", "-selection", "clipboard"}),
              "lesson_17 --look classic --hide clouds --wireframe --look-at -33.9,151.2 "
              "--time 2031-01-05T03:20:00Z --speed 0");
    Click(WIREFRAME_BOX);
    const Strings view = {"--look",    "classic",     "--hide", "clouds",
                          "--look-at", "-33.9,151.2", "--time", "2031-01-05T03:20Z"};
    EXPECT_TRUE(ShowsEarthOf(view));

    Fill(PLACE_FIELD, "%s nowhere");
    EXPECT_GT(CountNear(m_desktop.Capture(), ERROR_TEXT, std::not_fn(IsClearOfPanel)), 50);
    EXPECT_TRUE(ShowsEarthOf(view));
    EXPECT_EQ(Quit().status, 0);
}

TEST_F(Panel, TakesAllThatIsTypedBetweenTwoFrames)
{
    Open(CLASSIC);
    Click(EARTH_BUTTON);
    Click(PLACE_FIELD);
    const std::string pid = std::to_string(m_desktop.GetProgram().GetPid());
    m_desktop.Run({"sh", "-c",
                   "kill -STOP $0; xdotool type '10.25 s 100.75 e' ; xdotool key Return; kill -CONT $0",
                   pid});
    m_desktop.WaitUntilIdle();
    EXPECT_TRUE(ShowsEarthOf(CLASSIC + Strings{"--time", "2026-05-10T15:00Z", "--look-at", "-10.25,100.75"}));
}

TEST_F(Panel, ARefusedValueStaysToBeCorrected)
{
    Open(CLASSIC);
    Click(EARTH_BUTTON);
    Fill(PLACE_FIELD, "-40,100x");
    Click(PLACE_FIELD);
    for (const char* key : {"End", "BackSpace", "Return"})
    {
        m_desktop.Press(key);
        m_desktop.WaitUntilIdle();
    }
    EXPECT_TRUE(ShowsEarthOf(CLASSIC + Strings{"--time", "2026-05-10T15:00Z", "--look-at", "-40,100"}));
    EXPECT_EQ(CountNear(m_desktop.Capture(), ERROR_TEXT, [](glm::dvec2 pixel) { return pixel.x < 280; }), 0);
}

TEST_F(Panel, FramesThePictureAndMarksPlaces)
{
    Open();
    Click(EARTH_BUTTON);
    Click(RELIEF_BOX);
    Fill(OFFSET_FIELD, "0.2,0.1");
    Fill(BACKGROUND_FIELD, "#204060");
    Fill(MARKER_FIELD, "30,31=Cairo");
    const Strings framed =
        STILL_VIEW + Strings{"--hide", "relief", "--offset", "0.2,0.1", "--background", "#204060"};
    EXPECT_TRUE(ShowsEarthOf(framed + Strings{"--marker", "30,31=Cairo"}));
    Click(COPY_BUTTON);
    EXPECT_THAT(m_desktop.Run({"xclip", "-o", "-selection", "clipboard"}), HasSubstr("30,31=Cairo"));
    Click(REMOVE_BUTTON);
    EXPECT_TRUE(ShowsEarthOf(framed));
    EXPECT_EQ(Quit().status, 0);
}

TEST_F(Panel, TakesTheMouseOnlyWhereItIs)
{
    Open(CLASSIC);
    const auto drag = [&](glm::ivec2 from, glm::ivec2 to) {
        m_desktop.MovePointer(from);
        m_desktop.Run({"xdotool", "click", "4", "mousedown", "1"});
        m_desktop.MovePointer(to);
        m_desktop.Run({"xdotool", "mouseup", "1"});
        return m_desktop.CaptureAtRest();
    };
    const SPicture before = m_desktop.Capture();
    EXPECT_GT(GetPsnr(drag({150, 60}, {400, 300}), before, IsClearOfPanel), 60);
    EXPECT_LT(GetPsnr(drag({400, 300}, {450, 300}), before, IsClearOfPanel), 25);
}

TEST_F(Panel, ShowsAShadersErrorUntilItIsMended)
{
    const CTempFolder folder;
    const std::string good = Slurp(SOURCE_DIR "/shaders/classic.frag");
    folder.Write("classic.frag", good);
    Open(CLASSIC + Strings{"--shaders", folder.GetPath()});
    const auto hasError = [](const SPicture& picture) {
        return CountNear(picture, ERROR_TEXT, [](glm::dvec2 pixel) { return pixel.x < 160; }) > 50;
    };
    EXPECT_FALSE(hasError(m_desktop.Capture()));
    folder.Write("classic.frag", Replace(good, "normalize", "typo"));
    EXPECT_TRUE(m_desktop.Shows(hasError));
    EXPECT_TRUE(ShowsEarthOf(STILL_VIEW + CLASSIC));
    folder.Write("classic.frag", good);
    EXPECT_TRUE(m_desktop.Shows(std::not_fn(hasError)));
}

TEST_F(Panel, LeavesEarthWholeAndLetsItBeDraggedWhereItIs)
{
    const CTempFolder maps;
    Open(UsePlainMaps(maps, GREEN, GREEN, BLACK) + Strings{"--step", "1"});
    const auto findWholeDisc = [&](double leastWidth) {
        SBox disc;
        EXPECT_TRUE(m_desktop.Shows([&](const SPicture& picture) {
            disc = FindBox(picture, GREEN);
            return disc.size.x > leastWidth &&
                   std::abs(disc.pixels / (M_PI / 4 * disc.size.x * disc.size.x) - 1) < 0.03;
        })) << leastWidth;
        return disc;
    };
    EXPECT_LT(findWholeDisc(200).centre.x, 285);
    Click(CPP_BUTTON);
    findWholeDisc(400);
    Click(EARTH_BUTTON);
    const SBox disc = findWholeDisc(400);

    // Half a radius of the picture is 22.9 degrees of the globe, from four radii away.
    m_desktop.MovePointer(disc.centre);
    m_desktop.Run({"xdotool", "mousedown", "1"});
    m_desktop.WaitUntilIdle();
    m_desktop.MovePointer(disc.centre + glm::dvec2(0, disc.size.y / 4));
    m_desktop.WaitUntilIdle();
    m_desktop.Run({"xdotool", "mouseup", "1"});
    Click(COPY_BUTTON);
    const std::string command = m_desktop.Run({"xclip", "-o", "-selection", "clipboard"});
    const double ray = std::atan(std::tan(std::asin(0.25)) / 2);
    EXPECT_NEAR(std::stod(command.substr(command.find("--look-at") + 9)),
                25 + glm::degrees(std::asin(4 * std::sin(ray)) - ray), 0.7);
}

TEST_F(Panel, GrowsWithTheDesktopTheOptionAndTheKeys)
{
    const auto hasScale = [&](double scale) {
        return m_desktop.Shows(
            [&](const SPicture& picture) { return std::abs(MeasureButton(picture) - 24 * scale) < 2.5; });
    };
    const CTempFolder folder;
    Open({"--step", "5", "--ui-scale", "1.2"},
         {"XENVIRONMENT=" + folder.Write("resources", "Xft.dpi: 144\n")});
    EXPECT_TRUE(hasScale(1.2));
    m_desktop.Press("ctrl+minus");
    EXPECT_TRUE(hasScale(1));
    m_desktop.Press("ctrl+0");
    EXPECT_TRUE(hasScale(1.5));
    m_desktop.Press("ctrl+plus");
    EXPECT_TRUE(hasScale(1.7));
    // The screen of 1024x768 has room for a little more than 800x600.
    const glm::ivec2 size = m_desktop.Capture().size;
    EXPECT_GT(size.x, 850);
    const Strings sized = {"--size", std::to_string(size.x) + "x" + std::to_string(size.y)};
    EXPECT_TRUE(ShowsEarthOf(STILL_VIEW + CLASSIC + sized)); // neither zoomed nor at step 0
}

TEST_F(Panel, KeysChangeTheProfileWalkTheCallsAndSaveItAll)
{
    Open({"--step", "4"});
    m_desktop.Press("c");
    EXPECT_TRUE(m_desktop.ShowsInTitle("step 4 | OpenGL 3.2 Core"));
    m_desktop.Press("c");
    EXPECT_TRUE(m_desktop.ShowsInTitle("step 4 | OpenGL Compatibility"));

    // The tab opens at glGenVertexArrays, which changes nothing; binding does.
    const auto countLitLines = [](const SPicture& picture) {
        return FindBox(picture, glm::dvec3(LIT_GROUND) / 255.0,
                       [](glm::dvec2 pixel) { return int(pixel.x) == 760; })
                   .pixels /
               14;
    };
    m_desktop.Press("j");
    EXPECT_TRUE(m_desktop.Shows([&](const SPicture& picture) { return countLitLines(picture) == 1; }));
    m_desktop.Press("j");
    EXPECT_TRUE(m_desktop.Shows([&](const SPicture& picture) { return countLitLines(picture) == 3; }));

    m_desktop.WaitUntilIdle();
    m_desktop.Press("shift+p");
    EXPECT_EQ(Quit().status, 0);
    EXPECT_EQ(countLitLines(SPicture::Load(m_desktop.GetFolder() / "earth-0001.png")), 3);
}

TEST_F(Panel, SetsTheSlicesAndTheLayers)
{
    Open({"--step", "fixed"});
    Click(SLICES_12_BUTTON);
    Click(LAYERS_2_BUTTON);
    EXPECT_TRUE(ShowsEarthOf(STILL_VIEW + Strings{"--step", "fixed", "--slices", "12", "--layers", "2"}));
}

TEST_F(Panel, VouchesOnlyForTheBuiltInShadersAndShowsThoseThatRun)
{
    const CTempFolder folder;
    const std::string builtIn = Slurp(SOURCE_DIR "/shaders/classic.frag");
    folder.Write("classic.frag", builtIn);
    Open({"--step", "5", "--shaders", folder.GetPath()});
    m_desktop.Press("v");
    m_desktop.Press("v");
    const auto isVerdict = [](glm::dvec2 pixel) { return pixel.x > 290 && pixel.y < 75; };
    EXPECT_GT(CountNear(m_desktop.CaptureAtRest(), ADDED_TEXT, isVerdict), 50);
    folder.Write("classic.frag", "#version 120\nvoid main() { gl_FragColor = vec4(1.0); }\n");
    EXPECT_TRUE(m_desktop.Shows([&](const SPicture& picture) {
        // Nearly all of the built-in text is marked as gone.
        return CountNear(picture, ADDED_TEXT, isVerdict) == 0 &&
               CountNear(picture, HINT_TEXT, isVerdict) > 50 &&
               CountNear(picture, ERROR_TEXT, IsClearOfPanel) > 1500;
    }));
}

TEST(Panels, AreTheSameOnEveryProfileWithoutAWarning)
{
    std::optional<SPicture> first;
    for (const std::string profile : {"3.2", "compat", "3.1", "3.3", "4.0", "es3", "2.1"})
    {
        const bool isMac = profile == "2.1";
        const Strings mac = {"MESA_GL_VERSION_OVERRIDE=2.1", "MESA_GLSL_VERSION_OVERRIDE=120",
                             "LD_PRELOAD=" MAC_DRIVER};
        CDesktop desktop;
        desktop.Launch(Strings{LESSON} + STILL_VIEW + Strings{"--debug-context", "--size", "400x300"} +
                           (isMac ? Strings{"--step", "2"} : CLASSIC + Strings{"--profile", profile}),
                       isMac ? mac : PinMesaTo(profile));
        if (isMac)
        {
            desktop.WaitUntilIdle();
            desktop.Click(LESSON_BUTTON); // to close that page
            // SDL does not notice that a pointer was warped off the button until it clicks.
            desktop.MovePointer({330, 200});
            desktop.Run({"xdotool", "click", "2"});
        }
        first = first ? first : desktop.CaptureAtRest();
        EXPECT_TRUE(desktop.Shows([&](const SPicture& picture) { return GetPsnr(picture, *first) > 45; }))
            << profile;
        desktop.Press("q");
        const SProcessResult result = desktop.GetProgram().Wait();
        EXPECT_EQ(result.status, 0);
        EXPECT_THAT(result.err, Not(HasSubstr("GL ["))) << profile;
    }
}

TEST_F(Panel, AProfileThatTheDriverLacksLeavesTheOldOne)
{
    Open({"--step", "2"}, {"MESA_GL_VERSION_OVERRIDE=2.1", "MESA_GLSL_VERSION_OVERRIDE=120"});
    m_desktop.Press("5");
    EXPECT_TRUE(m_desktop.Says("cannot create an OpenGL 3.2 Core context"));
    EXPECT_TRUE(ShowsEarthOf(STILL_VIEW + Strings{"--step", "2"}));
    EXPECT_EQ(Quit().status, 0);
}

TEST_F(Panel, AMapFromAPipeOutlivesItsContextAndAMissingFileLosesNothing)
{
    const CTempFolder maps;
    const std::string night = WritePlainMap(maps, GREEN);
    m_desktop.Launch(Strings{"sh", "-c", "exec \"$@\" < \"$0\"", WritePlainMap(maps, GREEN), LESSON,
                             "--day-map", "-", "--night-map", night, "--surface-map",
                             WritePlainMap(maps, BLACK), "--step", "5", "--speed", "0", "--no-panel"});
    m_desktop.Press("2");
    EXPECT_TRUE(m_desktop.ShowsInTitle("step 2"));
    EXPECT_TRUE(m_desktop.ShowsColour(GREEN));

    std::filesystem::remove(night);
    m_desktop.Press("3");
    EXPECT_TRUE(m_desktop.ShowsInTitle("step 3"));
    EXPECT_EQ(m_desktop.CaptureAtRest().AtCentre(), GREEN);
}

TEST_F(Panel, AHundredNewContextsLeakNoObject)
{
    const CTempFolder maps;
    Open(UsePlainMaps(maps, RED, RED, BLACK) + Strings{"--size", "320x120", "--step", "5"},
         WITH_SHIM + Strings{"SHIM_CENSUS=1"});
    const auto countContexts = [&](const char* words) {
        return CountIn(m_desktop.GetProgram().GetOut(), words);
    };
    for (int count = 1; count <= 100; ++count)
    {
        // Down to step fixed and up again, without end.
        m_desktop.Press((count - 1) / 6 % 2 == 0 ? "bracketleft" : "bracketright");
        ASSERT_TRUE(Eventually([&] { return countContexts("objects at the end") == count; })) << count;
    }
    EXPECT_EQ(Quit().status, 0);
    EXPECT_EQ(countContexts("objects at the end: 0\n"), 101);
}
