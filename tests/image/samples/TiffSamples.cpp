#include "GeoTiff.h"

#include <algorithm>
#include <bit>
#include <cstdio>
#include <tiffio.h>
#include <unistd.h>

namespace samples
{
namespace
{
struct STiffRecipe
{
    int photometric = PHOTOMETRIC_RGB;
    std::vector<int> channels = {0, 1, 2}; // at sixteen bits, each twice
    int bits = 8;
    int compression = COMPRESSION_NONE;
    bool isTiled = false;
    const char* mode = "wl";
    int orientation = ORIENTATION_TOPLEFT;
    std::uint16_t alphaKind = EXTRASAMPLE_UNASSALPHA;
};

void SetTiffPalette(TIFF* tiff)
{
    std::uint16_t levels[3][256];
    for (int i = 0; i < 3 * 256; ++i)
    {
        levels[i / 256][i % 256] = 257 * GetPaletteColour(i % 256)[i / 256];
    }
    TIFFSetField(tiff, TIFFTAG_COLORMAP, levels[0], levels[1], levels[2]);
}

void SetTiffTags(TIFF* tiff, const STiffRecipe& recipe)
{
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, SIZE.x);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, SIZE.y);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, recipe.bits);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, int(recipe.channels.size()) * 8 / recipe.bits);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, recipe.photometric);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, recipe.compression);
    TIFFSetField(tiff, TIFFTAG_ORIENTATION, recipe.orientation);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    if (recipe.channels.back() == 3)
    {
        TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, &recipe.alphaKind);
    }
    if (recipe.photometric == PHOTOMETRIC_PALETTE)
    {
        SetTiffPalette(tiff);
    }
}

void WriteTiffPixels(TIFF* tiff, const Painter& paint, const STiffRecipe& recipe)
{
    const glm::ivec2 block = recipe.isTiled ? glm::ivec2(16) : glm::ivec2(SIZE.x, 4);
    TIFFSetField(tiff, recipe.isTiled ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP, block.y);
    if (recipe.isTiled)
    {
        TIFFSetField(tiff, TIFFTAG_TILEWIDTH, block.x);
    }
    const auto write = recipe.isTiled ? TIFFWriteEncodedTile : TIFFWriteEncodedStrip;
    int index = 0;
    for (int top = 0; top < SIZE.y; top += block.y)
    {
        for (int left = 0; left < SIZE.x; left += block.x)
        {
            const glm::ivec2 size(block.x, recipe.isTiled ? block.y : std::min(block.y, SIZE.y - top));
            Bytes data = PaintBytes(
                size, [&](int x, int y) { return paint(left + x, top + y); }, recipe.channels);
            write(tiff, index++, data.data(), std::ssize(data));
        }
    }
}

Bytes CaptureTiff(const char* mode, const std::function<void(TIFF*)>& write)
{
    std::FILE* scratch = std::tmpfile();
    TIFF* tiff = TIFFFdOpen(dup(fileno(scratch)), "sample", mode);
    write(tiff);
    TIFFClose(tiff);

    std::fseek(scratch, 0, SEEK_END);
    Bytes file(std::ftell(scratch));
    std::rewind(scratch);
    file.resize(std::fread(file.data(), 1, file.size(), scratch));
    std::fclose(scratch);
    return file;
}

Bytes WriteTiff(const Painter& paint, const STiffRecipe& recipe)
{
    return CaptureTiff(recipe.mode, [&](TIFF* tiff) {
        SetTiffTags(tiff, recipe);
        WriteTiffPixels(tiff, paint, recipe);
    });
}

