// TIFF as GIS programs write it.
#include "Checks.h"
#include "samples/GeoTiff.h"

#include <cmath>
#include <libchapter3/image/ImageFile.h>
#include <tests/support/TempFolder.h>

using namespace chapter3;
using namespace samples;
using testing::ElementsAre;
using testing::HasSubstr;

namespace
{
SImageFile ReadGeoTiff(const SGeoTiffRecipe& recipe, PixelFormat format = PixelFormat::Rgba)
{
    const CTempFolder folder;
    const Bytes file = WriteGeoTiff(recipe);
    return ReadImageFile(folder.Write("map.tif", std::string(file.begin(), file.end())), format);
}

// The grey levels of a row of these values.
Bytes Shade(SampleKind kind, int bits, const std::vector<double>& values, const std::string& noData = {})
{
    const auto getSample = [&](int x, int, int) { return values[x]; };
    const CImage image = ReadGeoTiff({.size = {values.size(), 1},
                                      .kind = kind,
                                      .bits = bits,
                                      .getSample = getSample,
                                      .noData = noData},
                                     PixelFormat::Grey)
                             .image;
    return {image.GetRow(0), image.GetRow(1)};
}

std::vector<float> ReadSamplesOf(const SGeoTiffRecipe& recipe)
{
    const CTempFolder folder;
    const Bytes file = WriteGeoTiff(recipe);
    return ReadImageSamples(folder.Write("map.tif", std::string(file.begin(), file.end()))).facts.samples;
}

void ExpectExtent(const SGeoTiffRecipe& recipe, const std::vector<double>& leftTopRightBottom)
{
    const SGeoExtent extent = ReadGeoTiff(recipe).facts.extent.value_or(SGeoExtent{0, 0, 0, 0});
    EXPECT_THAT((std::vector{extent.left, extent.top, extent.right, extent.bottom}),
                testing::Pointwise(testing::DoubleNear(1e-4), leftTopRightBottom));
}
} // namespace

TEST(Tiff, BytesLookTheSameInEveryTypeAndLayout)
{
    const std::pair<SampleKind, int> types[] = {{SampleKind::Unsigned, 8}, {SampleKind::Signed, 16},
                                                {SampleKind::Signed, 32},  {SampleKind::Unsigned, 32},
                                                {SampleKind::Signed, 64},  {SampleKind::Float, 32},
                                                {SampleKind::Float, 64}};
    for (const auto& [kind, bits] : types)
    {
        for (int layout = 0; layout < 16; ++layout)
        {
            const bool hasAlpha = (layout & 1) != 0;
            const SImageFile file = ReadGeoTiff({.kind = kind,
                                                 .bits = bits,
                                                 .bandCount = hasAlpha ? 4 : 3,
                                                 .isRgb = (layout & 2) != 0,
                                                 .hasAlpha = hasAlpha,
                                                 .hasPlanes = (layout & 4) != 0,
                                                 .isTiled = (layout & 8) != 0});
            EXPECT_TRUE(Shows(file.image, SIZE, hasAlpha ? PaintTranslucent : PaintOpaque))
                << int(kind) << ", " << bits << " bits, layout " << layout;
            EXPECT_THAT(file.facts.notes, ElementsAre());
        }
    }
}

TEST(Tiff, MeasurementsKeepAScaleOf1Or255AndOthersAreStretched)
{
    EXPECT_THAT(Shade(SampleKind::Float, 32, {0.2, 0.6}), ElementsAre(51, 153));
    EXPECT_THAT(Shade(SampleKind::Signed, 16, {0, 1}), ElementsAre(0, 255));
    EXPECT_THAT(Shade(SampleKind::Signed, 16, {20, 90}), ElementsAre(20, 90));
    EXPECT_THAT(Shade(SampleKind::Signed, 16, {-8000, 0, 2000}), ElementsAre(0, 204, 255));
    EXPECT_THAT(Shade(SampleKind::Signed, 8, {-100, -60, 100}), ElementsAre(0, 51, 255));
    EXPECT_THAT(Shade(SampleKind::Float, 64, {0, 0.25, 1.25}), ElementsAre(0, 51, 255));
    EXPECT_THAT(Shade(SampleKind::Float, 32, {300, 300}), ElementsAre(255, 255));
    EXPECT_THAT(Shade(SampleKind::Unsigned, 16, {257, 13107}), ElementsAre(1, 51));
    const auto getHeight = [](int x, int, int) { return 100 * x - 400; };
    EXPECT_THAT(ReadGeoTiff({.kind = SampleKind::Signed, .bits = 16, .getSample = getHeight}).facts.notes,
                ElementsAre(HasSubstr("black at -400 to white at 1400")));
}

