#include "portcheck/frames/Compare.h"

#include <gtest/gtest.h>
#include <random>

using namespace portcheck;
using namespace portcheck::frames;

namespace
{
constexpr int WIDTH = 200;
constexpr int HEIGHT = 150;

template <class Level>
SPicture Paint(Level getLevel)
{
    SPicture picture = {WIDTH, HEIGHT};
    for (int i = 0; i < WIDTH * HEIGHT; ++i)
    {
        picture.rgb.insert(picture.rgb.end(), {40, 80, static_cast<uint8_t>(getLevel(i % WIDTH, i / WIDTH))});
    }
    return picture;
}

SPicture PaintDisc(double centreX)
{
    return Paint(
        [=](int x, int y) { return (x - centreX) * (x - centreX) + (y - 75) * (y - 75) < 2500 ? 200 : 20; });
}

bool Passes(const SPicture& first, const SPicture& second, const char* tolerance)
{
    return Compare(first, second, ParseTolerance(tolerance).value()).isSame;
}
} // namespace

TEST(FramesCompare, TwoLevelsPassEverywhereAndTenOnATenthDoNotEvenInNoise)
{
    std::mt19937 random(17);
    for (int round = 0; round < 10; ++round)
    {
        const unsigned noise = 1 + random() % 200;
        const SPicture old = Paint([&](int, int) { return 20 + random() % noise; });
        const SPicture rounded =
            Paint([&](int x, int y) { return old.At(x, y)[2] + (random() % 2 == 0 ? 2 : -2); });
        EXPECT_TRUE(Compare(old, rounded).isSame);
        EXPECT_FALSE(Passes(old, rounded, "0"));

        const int left = static_cast<int>(random() % (WIDTH - 60));
        const int top = static_cast<int>(random() % (HEIGHT - 50));
        const SPicture patched = Paint([&](int x, int y) {
            return old.At(x, y)[2] + (x >= left && x < left + 60 && y >= top && y < top + 50 ? 10 : 0);
        });
        const SDifference found = Compare(old, patched);
        EXPECT_FALSE(found.isSame);
        EXPECT_EQ(found.pixels, 3000U);
        EXPECT_EQ(found.largestLevels, 10);
        EXPECT_EQ(std::tie(found.box.left, found.box.top, found.box.right, found.box.bottom),
                  std::tuple(left, top, left + 59, top + 49));
        EXPECT_TRUE(Passes(old, patched, "10") && Passes(old, patched, "10.1%"));
        EXPECT_FALSE(Passes(old, patched, "9") || Passes(old, patched, "9,9.9%"));
    }
}

TEST(FramesCompare, AFewEdgePixelsPassButNeitherAShiftNorALostLine)
{
    const SPicture disc = PaintDisc(100);
    const SDifference nudged = Compare(disc, PaintDisc(100.2));
    EXPECT_GT(nudged.pixels, 16U);
    EXPECT_TRUE(nudged.isSame);
    EXPECT_FALSE(Compare(disc, PaintDisc(101)).isSame);

    const SPicture lined = Paint([&](int x, int y) { return y == 3 && x < 20 ? 255 : disc.At(x, y)[2]; });
    EXPECT_FALSE(Compare(lined, disc).isSame);
    EXPECT_FALSE(Compare(disc, lined).isSame);
    EXPECT_EQ(Describe(Compare(lined, disc)),
              "20 pixels (0.067%) differ by up to 235 of 255, within x 0 to 19 and y 3 to 3");
}

TEST(FramesCompare, TheDifferenceMarksWhatDiffersAndCoversBothSizes)
{
    const SPicture wide = {2, 1, {80, 80, 80, 0, 0, 0}};
    const SPicture high = {1, 2, {81, 80, 80, 0, 0, 0}};
    EXPECT_FALSE(Passes(wide, high, "255,100%"));
    EXPECT_EQ(DrawDifference(wide, high).rgb,
              (std::vector<uint8_t>{30, 30, 30, 255, 0, 0, 255, 0, 0, 255, 0, 0}));
}

TEST(FramesCompare, OpenGLsRowsAreTurnedOverAndLoseTheirAlpha)
{
    constexpr uint8_t RGBA[] = {1, 2, 3, 0, 4, 5, 6, 255};
    EXPECT_EQ(FromOpenGL(RGBA, 1, 2).rgb, (std::vector<uint8_t>{4, 5, 6, 1, 2, 3}));
    EXPECT_FALSE(IsOfOneColour(FromOpenGL(RGBA, 1, 2)));
    EXPECT_TRUE(IsOfOneColour({2, 1, {1, 2, 3, 1, 2, 3}}));
}

TEST(FramesCompare, AToleranceThatIsNoneIsRefused)
{
    for (const char* text :
         {"", "%", "-1", "256", "1.5", "nan", "1e1", "101%", ",1%", "1,", "1,2", "1%,2", "1.2.3%", " 1"})
    {
        EXPECT_FALSE(ParseTolerance(text)) << text;
    }
}
