// tests/image holds each file format against its twin. These follow maps on to the picture.
#include "Common.h"
#include "support/Shell.h"

#include <csignal>
#include <fstream>
#include <tests/image/samples/GeoTiff.h>

namespace
{
const Strings AT_NOON =
    CLASSIC + SView{.sun = {0, 40}, .size = {64, 64}}.GetOptions() + Strings{"--time", "2026-01-01"};

glm::dvec3 PaintRamp(glm::dvec2 texel)
{
    return glm::dvec3(texel.x / 64);
}

// Every part of the globe has a colour of its own, in cells of five degrees.
glm::dvec3 PaintPlace(double longitude, double latitude)
{
    return glm::dvec3(3 * std::floor(std::fmod(longitude + 540, 360) / 5),
                      7 * std::floor((latitude + 90) / 5), 90) /
           255.0;
}

// The edges are left, top, right and bottom.
std::string WriteGeoMap(const CTempFolder& folder, glm::dvec4 edges,
                        const std::vector<std::uint16_t>& keys = {})
{
    const glm::dvec2 span(edges[2] - edges[0], edges[3] - edges[1]);
    const glm::ivec2 size = glm::abs(span) / 5.0;
    const auto getSample = [&](int x, int y, int band) {
        return std::round(255 * PaintPlace(edges[0] + span.x * (x + 0.5) / size.x,
                                           edges[1] + span.y * (y + 0.5) / size.y)[band]);
    };
    const samples::Bytes file =
        samples::WriteGeoTiff({.size = size,
                               .bandCount = 3,
                               .getSample = getSample,
                               .numberTags = samples::TagExtent(size, edges[0], edges[1], edges[2], edges[3]),
                               .keys = keys});
    return folder.Write("map.tif", std::string(file.begin(), file.end()));
}

std::string WritePlacesFrom(const CTempFolder& folder, double west,
                            const std::function<bool(glm::dvec2)>& isShown = {})
{
    const auto paint = [&](glm::dvec2 texel) {
        const glm::dvec2 place(west + 5 * texel.x, 90 - 5 * texel.y);
        return !isShown || isShown(place) ? PaintPlace(place.x, place.y) : BLACK;
    };
    return SPicture::Paint({72, 36}, paint).Save(folder / "map.png");
}

SPicture RenderDayMap(const std::string& path, const Strings& options = {}, const std::string& expected = {})
{
    return Render(AT_NOON + Strings{"--day-map", path} + options, {}, expected);
}
} // namespace

TEST(Maps, AGeoTiffIsPlacedByItsExtent)
{
    const CTempFolder folder;
    const SPicture expected = RenderDayMap(WritePlacesFrom(folder, -180));
    // From Greenwich, south up, mirrored, and with a column too many.
    for (const glm::dvec4 edges :
         {glm::dvec4(0, 90, 360, -90), {-180, -90, 180, 90}, {20, 90, -340, -90}, {0, 90, 365, -90}})
    {
        EXPECT_EQ(RenderDayMap(WriteGeoMap(folder, edges), {"--map-west", "77"}).pixels, expected.pixels)
            << edges[0];
    }
}

TEST(Maps, MapWestMovesOnlyTheUsersMaps)
{
    const CTempFolder folder;
    const SPicture expected = RenderDayMap(WritePlacesFrom(folder, -180));
    EXPECT_EQ(RenderDayMap(WritePlacesFrom(folder, 0), {"--map-west", "0"}).pixels, expected.pixels);
    EXPECT_EQ(RenderDayMap(WritePlacesFrom(folder, -30), {"--map-west", "30W"}).pixels, expected.pixels);
    EXPECT_NE(RenderDayMap(WritePlacesFrom(folder, -30)).pixels, expected.pixels);
}

