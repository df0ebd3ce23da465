#include "Common.h"

class Profile : public testing::TestWithParam<std::string>
{
protected:
    Strings m_options = {"--profile", GetParam()};
    Strings m_pinned = PinMesaTo(GetParam());
};

TEST_P(Profile, GivesTheContextThatWasAskedFor)
{
    const bool isCore = GetParam() != "compat" && GetParam() != "es3";
    const std::string core = isCore ? "[true,true," : "[false,false,";
    const std::string flags = "[.core, .forward_compatible, .debug]";
    // Unpinned, so that the flags come from the request and not from the override.
    EXPECT_EQ(QueryJson(RunLesson(m_options + Strings{"--info"}).out, flags), core + "false]");
    EXPECT_EQ(QueryJson(RunLesson(m_options + Strings{"--info", "--debug-context"}).out, flags),
              core + "true]");
    EXPECT_THAT(QueryJson(RunLesson(m_options + Strings{"--info"}, m_pinned).out, ".gl_version"),
                StartsWith(isCore                ? GetParam()
                           : GetParam() == "es3" ? "OpenGL ES 3.0"
                                                 : "3.2 (Compat"));
}

TEST_P(Profile, DrawsTheSamePictureWithoutAWarning)
{
    const CTempFolder folder;
    // The sun and stars are in the third view.
    for (const Strings& scene :
         {USUAL_VIEW + CLASSIC, USUAL_VIEW + Strings{"--msaa", "4", "--wireframe"},
          SView{{0, 0}, {10, 160}, 4, 60}.GetOptions() + Strings{"--time", "2026-01-01"}})
    {
        const SProcessResult result = RunLesson(
            scene + m_options + Strings{"--debug-context", "--screenshot", folder / "a.png"}, m_pinned);
        ASSERT_EQ(result.status, 0) << result.err;
        EXPECT_EQ(result.err, "debug output: GL_KHR_debug, synchronous\n");
        EXPECT_GE(GetPsnr(SPicture::Load(folder / "a.png"), Render(scene)), 55);
    }
}

TEST_P(Profile, RunsInARealWindowAndLeavesNoObjectBehind)
{
    const CVirtualDisplay display;
    const SProcessResult result =
        RunLesson(m_options + Strings{"--frames", "2", "--wireframe", "--debug-context"},
                  m_pinned + display.GetEnvironment() + WITH_SHIM + Strings{"SHIM_CENSUS=1"});
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.err, "debug output: GL_KHR_debug, synchronous\n");
    EXPECT_THAT(result.out, ContainsRegex("^(objects in a frame: [1-9][0-9]\n){2}objects at the end: 0\n$"));
}

INSTANTIATE_TEST_SUITE_P(, Profile, testing::ValuesIn(PROFILES), NameAfterText);

TEST(Drivers, SayWhatWasAskedForAndWhatThereIs)
{
    const Strings old = {"MESA_GL_VERSION_OVERRIDE=2.1", "MESA_GLSL_VERSION_OVERRIDE=120"};
    const CVirtualDisplay display;
    ExpectFailure(RunLesson({"--info"}, old), 1, {"OpenGL 3.2 Core", "offers OpenGL 2.1"});
    ExpectFailure(RunLesson({}, old + display.GetEnvironment()), 1, {"OpenGL 3.2 Core", "offers OpenGL 2.1"});
    ExpectFailure(
        RunLesson({"--info", "--step", "0"}, old + Strings{"MESA_EXTENSION_OVERRIDE=-GL_ARB_texture_rg"}), 1,
        {"offers OpenGL 2.1", "without GL_ARB_texture_rg"});
    ExpectFailure(RunLesson({"--info"}, {"__EGL_VENDOR_LIBRARY_FILENAMES=/nowhere"}), 1,
                  {"no OpenGL at all"});
    ExpectFailure(RunLesson({"--info", "--profile", "es3"}, WITH_SHIM + Strings{"SHIM_FAULT=context"}), 1,
                  {"OpenGL ES 3.0", "(reason 1; then: reason 2)"});
}

// With no display, since Xvfb has multisampled visuals only with an older Mesa.
TEST(Drivers, FallBackWhenTheSamplesAreNotThere)
{
    const Strings options = CLASSIC + Strings{"--size", "64x48", "--benchmark", "1", "--msaa"};
    const SProcessResult given = RunLesson(options + Strings{"4"});
    EXPECT_EQ(QueryJson(given.out, ".samples"), "4");
    EXPECT_EQ(given.err, "");

    // The most that llvmpipe has is 4 in Mesa 22, and 8 in Mesa 26.
    const SProcessResult fewer = RunLesson(options + Strings{"64"});
    const std::string most = QueryJson(fewer.out, ".samples");
    EXPECT_THAT(most, testing::AnyOf("4", "8"));
    EXPECT_THAT(fewer.err, HasSubstr("64x multisampling is not available; using " + most + "x"));

    // Mesa's softpipe has no multisampled visual.
    const CVirtualDisplay display;
    const SProcessResult none =
        RunLesson(options + Strings{"4"}, display.GetEnvironment() + Strings{"GALLIUM_DRIVER=softpipe"});
    EXPECT_EQ(QueryJson(none.out, ".samples"), "0");
    EXPECT_THAT(none.err, HasSubstr("4x multisampling is not available"));
}

