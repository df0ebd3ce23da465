// The maps are loaded as fine as the view needs, and no finer.
#include "Common.h"
#include "support/Shell.h"

#include <filesystem>

namespace
{
const Strings WATCH_MAPS = WITH_SHIM + Strings{"SHIM_MAPS=1"};
const Strings OVER_ASIA = {"--time", "2026-05-10T11:30Z", "--look-at", "33,85"};
// Ten turns of the wheel, each of which divides the height by 1.2.
const Strings ZOOMED = {"--distance", std::to_string(1 + 3 / std::pow(1.2, 10))};

std::string ListTextures(const Strings& options)
{
    const CTempFolder folder;
    return RunLesson(options + Strings{"--screenshot", folder / "a.png"}, WATCH_MAPS).out;
}

// A shader that counts texels gets the maps whole. These only speak of it.
Strings UseWholeMaps(const CTempFolder& folder)
{
    CopyShaders(folder);
    for (const char* name : {"classic.frag", "real/earth.frag"})
    {
        folder.Write(name, Slurp(folder / name) + "// textureSize\n");
    }
    return {"--shaders", folder.GetPath()};
}

std::string CopyDayMap(const CTempFolder& folder)
{
    return folder.Write("day.jpg", Slurp(SOURCE_DIR "/res/day.jpg"));
}
} // namespace

class Detail : public testing::Test
{
protected:
    void Open(const Strings& options, const Strings& environment = {})
    {
        m_options = OVER_ASIA + Strings{"--size", "320x240"} + options;
        m_desktop.Launch(Strings{LESSON, "--no-panel", "--speed", "0"} + m_options, environment);
        ASSERT_TRUE(ShowsScreenshot({}));
    }

    void ZoomIn() const
    {
        m_desktop.MovePointer({160, 120});
        m_desktop.Run({"xdotool", "click", "--repeat", "10", "--delay", "1", "4"});
    }

    bool ShowsScreenshot(const Strings& options) const
    {
        const SPicture expected = Render(m_options + options);
        return m_desktop.Shows([&](const SPicture& picture) { return GetPsnr(picture, expected) >= 48; });
    }

    CTempFolder m_maps;
    CDesktop m_desktop;
    Strings m_options;
};

TEST(MapDetail, FollowsTheSizeAndTheDistance)
{
    EXPECT_THAT(ListTextures({"--size", "800x600"}),
                AllOf(HasSubstr("2048x1024"), HasSubstr("1536x768"), Not(HasSubstr("4096x2048"))));
    EXPECT_THAT(ListTextures({"--size", "400x300"}),
                AllOf(HasSubstr("1024x512"), Not(HasSubstr("2048x1024"))));
    const CTempFolder folder;
    for (const Strings& options : {Strings{"--distance", "1.3"}, Strings{"--fov", "2"}, UseWholeMaps(folder)})
    {
        EXPECT_EQ(CountIn(ListTextures(options + Strings{"--size", "400x300"}), "4096x2048"), 2)
            << options[0];
    }
}

TEST(MapDetail, LosesNothingThatTheViewCouldShow)
{
    const CTempFolder folder;
    const Strings whole = UseWholeMaps(folder);
    const Strings night = {"--time", "2026-05-10T23:30Z", "--look-at", "45,15"};
    const Strings pole = {"--time", "2026-06-21T12:00Z", "--look-at", "90,0"};
    for (const Strings& view : {OVER_ASIA, night, pole, OVER_ASIA + CLASSIC, night + CLASSIC, pole + CLASSIC})
    {
        // The second is close to the largest at which the day map is halved twice.
        for (const char* size : {"400x300", "440x332"})
        {
            const Strings options = view + Strings{"--size", size};
            EXPECT_GE(GetPsnr(Render(options), Render(options + whole)), 44) << view[3] << " at " << size;
        }
    }
    const Strings close = OVER_ASIA + Strings{"--size", "400x300", "--distance", "1.3"};
    EXPECT_EQ(Render(close).pixels, Render(close + whole).pixels);
}

