#include "Checks.h"

#include <future>
#include <libchapter3/image/ImageFile.h>
#include <tests/support/TempFolder.h>

using namespace chapter3;
using namespace samples;

namespace
{
void ExpectAllShown(const Samples& all)
{
    ASSERT_FALSE(all.empty());
    for (const SSample& sample : all)
    {
        for (const PixelFormat format : {PixelFormat::Rgba, PixelFormat::RedGreen, PixelFormat::Grey})
        {
            const CImage image = DecodeImage(sample.file, sample.name, format);
            EXPECT_EQ(image.GetFormat(), format);
            EXPECT_TRUE(Shows(image, SIZE, sample.paint, sample.tolerance))
                << sample.name << " as " << int(format);
        }
    }
}

// The TIFF standard names each orientation by where the stored first row and first column are shown.
Painter PaintTurned(int orientation)
{
    return [orientation](int x, int y) {
        const glm::ivec2 size = orientation <= 4 ? SIZE : glm::ivec2(SIZE.y, SIZE.x);
        const int top = y;
        const int left = x;
        const int bottom = size.y - 1 - y;
        const int right = size.x - 1 - x;
        const std::pair<int, int> rowAndColumn[] = {{top, left},     {top, right},  {bottom, right},
                                                    {bottom, left},  {left, top},   {right, top},
                                                    {right, bottom}, {left, bottom}};
        const auto [row, column] = rowAndColumn[orientation - 1];
        return PaintOpaque(column, row);
    };
}
} // namespace

TEST(DecodeImage, ReadsPngOfEveryColourTypeDepthAndInterlacing)
{
    ExpectAllShown(MakePngSamples());
}

TEST(DecodeImage, ReadsJpegOfEveryColourSpace)
{
    ExpectAllShown(MakeJpegSamples());
}

TEST(DecodeImage, SkipsJpegCommentsOfAnyLength)
{
    Bytes comment = {0xFF, 0xFE, 0xFF, 0xFF};
    comment.resize(2 + 0xFFFF, 'x');
    Bytes file = MakeJpegSamples().front().file;
    for (int count = 1; count < 10; ++count)
    {
        file.insert(file.begin() + 2, comment.begin(), comment.end());
        EXPECT_TRUE(Shows(DecodeImage(file, "photo"), SIZE, PaintOpaque, 3)) << count;
    }
}

TEST(DecodeImage, ReadsBmp)
{
    ExpectAllShown(MakeBmpSamples());
}

TEST(DecodeImage, ReadsTga)
{
    ExpectAllShown(MakeTgaSamples());
}

TEST(DecodeImage, ReadsTiff)
{
    ExpectAllShown(MakeTiffSamples());
}

TEST(DecodeImage, ReadsWebp)
{
    ExpectAllShown(MakeWebpSamples());
}

TEST(DecodeImage, ReadsTheOtherFormatsOfSdlImage)
{
    ExpectAllShown(MakeOtherSamples());
}