TEST(Maps, ARegionLiesOnBlackAndAnotherProjectionIsRefused)
{
    const CTempFolder folder;
    const auto isInside = [](glm::dvec2 place) {
        return place.x > -20 && place.x < 30 && place.y > -10 && place.y < 45;
    };
    EXPECT_EQ(RenderDayMap(WriteGeoMap(folder, {340, 45, 390, -10}), {},
                           "covers only a region, longitudes 340 to 390 and latitudes -10 to 45")
                  .pixels,
              RenderDayMap(WritePlacesFrom(folder, -180, isInside)).pixels);
    const std::string mercator = WriteGeoMap(folder, {-180, 90, 180, -90}, {1024, 0, 1, 1, 3072, 0, 1, 3857});
    ExpectFailure(RunLesson({"--day-map", mercator, "--screenshot", folder / "a.png"}), 1,
                  {mercator, "another projection (EPSG:3857)", "gdalwarp"});
}

TEST(Maps, ComeThroughAPipe)
{
    const CTempFolder folder;
    const SPicture expected = RenderDayMap(WritePlacesFrom(folder, -180));
    WriteGeoMap(folder, {0, 90, 360, -90});
    for (const char* script : {R"(cat map.tif | "$@" --day-map -)", R"("$@" --day-map - < map.png)",
                               R"(mkfifo fifo; cat map.png > fifo & "$@" --day-map fifo)"})
    {
        std::filesystem::remove(folder / "a.png");
        const SProcessResult result = RunInShell(script, AT_NOON + Strings{"--screenshot", "a.png"}, folder);
        ASSERT_EQ(result.status, 0) << script << result.err;
        EXPECT_EQ(SPicture::Load(folder / "a.png").pixels, expected.pixels) << script;
    }
}

TEST(Maps, ABadPipeIsRefusedWithoutWaitingForItsEnd)
{
    const CTempFolder folder;
    const std::pair<std::string, std::string> cases[] = {
        {"yes", "not an image"},
        {"(echo P6 20000 20000 255; yes)", "300 megapixels"},
        {"head -c 3000 '" SOURCE_DIR "/res/day.jpg'", "truncated"},
        {"true", "empty"}};
    for (const auto& [source, cause] : cases)
    {
        ExpectFailure(
            RunInShell(source + R"( | "$@")", {"--night-map", "-", "--screenshot", "a.png"}, folder), 1,
            {"the standard input", cause});
    }
    ExpectFailure(RunLesson({"--day-map", "-", "--water-map", "-"}), 2, {"only one map"});
}

// A map from a silent pipe is one that takes for ever to load.
TEST(Maps, CtrlCDoesNotWaitForAMap)
{
    const CTempFolder folder;
    ASSERT_EQ(RunProcess({"mkfifo", folder / "fifo"}).status, 0);
    for (const Strings& options : {Strings{"--screenshot", folder / "a.png", "--day-map"},
                                   {"--screenshot", folder / "a.png", "--height-map"},
                                   {"--frames", "1", "--height-map"}})
    {
        CProcess process(Strings{LESSON} + options + Strings{folder / "fifo"}, NO_DISPLAY);
        const std::ofstream silent(folder / "fifo"); // opens once the program is reading
        process.Signal(SIGINT);
        ExpectFailure(process.Wait(), 1, {"interrupted"});
    }
}

TEST(Maps, LoadFromAnyNameAndAtAnOddWidth)
{
    const CTempFolder folder;
    const glm::dvec3 colour = glm::dvec3(40, 120, 200) / 255.0;
    const std::string path =
        SPicture::Paint({13, 7}, [&](glm::dvec2) { return colour; }).Save(folder / "Карта 100%s %n.JPG");
    const SPicture picture = Render(AT_NOON + Strings{"--day-map", path, "--night-map", path, "--surface-map",
                                                      WritePlainMap(folder, BLACK)});
    EXPECT_LT(glm::distance(picture.AtCentre(), colour), 0.005);
}