TEST(Tiff, NoDataIsBlackAndNoPartOfTheRange)
{
    EXPECT_THAT(Shade(SampleKind::Signed, 16, {-32768, 1000, 1200, 2000}, "-32768"),
                ElementsAre(0, 0, 51, 255));
    EXPECT_THAT(Shade(SampleKind::Float, 32, {9999.9, 0.2}, "9999.9"), ElementsAre(0, 51));
    EXPECT_THAT(Shade(SampleKind::Float, 32, {NAN, INFINITY, -3.4028234e38, 0.2}, "nan"),
                ElementsAre(0, 0, 0, 51));
    EXPECT_THAT(Shade(SampleKind::Float, 32, {NAN}), ElementsAre(0));
    EXPECT_THAT(Shade(SampleKind::Unsigned, 8, {255, 254}, "255"), ElementsAre(0, 254));

    const auto whiteThenRed = [](int x, int, int band) { return x == 0 || band == 0 ? 255 : 0; };
    const CImage colour =
        ReadGeoTiff(
            {.size = {2, 1}, .bandCount = 3, .isRgb = true, .getSample = whiteThenRed, .noData = "255"})
            .image;
    EXPECT_EQ(Bytes(colour.GetRow(0), colour.GetRow(1)), (Bytes{0, 0, 0, 255, 255, 0, 0, 255}));
}

TEST(Tiff, BandsThatAreLeftOutAreNoted)
{
    EXPECT_THAT(ReadGeoTiff({.bandCount = 4}).facts.notes, ElementsAre(HasSubstr("4 bands")));
    EXPECT_THAT(ReadGeoTiff({.bandCount = 2}).facts.notes, ElementsAre(HasSubstr("2 bands")));
    const SImageFile both = ReadGeoTiff({.bandCount = 2}, PixelFormat::RedGreen);
    EXPECT_TRUE(Shows(both.image, SIZE, PaintOpaque));
    EXPECT_THAT(both.facts.notes, ElementsAre());
}

TEST(Tiff, TheExtentIsFoundHoweverItIsGiven)
{
    EXPECT_FALSE(ReadGeoTiff({}).facts.extent);
    ExpectExtent({.numberTags = TagExtent(SIZE, 0, 90, 360, -90)}, {0, 90, 360, -90});
    ExpectExtent({.numberTags = TagExtent(SIZE, -20, -35, 50, 40), .keys = {1024, 0, 1, 2}},
                 {-20, -35, 50, 40});
    // Pixels of two degrees, with the middle of pixel (3, 1) at 10° E, 50° N.
    ExpectExtent({.numberTags = {{33550, {2, 2, 0}}, {33922, {3, 1, 0, 10, 50, 0}}},
                  .keys = {1024, 0, 1, 2, 1025, 0, 1, 2}},
                 {3, 53, 41, 31});
    // The Moon in metres, with a radius of 1737.4 km and 180° in the middle.
    NumberTags moon = TagExtent(SIZE, -5458203, 2729101.5, 5458203, -2729101.5);
    moon[34736] = {1737400, 180};
    ExpectExtent(
        {.numberTags = moon, .keys = {1024, 0, 1, 1, 2057, 34736, 1, 0, 3075, 0, 1, 17, 3088, 34736, 1, 1}},
        {0, 90, 360, -90});
}