void SetGeoTags(TIFF* tiff, const SGeoTiffRecipe& recipe)
{
    static char name[] = "geo";
    const auto declare = [&](std::uint32_t tag, TIFFDataType type) {
        const TIFFFieldInfo field{tag, TIFF_VARIABLE,      TIFF_VARIABLE, type, FIELD_CUSTOM,
                                  1,   type != TIFF_ASCII, name};
        TIFFMergeFieldInfo(tiff, &field, 1);
    };
    for (const auto& [tag, numbers] : recipe.numberTags)
    {
        declare(tag, TIFF_DOUBLE);
        TIFFSetField(tiff, tag, int(numbers.size()), numbers.data());
    }
    if (!recipe.keys.empty())
    {
        std::vector<std::uint16_t> keys = {1, 1, 0, std::uint16_t(recipe.keys.size() / 4)};
        keys.insert(keys.end(), recipe.keys.begin(), recipe.keys.end());
        declare(34735, TIFF_SHORT);
        TIFFSetField(tiff, 34735, int(keys.size()), keys.data());
    }
    if (!recipe.metadata.empty())
    {
        declare(42112, TIFF_ASCII);
        TIFFSetField(tiff, 42112, ("<GDALMetadata>" + recipe.metadata + "</GDALMetadata>").c_str());
    }
    if (!recipe.noData.empty())
    {
        declare(42113, TIFF_ASCII);
        TIFFSetField(tiff, 42113, recipe.noData.c_str());
    }
}

void AppendSample(Bytes& bytes, double value, const SGeoTiffRecipe& recipe)
{
    const std::int64_t bits = recipe.kind != SampleKind::Float ? std::int64_t(value)
                              : recipe.bits == 32              ? std::bit_cast<std::int32_t>(float(value))
                                                               : std::bit_cast<std::int64_t>(value);
    Append(bytes, recipe.bits / 8, {bits}, std::endian::native == std::endian::big);
}

void WriteGeoSamples(TIFF* tiff, const SGeoTiffRecipe& recipe)
{
    const glm::ivec2 block = recipe.isTiled ? glm::ivec2(16) : glm::ivec2(recipe.size.x, 4);
    TIFFSetField(tiff, recipe.isTiled ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP, block.y);
    if (recipe.isTiled)
    {
        TIFFSetField(tiff, TIFFTAG_TILEWIDTH, block.x);
    }
    const glm::ivec2 blocks = (recipe.size + block - 1) / block;
    const int planeCount = recipe.hasPlanes ? recipe.bandCount : 1;
    const int depth = recipe.bandCount / planeCount;
    for (int index = int(recipe.isSparse); index < blocks.x * blocks.y * planeCount;
         index += recipe.isSparse ? 2 : 1)
    {
        const glm::ivec2 corner = block * glm::ivec2(index % blocks.x, index / blocks.x % blocks.y);
        const int rows = recipe.isTiled ? block.y : std::min(block.y, recipe.size.y - corner.y);
        Bytes data;
        for (int i = 0; i < block.x * rows * depth; ++i)
        {
            const glm::ivec2 pixel = corner + glm::ivec2(i / depth % block.x, i / depth / block.x);
            const bool isPadding = pixel.x >= recipe.size.x || pixel.y >= recipe.size.y;
            AppendSample(
                data,
                isPadding ? -77 : recipe.getSample(pixel.x, pixel.y, index / blocks.x / blocks.y + i % depth),
                recipe);
        }
        (recipe.isTiled ? TIFFWriteEncodedTile : TIFFWriteEncodedStrip)(tiff, index, data.data(),
                                                                        std::ssize(data));
    }
}
} // namespace

Bytes WriteGeoTiff(const SGeoTiffRecipe& recipe)
{
    return CaptureTiff(recipe.isTiled ? "wb" : "wl", [&](TIFF* tiff) {
        TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, recipe.size.x);
        TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, recipe.size.y);
        TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, recipe.bits);
        TIFFSetField(tiff, TIFFTAG_SAMPLEFORMAT, int(recipe.kind));
        TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, recipe.bandCount);
        TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, recipe.isRgb ? PHOTOMETRIC_RGB : PHOTOMETRIC_MINISBLACK);
        TIFFSetField(tiff, TIFFTAG_PLANARCONFIG,
                     recipe.hasPlanes ? PLANARCONFIG_SEPARATE : PLANARCONFIG_CONTIG);
        TIFFSetField(tiff, TIFFTAG_COMPRESSION, COMPRESSION_LZW);
        std::vector<std::uint16_t> extras(recipe.bandCount - (recipe.isRgb ? 3 : 1), EXTRASAMPLE_UNSPECIFIED);
        if (!extras.empty())
        {
            extras.back() = recipe.hasAlpha ? EXTRASAMPLE_UNASSALPHA : EXTRASAMPLE_UNSPECIFIED;
            TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, int(extras.size()), extras.data());
        }
        SetGeoTags(tiff, recipe);
        WriteGeoSamples(tiff, recipe);
    });
}

