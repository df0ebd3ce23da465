#include "Checks.h"

#include <libchapter3/image/Resample.h>
#include <random>

using namespace chapter3;
using namespace samples;

namespace
{
Bytes GetPixels(const CImage& image)
{
    return {image.GetRow(0), image.GetRow(image.GetSize().y)};
}

Bytes ResizeGrey(const Bytes& pixels, glm::ivec2 from, glm::ivec2 to)
{
    return GetPixels(ResizeImage({pixels.data(), from, from.x, PixelFormat::Grey}, to));
}

// Cuts each source pixel into to.x by to.y equal parts, so that a target pixel covers whole ones.
double AverageArea(const Painter& paint, glm::ivec2 from, glm::ivec2 to, glm::ivec2 pixel, int channel)
{
    double sum = 0;
    for (int y = pixel.y * from.y; y < (pixel.y + 1) * from.y; ++y)
    {
        for (int x = pixel.x * from.x; x < (pixel.x + 1) * from.x; ++x)
        {
            sum += paint(x / to.x, y / to.y)[channel];
        }
    }
    return sum / (from.x * from.y);
}

void ExpectAreaAverages(const CImage& result, const Painter& paint, glm::ivec2 from)
{
    const glm::ivec2 to = result.GetSize();
    const int channels = int(result.GetFormat());
    const Bytes pixels = GetPixels(result);
    for (int i = 0; i < std::ssize(pixels); ++i)
    {
        const glm::ivec2 pixel(i / channels % to.x, i / channels / to.x);
        ASSERT_NEAR(pixels[i], AverageArea(paint, from, to, pixel, i % channels), 0.501)
            << from.x << "x" << from.y << " to " << to.x << "x" << to.y << ", byte " << i;
    }
}

constexpr PixelFormat ALL_FORMATS[] = {PixelFormat::Grey, PixelFormat::RedGreen, PixelFormat::Rgba};
} // namespace

TEST(HalveImage, AveragesAreasAtOpenGLsMipmapSizes)
{
    const std::pair<glm::ivec2, glm::ivec2> cases[] = {{{70, 4}, {35, 2}}, {{2, 2}, {1, 1}},
                                                       {{7, 5}, {3, 2}},   {{8, 1}, {4, 1}},
                                                       {{1, 6}, {1, 3}},   {{1, 1}, {1, 1}}};
    for (const auto& [from, to] : cases)
    {
        for (const PixelFormat format : ALL_FORMATS)
        {
            const CImage half = HalveImage(PaintImage(from, PaintNoise(), format).GetView());
            ASSERT_TRUE(half.GetSize() == to && half.GetFormat() == format);
            ExpectAreaAverages(half, PaintNoise(), from);
        }
    }
}

TEST(ResizeImage, AveragesAreasWhenItShrinks)
{
    std::mt19937 random(17);
    const auto upTo = [&](int most) { return 1 + int(random() % most); };
    for (int attempt = 0; attempt < 60; ++attempt)
    {
        const glm::ivec2 from{upTo(16), upTo(12)};
        const glm::ivec2 to{upTo(from.x), upTo(from.y)};
        const CImage image = PaintImage(from, PaintNoise(), ALL_FORMATS[attempt % 3]);
        const CImage result = ResizeImage(image.GetView(), to);
        ASSERT_TRUE(result.GetSize() == to);
        ExpectAreaAverages(result, PaintNoise(), from);
    }
}

TEST(ResizeImage, InterpolatesBetweenPixelCentresWhenItGrows)
{
    EXPECT_EQ(ResizeGrey({0, 200}, {2, 1}, {4, 1}), (Bytes{0, 50, 150, 200}));
    EXPECT_EQ(ResizeGrey({0, 90}, {1, 2}, {1, 6}), (Bytes{0, 0, 30, 60, 90, 90}));
    EXPECT_EQ(ResizeGrey({255}, {1, 1}, {3, 2}), Bytes(6, 255));
}

TEST(ResizeImage, LeavesNoSeamBetweenTheBandsOfALargeImage)
{
    // Each three rows have one level, which is all that a row of the result covers.
    Bytes pixels;
    Bytes expected;
    for (int y = 0; y < 751; ++y)
    {
        pixels.insert(pixels.end(), 3 * 1000, y % 255 + 1);
        expected.insert(expected.end(), 7, y % 255 + 1);
    }
    EXPECT_TRUE(ResizeGrey(pixels, {1000, 3 * 751}, {7, 751}) == expected);
}

TEST(ResizeImage, ShrinksTheLongestSideThatAFileMayHave)
{
    // Stripes of 10,000 pixels.
    Bytes line(1'000'000);
    for (size_t i = 0; i < line.size(); ++i)
    {
        line[i] = std::uint8_t(i / 10'000);
    }
    for (const int length : {100, 16'400, 499'900})
    {
        const Bytes wide = ResizeGrey(line, {1'000'000, 1}, {length, 1});
        const Bytes tall = ResizeGrey(line, {1, 1'000'000}, {1, length});
        int wrong = 0;
        for (int i = 0; i < length; ++i)
        {
            wrong += int(wide.at(i) != i / (length / 100) || tall.at(i) != i / (length / 100));
        }
        // One at the edge of a stripe may be its neighbour's.
        EXPECT_LE(wrong, length / 5000) << length;
    }
}

TEST(ResizeImage, TakesBottomUpRowsWithPadding)
{
    const Bytes pixels = {10, 30, 99, 50, 70, 99};
    const SImageView view{&pixels[3], {2, 2}, -3, PixelFormat::Grey};
    EXPECT_EQ(GetPixels(ResizeImage(view, {1, 2})), (Bytes{60, 20}));
    EXPECT_EQ(GetPixels(HalveImage(view)), Bytes{40});
}

TEST(ResizeImage, RefusesAnEmptySize)
{
    EXPECT_THROW(ResizeGrey({1}, {1, 1}, {0, 1}), std::invalid_argument);
    EXPECT_THROW(HalveImage({}), std::invalid_argument);
}