TEST(DecodeImage, DrawsAnSvgAsLargeAsTheBuiltInMaps)
{
    const Bytes file =
        ToBytes(R"(<svg width="36" height="18"><rect width="18" height="18" fill="#f80"/></svg>)");
    const std::string error = GetError([&] {
        const CImage image = DecodeImage(file, "map");
        ASSERT_TRUE(image.GetSize() == glm::ivec2(4096, 2048));
        const std::uint8_t* row = image.GetRow(1000);
        EXPECT_EQ(Bytes(row + 4 * 2040, row + 4 * 2041), (Bytes{255, 136, 0, 255}));
        EXPECT_EQ(Bytes(row + 4 * 2056, row + 4 * 2057), (Bytes{0, 0, 0, 255}));
    });
    EXPECT_THAT(error, testing::HasSubstr(HAS_SDL_IMAGE_2_6 ? "no error" : "an SVG drawing"));
}

TEST(DecodeImage, ReadsOnSeveralThreadsAtOnce)
{
    const Samples all = MakeAllSamples();
    std::future<void> other = std::async(std::launch::async, [&] { ExpectAllShown(all); });
    ExpectAllShown(all);
    other.get();
}

TEST(DecodeImage, UndoesEveryFilterOfAGreyPng)
{
    const glm::ivec2 size(61, 40);
    // Few levels make ties between the neighbours common.
    for (const int levels : {8, 256})
    {
        const Painter grey = [noise = PaintNoise(levels)](int x, int y) {
            const int level = noise(x, y).r;
            return glm::ivec4(level, level, level, 255);
        };
        for (int filter = 0; filter < 5; ++filter)
        {
            EXPECT_TRUE(
                Shows(DecodeImage(MakeGreyPng(size, grey, filter), "mask", PixelFormat::Grey), size, grey))
                << "filter " << filter;
        }
    }
}

TEST(DecodeImage, TurnsPicturesUpright)
{
    for (int orientation = 1; orientation <= 8; ++orientation)
    {
        const glm::ivec2 size = orientation <= 4 ? SIZE : glm::ivec2(SIZE.y, SIZE.x);
        const Bytes little = MakeExif(orientation, false);
        const Bytes big = MakeExif(orientation, true);
        const std::pair<const char*, Bytes> files[] = {{"little-endian JPEG", MakeTurnedJpeg(little)},
                                                       {"big-endian JPEG", MakeTurnedJpeg(big)},
                                                       {"PNG, tag first", MakeTurnedPng(big, false)},
                                                       {"PNG, tag last", MakeTurnedPng(little, true)},
                                                       {"WebP", MakeTurnedWebp(little)},
                                                       {"TIFF", MakeTurnedTiff(orientation)}};
        for (const auto& [name, file] : files)
        {
            for (const PixelFormat format : {PixelFormat::Rgba, PixelFormat::Grey})
            {
                EXPECT_TRUE(Shows(DecodeImage(file, name, format), size, PaintTurned(orientation), 3))
                    << name << ", orientation " << orientation;
            }
        }
    }
}

TEST(DecodeImage, ShowsAPictureWithDamagedExifAsStored)
{
    Bytes cut = MakeExif(6, false);
    cut.resize(25);
    for (const Bytes& exif : {cut, MakeExif(0, true), MakeExif(9, true), ToBytes("nonsense"), Bytes()})
    {
        EXPECT_TRUE(Shows(DecodeImage(MakeTurnedJpeg(exif), "photo"), SIZE, PaintOpaque, 3));
    }
}

TEST(LoadImageFile, GoesByContentWhateverTheName)
{
    const CTempFolder folder;
    const char* const names[] = {"MAP.JPG", "map.png", "no extension", "100%s %n.tga", "Карта Земли.bmp"};
    std::size_t count = 0;
    for (const SSample& sample : MakeAllSamples())
    {
        const std::string content(sample.file.begin(), sample.file.end());
        const std::string path = folder.Write(names[count++ % std::size(names)], content);
        EXPECT_TRUE(Shows(LoadImageFile(PathFromUtf8(path)), SIZE, sample.paint, sample.tolerance))
            << sample.name;
    }
}

TEST(Decode, TakesAFractionOfAJpegIfThatIsEnoughAndDividesItsSides)
{
    const auto ramp = [](int scale) {
        return
            [scale](int x, int y) { return glm::ivec4(scale * (2 * x + 1), scale * (2 * y + 1), 90, 255); };
    };
    const CImage whole = PaintImage({120, 60}, ramp(1));
    const chapter3::Bytes jpeg = EncodeImage("a.jpg", whole.GetView());
    for (const auto& [enough, divisor] :
         {std::pair{glm::ivec2(61, 1), 1}, {{1, 31}, 1}, {{60, 30}, 2}, {{1, 1}, 4}})
    {
        const SImageFile file = ReadImageBytes(jpeg, "a.jpg", PixelFormat::Rgba, enough);
        EXPECT_EQ(file.wholeSize, glm::ivec2(120, 60));
        EXPECT_TRUE(Shows(file.image, file.wholeSize / divisor, ramp(divisor), 4)) << divisor;
    }
    const chapter3::Bytes png = EncodeImage("a.png", whole.GetView());
    EXPECT_TRUE(Shows(ReadImageBytes(png, "a.png", PixelFormat::Rgba, {1, 1}).image, {120, 60}, ramp(1)));
}