NumberTags TagExtent(glm::ivec2 size, double left, double top, double right, double bottom)
{
    const glm::dvec2 step = glm::dvec2(right - left, bottom - top) / glm::dvec2(size);
    if (step.y < 0)
    {
        return {{33550, {step.x, -step.y, 0}}, {33922, {0, 0, 0, left, top, 0}}};
    }
    return {{34264, {step.x, 0, 0, left, 0, step.y, 0, top, 0, 0, 0, 0, 0, 0, 0, 1}}};
}

Samples MakeTiffSamples()
{
    const auto plain = [](const char* name, const Painter& paint, const STiffRecipe& recipe) {
        return SSample{name, WriteTiff(paint, recipe), paint};
    };
    const Painter negative = [](int x, int y) { return 255 - PaintGrey(x, y); };
    const Painter indices = [](int x, int y) { return glm::ivec4(GetIndex(x, y, 16)); };
    return {plain("rgb.tif", PaintOpaque, {}),
            plain("big.tif", PaintOpaque, {.compression = COMPRESSION_LZW, .mode = "w8"}),
            plain("deep.tif", PaintOpaque, {.channels = {0, 0, 1, 1, 2, 2}, .bits = 16, .mode = "wb"}),
            plain("alpha.tif", PaintTranslucent, {.channels = {0, 1, 2, 3}, .isTiled = true}),
            plain("grey.tif", PaintGrey, {PHOTOMETRIC_MINISBLACK, {0}, 8, COMPRESSION_PACKBITS}),
            plain("grey-alpha.tif", PaintTranslucentGrey, {PHOTOMETRIC_MINISBLACK, {0, 3}}),
            plain("deep-grey-alpha.tif", PaintTranslucentGrey,
                  {PHOTOMETRIC_MINISBLACK, {0, 0, 3, 3}, 16, COMPRESSION_ADOBE_DEFLATE, true}),
            {"premultiplied.tif",
             WriteTiff(PaintTranslucent, {.channels = {0, 1, 2, 3}, .alphaKind = EXTRASAMPLE_ASSOCALPHA}),
             PaintOpaque},
            {"bands.tif", WriteGeoTiff({.bandCount = 3}), PaintOpaque},
            {"measured.tif",
             WriteGeoTiff({.kind = SampleKind::Float,
                           .bits = 32,
                           .bandCount = 3,
                           .hasPlanes = true,
                           .noData = "-9999",
                           .numberTags = TagExtent(SIZE, 0, 90, 360, -90),
                           .keys = {1024, 0, 1, 2}}),
             PaintOpaque},
            {"negative.tif", WriteTiff(negative, {PHOTOMETRIC_MINISWHITE, {0}}), PaintGrey},
            {"palette.tif", WriteTiff(indices, {PHOTOMETRIC_PALETTE, {0}}), PaintIndexed(16)}};
}

Bytes MakeTurnedTiff(int orientation)
{
    return WriteTiff(PaintOpaque, {.orientation = orientation});
}

Bytes MakeHollowTiff(glm::ivec2 size)
{
    const std::pair<int, int> tags[] = {{TIFFTAG_IMAGEWIDTH, size.x},
                                        {TIFFTAG_IMAGELENGTH, size.y},
                                        {TIFFTAG_COMPRESSION, COMPRESSION_LZW},
                                        {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK},
                                        {TIFFTAG_STRIPOFFSETS, 8},
                                        {TIFFTAG_STRIPBYTECOUNTS, 1}};
    Bytes file = ToBytes("II");
    Append(file, 2, {42, 8, 0, std::ssize(tags)});
    for (const auto& [tag, value] : tags)
    {
        Append(file, 2, {tag, TIFF_LONG});
        Append(file, 4, {1, value});
    }
    Append(file, 4, {0});
    return file;
}

} // namespace samples