TEST(Tiff, AGridThatIsNotOfLongitudesAndLatitudesIsNamed)
{
    const NumberTags metres = TagExtent(SIZE, -2e7, 2e7, 2e7, -2e7);
    EXPECT_THAT(
        ReadGeoTiff({.numberTags = metres, .keys = {1024, 0, 1, 1, 3072, 0, 1, 3857}}).facts.otherGrid,
        HasSubstr("EPSG:3857"));
    EXPECT_THAT(ReadGeoTiff({.numberTags = metres}).facts.notes, ElementsAre(HasSubstr("ignored")));
    EXPECT_THAT(ReadGeoTiff({.numberTags = {{34264, std::vector<double>(16, 1)}}}).facts.otherGrid,
                HasSubstr("rotated"));
    EXPECT_THAT(ReadGeoTiff({.numberTags = {{33922, std::vector<double>(18, 1)}}}).facts.otherGrid,
                HasSubstr("control points"));
}

TEST(Tiff, AScaleAndAnOffsetMakeMeasurementsOfTheNumbers)
{
    SGeoTiffRecipe recipe{.size = {3, 1},
                          .bits = 16,
                          .getSample = [](int x, int, int) { return 500 * x; },
                          .noData = "500",
                          .metadata = R"(<Item name="SCALE" sample="0" role="scale">0.1</Item>)"
                                      R"(<Item name="OFFSET" sample="0" role="offset">-20</Item>)"
                                      R"(<Item name="SCALE" sample="1" role="scale">7</Item>)"};
    EXPECT_THAT(ReadSamplesOf(recipe), ElementsAre(-20, testing::IsNan(), 80));
    EXPECT_THAT(ReadGeoTiff(recipe).facts.notes, ElementsAre(HasSubstr("black at -20 to white at 80")));
    recipe.metadata = R"(<Item name="UNITTYPE" sample="0" role="unittype">ft</Item>)";
    EXPECT_FLOAT_EQ(ReadSamplesOf(recipe).at(2), 304.8F);
    recipe.metadata = R"(<Item name="SCALE" sample="0" role="scale">0,1</Item>)";
    EXPECT_THAT(GetError([&] { ReadSamplesOf(recipe); }), HasSubstr("its scale is not a number"));

    recipe.metadata.clear();
    recipe.numberTags = {{33550, {1, 1, 0.5}}, {33922, {0, 0, 0, 0, 0, 3}}};
    recipe.keys = {1024, 0, 1, 2, 4096, 0, 1, 5773};
    EXPECT_EQ(ReadSamplesOf(recipe).at(2), 503);
}

TEST(Tiff, WhatASparseFileLacksHasNoDataOrElseIsZero)
{
    for (const bool isTiled : {false, true})
    {
        SGeoTiffRecipe recipe{.size = {16, 32},
                              .kind = SampleKind::Float,
                              .bits = 32,
                              .isTiled = isTiled,
                              .getSample = [](int, int, int) { return 200; },
                              .isSparse = true};
        EXPECT_EQ(ReadSamplesOf(recipe).front(), 0);
        for (const char* noData : {"-9999", "nan"})
        {
            recipe.noData = noData;
            EXPECT_THAT(ReadSamplesOf(recipe).front(), testing::IsNan());
            EXPECT_EQ(ReadSamplesOf(recipe).back(), 200);
        }
        const CImage colour = ReadGeoTiff({.size = {16, 32},
                                           .bandCount = 3,
                                           .isRgb = true,
                                           .isTiled = isTiled,
                                           .getSample = recipe.getSample,
                                           .isSparse = true})
                                  .image;
        EXPECT_THAT(Bytes(colour.GetRow(0), colour.GetRow(0) + 4), ElementsAre(0, 0, 0, 255));
        EXPECT_THAT(Bytes(colour.GetRow(31), colour.GetRow(31) + 4), ElementsAre(200, 200, 200, 255));
    }
}