TEST(MapDetail, OfAUsersJpegIsThatOfTheBuiltInOne)
{
    const CTempFolder folder;
    const SPicture builtIn = Render(USUAL_VIEW);
    EXPECT_EQ(Render(USUAL_VIEW + Strings{"--day-map", CopyDayMap(folder)}).pixels, builtIn.pixels);
    const Strings options = USUAL_VIEW + Strings{"--screenshot", "a.png"};
    ASSERT_EQ(RunInShell(R"(cat day.jpg | "$@" --day-map -)", options, folder).status, 0);
    EXPECT_EQ(SPicture::Load(folder / "a.png").pixels, builtIn.pixels);

    // The shader is read later than the map, which must then be decoded again from what the pipe brought.
    const CTempFolder shaders;
    const Strings whole = UseWholeMaps(shaders);
    ASSERT_EQ(RunInShell(R"(cat day.jpg | "$@" --day-map -)", options + whole, folder).status, 0);
    EXPECT_EQ(SPicture::Load(folder / "a.png").pixels, Render(USUAL_VIEW + whole).pixels);
}

TEST_F(Detail, FadesInAfterAZoom)
{
    Open({}, WATCH_MAPS);
    EXPECT_THAT(m_desktop.GetProgram().GetOut(), Not(ContainsRegex("finest level [1-3]")));
    ZoomIn();
    EXPECT_TRUE(ShowsScreenshot(ZOOMED));
    m_desktop.WaitUntilIdle();
    EXPECT_THAT(m_desktop.GetProgram().GetOut(),
                AllOf(ContainsRegex("finest level [1-3]\\."), testing::EndsWith("finest level 0.00\n")));
}

TEST_F(Detail, GrowsInTheStepWithNoShader)
{
    Open({"--step", "fixed"});
    ZoomIn();
    EXPECT_TRUE(ShowsScreenshot(ZOOMED));
}

TEST_F(Detail, IsThereAtOnceForTheScreenshotKey)
{
    Open({});
    m_desktop.Run({"xdotool", "windowsize", "--sync", m_desktop.GetWindow(), "700", "500", "key", "p"});
    ASSERT_TRUE(Eventually([&] { return CountIn(m_desktop.GetProgram().GetOut(), ".png") == 1; }));
    EXPECT_GE(GetPsnr(SPicture::Load(m_desktop.GetFolder() / "earth-0001.png"),
                      Render(OVER_ASIA + Strings{"--size", "700x500"})),
              55);
}

TEST_F(Detail, StaysWhenItsFileHasGone)
{
    Open(CLASSIC + Strings{"--day-map", CopyDayMap(m_maps)});
    std::filesystem::remove(m_maps / "day.jpg");
    ZoomIn();
    EXPECT_TRUE(m_desktop.Says("day.jpg"));
    EXPECT_TRUE(m_desktop.Says("The map stays as coarse as it was."));
    m_desktop.Press("Home");
    const SPicture expected = Render(OVER_ASIA + CLASSIC + Strings{"--size", "320x240"});
    EXPECT_TRUE(m_desktop.Shows([&](const SPicture& picture) { return GetPsnr(picture, expected) >= 48; }));
    EXPECT_EQ(CountIn(m_desktop.GetProgram().GetErr(), "stays as coarse"), 1);
}

TEST_F(Detail, OutlivesAChangeOfContextWithoutItsFile)
{
    Open({"--day-map", CopyDayMap(m_maps), "--profile", "es3"});
    const SPicture before = m_desktop.CaptureAtRest();
    std::filesystem::remove(m_maps / "day.jpg");
    for (const char* profile : {"Compatibility", "3.2"})
    {
        m_desktop.Press("c");
        ASSERT_TRUE(m_desktop.ShowsInTitle(profile)) << m_desktop.GetTitle();
        m_desktop.WaitUntilIdle();
        EXPECT_GE(GetPsnr(m_desktop.CaptureAtRest(), before), 55) << profile;
    }
    EXPECT_EQ(m_desktop.GetProgram().GetErr(), "");
}
