#include "Samples.h"

#include <algorithm>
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

Bytes WriteTiff(const Painter& paint, const STiffRecipe& recipe)
{
    std::FILE* scratch = std::tmpfile();
    TIFF* tiff = TIFFFdOpen(dup(fileno(scratch)), "sample", recipe.mode);
    SetTiffTags(tiff, recipe);
    WriteTiffPixels(tiff, paint, recipe);
    TIFFClose(tiff);

    Bytes file(1 << 16);
    std::rewind(scratch);
    file.resize(std::fread(file.data(), 1, file.size(), scratch));
    std::fclose(scratch);
    return file;
}
} // namespace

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