TEST(Drivers, SoftpipeDrawsWhatLlvmpipeDoes)
{
    for (const Strings& scene : {USUAL_VIEW + CLASSIC, USUAL_VIEW})
    {
        EXPECT_GE(GetPsnr(Render(scene, {"GALLIUM_DRIVER=softpipe"}), Render(scene)), 40);
    }
}

TEST(Drivers, EndClearlyWhenOutOfMemoryOrLost)
{
    for (const Strings& options : {CLASSIC, CLASSIC + Strings{"--debug-context"}})
    {
        const Strings frames = options + Strings{"--frames", "1000000"};
        ExpectFailure(RunLesson(frames, WITH_SHIM + Strings{"SHIM_FAULT=memory"}), 3, {"out of memory"});
        ExpectFailure(RunLesson(frames, WITH_SHIM + Strings{"SHIM_FAULT=lost"}), 3, {"context was lost"});
    }
}

class Wayland : public testing::Test
{
protected:
    // Returns the environment for a client.
    Strings StartWeston(const Strings& options)
    {
        const Strings session = {"XDG_RUNTIME_DIR=" + m_folder.GetPath()};
        m_weston.emplace(Strings{"weston", "--backend=headless-backend.so", "--no-config", "--socket=test",
                                 "--use-pixman"} +
                             options,
                         NO_DISPLAY + session);
        EXPECT_TRUE(Eventually([&] { return std::filesystem::exists(m_folder / "test"); }))
            << m_weston->GetErr();
        // SDL 2.26 never frees a Wayland window's decorations.
        return session + Strings{"WAYLAND_DISPLAY=test", "ASAN_OPTIONS=detect_leaks=0"};
    }

    CTempFolder m_folder;
    std::optional<CProcess> m_weston;
};

TEST_F(Wayland, TheWindowGetsEveryPixelOfAHiDpiScreen)
{
    const Strings session = StartWeston({"--scale=2", "--modules=" WESTON_SEAT});
    for (const char* profile : {"3.2", "es3"})
    {
        const SProcessResult result =
            RunLesson({"--size", "300x200", "--debug-context", "--profile", profile},
                      session + WITH_SHIM + Strings{"SHIM_FRAMES=20"});
        EXPECT_EQ(result.status, 0) << result.err;
        EXPECT_THAT(result.out, StartsWith("wayland 600x400"));
    }
    EXPECT_EQ(Render(USUAL_VIEW + Strings{"--debug-context"}, session, "GL_KHR_debug").pixels,
              Render(USUAL_VIEW).pixels);
}

// Weston, like GNOME, draws no frames. libdecor's plug-in makes one of subsurfaces.
TEST_F(Wayland, TheWindowHasAFrame)
{
    const SProcessResult result = RunLesson(CLASSIC + Strings{"--size", "300x200"},
                                            StartWeston({"--modules=" WESTON_SEAT}) + WITH_SHIM +
                                                Strings{"SHIM_FRAMES=5", "WAYLAND_DEBUG=client"});
    EXPECT_EQ(result.status, 0);
    EXPECT_GT(CountIn(result.err, "get_subsurface"), 0);
}

TEST_F(Wayland, IsPreferredToXWayland)
{
    const CVirtualDisplay display;
    const SProcessResult result =
        RunLesson(CLASSIC + Strings{"--size", "64x48"},
                  display.GetEnvironment() + StartWeston({"--modules=" WESTON_SEAT}) + WITH_SHIM +
                      Strings{"SDL_VIDEODRIVER", "SHIM_FRAMES=2"});
    EXPECT_THAT(result.out, StartsWith("wayland 64x48")) << result.err;
}

TEST_F(Wayland, ACompositorWithNoSeatCrashesNothing)
{
    const Strings session = StartWeston({});
    for (const char* driver : {"SDL_VIDEODRIVER", "SDL_VIDEODRIVER=wayland"})
    {
        const SProcessResult result = RunLesson({"--frames", "2"}, session + Strings{driver});
        EXPECT_EQ(result.status, 0) << result.err;
    }
}

TEST(Drivers, AWindowWithNoDisplayIsAnErrorThatNamesTheWayOut)
{
    ExpectFailure(RunLesson({}), 1, {"no display", "--screenshot"});
}