TEST(Maps, CloudsAndWaterOfAnySizeEqualThePackedMap)
{
    const CTempFolder folder;
    const std::string clouds = SPicture::Paint({64, 32}, PaintRamp).Save(folder / "clouds.png");
    const std::string water = WritePlainMap(folder, glm::dvec3(0.6));
    const auto paintBoth = [](glm::dvec2 texel) { return glm::dvec3(PaintRamp(texel).r, 0.6, 0); };
    const std::string both = SPicture::Paint({64, 32}, paintBoth).Save(folder / "both.png");
    const SPicture packed = Render(AT_NOON + Strings{"--surface-map", both});
    EXPECT_EQ(Render(AT_NOON + Strings{"--cloud-map", clouds, "--water-map", water}).pixels, packed.pixels);
    EXPECT_EQ(
        Render(AT_NOON + Strings{"--cloud-map", clouds, "--surface-map", WritePlainMap(folder, {1, 0.6, 0})})
            .pixels,
        packed.pixels);
    EXPECT_NE(Render(AT_NOON).pixels, packed.pixels);
}

TEST(Maps, HiddenCloudsEqualAClearSky)
{
    const CTempFolder folder;
    EXPECT_EQ(
        Render(USUAL_VIEW + Strings{"--hide", "clouds", "--surface-map", WritePlainMap(folder, {1, 1, 0})})
            .pixels,
        Render(USUAL_VIEW + Strings{"--surface-map", WritePlainMap(folder, GREEN)}).pixels);
}

TEST(Maps, AnOddShapeOrAHugeSideIsUsedWithANote)
{
    const CTempFolder folder;
    const auto render = [&](glm::ivec2 size, const std::string& note) {
        const std::string map = SPicture::Paint(size, [](glm::dvec2) { return RED; }).Save(folder / "a.png");
        return Render(AT_NOON + Strings{"--day-map", map, "--night-map", map, "--surface-map",
                                        WritePlainMap(folder, BLACK)},
                      {}, map + note);
    };
    EXPECT_EQ(render({30, 30}, " is 30x30, not 2:1").AtCentre(), RED);
    const std::string limit = QueryJson(RunLesson({"--info"}).out, ".max_texture_size");
    const int width = 2 * std::stoi(limit);
    EXPECT_EQ(render({width, 8}, " is " + std::to_string(width) + "x8; scaling it down to " + limit + "x4")
                  .AtCentre(),
              RED);
}

TEST(Maps, ABadFileGetsItsPathAndCause)
{
    const CTempFolder folder;
    const std::string jpeg = Slurp(SOURCE_DIR "/res/night.jpg");
    const std::vector<Strings> cases = {
        {"--day-map", folder / "absent.png", "No such file"},
        {"--night-map", folder.Write("nothing.png", ""), "empty"},
        {"--surface-map", folder.Write("page.png", "<html>Not found</html>"), "not an image"},
        {"--cloud-map", folder.Write("half.jpg", jpeg.substr(0, jpeg.size() / 2)), "truncated"},
        {"--water-map", folder.GetPath(), "folder"},
    };
    for (const Strings& row : cases)
    {
        const SProcessResult result = RunLesson({row[0], row[1], "--screenshot", folder / "out.png"});
        ExpectFailure(result, 1, {row[1], row[2]});
        EXPECT_EQ(CountIn(result.err, "\n"), 1);
    }
    EXPECT_FALSE(std::filesystem::exists(folder / "out.png"));
}

TEST(Maps, ADroppedImageBecomesTheDayMapUnlessItIsBad)
{
    const CTempFolder folder;
    const auto drop = [&](const std::string& path) {
        std::filesystem::rename(folder.Write("draft", path), folder / "drop");
    };
    CDesktop desktop;
    desktop.Launch(Strings{LESSON, "--no-panel", "--speed", "0"} + CLASSIC + SView().GetOptions() +
                       UsePlainMaps(folder, RED, BLACK, BLACK),
                   WITH_SHIM + Strings{"SHIM_DROP=" + folder / "drop"});
    ASSERT_TRUE(desktop.ShowsColour(RED));
    drop(WritePlainMap(folder, BLUE));
    ASSERT_TRUE(desktop.ShowsColour(BLUE));
    drop(folder.Write("notes.txt", "not a map"));
    ASSERT_TRUE(desktop.Says("notes.txt"));
    desktop.Press("Right");
    EXPECT_GT(desktop.CaptureAtRest().AtCentre().b, 0.5);
}
