#include "Samples.h"

#include <png.h>
#include <stdexcept>

namespace samples
{
namespace
{
// With no error handler, libpng aborts on a mistake in a test.
struct SPngWriter
{
    SPngWriter(glm::ivec2 size, int colourType, int depth = 8, int interlace = PNG_INTERLACE_NONE)
    {
        const auto write = [](png_structp self, png_bytep data, std::size_t count) {
            Bytes& target = *static_cast<Bytes*>(png_get_io_ptr(self));
            target.insert(target.end(), data, data + count);
        };
        png_set_write_fn(png, &file, write, [](png_structp) {});
        png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
        png_set_IHDR(png, info, size.x, size.y, depth, colourType, interlace, 0, 0);
    }

    ~SPngWriter() { png_destroy_write_struct(&png, &info); }

    // Takes a byte for each sample, or two at depth 16.
    void WritePixels(const Bytes& pixels)
    {
        png_write_info(png, info);
        png_set_packing(png);
        const std::size_t rowBytes = pixels.size() / png_get_image_height(png, info);
        for (int passes = png_set_interlace_handling(png); passes > 0; --passes)
        {
            for (std::size_t row = 0; row < pixels.size(); row += rowBytes)
            {
                png_write_row(png, &pixels[row]);
            }
        }
    }

    void WriteChunk(const char* name, const Bytes& data) const
    {
        png_write_chunk(png, reinterpret_cast<png_const_bytep>(name), data.data(), data.size());
    }

    Bytes Finish()
    {
        WriteChunk("IEND", {});
        return file;
    }

    Bytes Finish(const Bytes& pixels)
    {
        WritePixels(pixels);
        return Finish();
    }

    Bytes file;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);
};

Bytes PaintIndices(int count)
{
    return PaintBytes(SIZE, [=](int x, int y) { return glm::ivec4(GetIndex(x, y, count)); }, {0});
}

SSample MakePalettePng(int depth, bool hasAlpha, int interlace)
{
    const int count = 1 << depth;
    std::vector<png_color> colours;
    Bytes alphas;
    for (int i = 0; i < count; ++i)
    {
        const glm::ivec4 colour = GetPaletteColour(i, hasAlpha);
        colours.push_back({png_byte(colour.r), png_byte(colour.g), png_byte(colour.b)});
        alphas.push_back(colour.a);
    }
    SPngWriter writer(SIZE, PNG_COLOR_TYPE_PALETTE, depth, interlace);
    png_set_PLTE(writer.png, writer.info, colours.data(), count);
    if (hasAlpha)
    {
        png_set_tRNS(writer.png, writer.info, alphas.data(), count, nullptr);
    }
    return {hasAlpha ? "palette-alpha" : "palette", writer.Finish(PaintIndices(count)),
            PaintIndexed(count, hasAlpha)};
}

SSample MakeShallowGreyPng(int depth, int interlace)
{
    const int count = 1 << depth;
    return {"grey", SPngWriter(SIZE, PNG_COLOR_TYPE_GRAY, depth, interlace).Finish(PaintIndices(count)),
            [=](int x, int y) {
                const int grey = GetIndex(x, y, count) * 255 / (count - 1);
                return glm::ivec4(grey, grey, grey, 255);
            }};
}

// One colour of the picture is declared transparent.
SSample MakeKeyedPng(int colourType, const Painter& paint, const std::vector<int>& channels)
{
    const glm::ivec4 key = paint(4, 2);
    png_color_16 colour{0, png_uint_16(key.r), png_uint_16(key.g), png_uint_16(key.b), png_uint_16(key.r)};
    SPngWriter writer(SIZE, colourType);
    png_set_tRNS(writer.png, writer.info, nullptr, 0, &colour);
    return {"keyed-" + std::to_string(colourType) + ".png", writer.Finish(PaintBytes(SIZE, paint, channels)),
            [=](int x, int y) { return paint(x, y) == key ? glm::ivec4(0) : paint(x, y); }};
}

Samples MakePngsOfDepth(int depth, int interlace)
{
    Samples all;
    const auto add = [&](const char* name, int type, const Painter& paint, const std::vector<int>& channels) {
        // The same byte twice is the same level in sixteen bits.
        std::vector<int> bytes;
        for (const int channel : channels)
        {
            bytes.insert(bytes.end(), depth / 8, channel);
        }
        all.push_back(
            {name, SPngWriter(SIZE, type, depth, interlace).Finish(PaintBytes(SIZE, paint, bytes)), paint});
    };
    if (depth >= 8)
    {
        add("rgb", PNG_COLOR_TYPE_RGB, PaintOpaque, {0, 1, 2});
        add("rgb-alpha", PNG_COLOR_TYPE_RGB_ALPHA, PaintTranslucent, {0, 1, 2, 3});
        add("grey", PNG_COLOR_TYPE_GRAY, PaintGrey, {0});
        add("grey-alpha", PNG_COLOR_TYPE_GRAY_ALPHA, PaintTranslucentGrey, {0, 3});
    }
    else
    {
        all.push_back(MakeShallowGreyPng(depth, interlace));
    }
    if (depth <= 8)
    {
        all.push_back(MakePalettePng(depth, false, interlace));
        all.push_back(MakePalettePng(depth, true, interlace));
    }
    return all;
}
} // namespace

Samples MakePngSamples()
{
    Samples all = {MakeKeyedPng(PNG_COLOR_TYPE_RGB, PaintOpaque, {0, 1, 2}),
                   MakeKeyedPng(PNG_COLOR_TYPE_GRAY, PaintGrey, {0})};
    for (const int interlace : {PNG_INTERLACE_NONE, PNG_INTERLACE_ADAM7})
    {
        for (const int depth : {1, 2, 4, 8, 16})
        {
            for (SSample& sample : MakePngsOfDepth(depth, interlace))
            {
                sample.name +=
                    std::to_string(depth) + (interlace == PNG_INTERLACE_NONE ? ".png" : "-adam7.png");
                all.push_back(sample);
            }
        }
    }
    return all;
}

Bytes MakeTurnedPng(const Bytes& exif, bool isAfterPixels)
{
    SPngWriter writer(SIZE, PNG_COLOR_TYPE_RGB, 8, isAfterPixels ? PNG_INTERLACE_ADAM7 : PNG_INTERLACE_NONE);
    const Bytes pixels = PaintBytes(SIZE, PaintOpaque, {0, 1, 2});
    if (isAfterPixels)
    {
        writer.WritePixels(pixels);
        writer.WriteChunk("eXIf", exif);
        return writer.Finish();
    }
    png_write_info_before_PLTE(writer.png, writer.info);
    writer.WriteChunk("eXIf", exif);
    return writer.Finish(pixels);
}

Bytes MakeHollowPng(glm::ivec2 size)
{
    SPngWriter writer(size, PNG_COLOR_TYPE_RGB);
    png_write_info(writer.png, writer.info);
    writer.WriteChunk("IDAT", {0x78, 0x01});
    return writer.Finish();
}

Bytes MakeRgbPng(glm::ivec2 size, const Painter& paint)
{
    return SPngWriter(size, PNG_COLOR_TYPE_RGB).Finish(PaintBytes(size, paint, {0, 1, 2}));
}

Bytes MakeGreyPng(glm::ivec2 size, const Painter& paint, int filter)
{
    SPngWriter writer(size, PNG_COLOR_TYPE_GRAY);
    png_set_filter(writer.png, 0, PNG_FILTER_NONE << filter);
    png_set_compression_buffer_size(writer.png, 500); // many IDAT chunks
    return writer.Finish(PaintBytes(size, paint, {0}));
}

Bytes ReadWithLibpng(const Bytes& file)
{
    png_image png{.version = PNG_IMAGE_VERSION};
    Bytes pixels;
    if (png_image_begin_read_from_memory(&png, file.data(), file.size()) != 0)
    {
        png.format = PNG_FORMAT_RGBA;
        pixels.resize(PNG_IMAGE_SIZE(png));
        png_image_finish_read(&png, nullptr, pixels.data(), 0, nullptr);
    }
    if (png.warning_or_error != 0)
    {
        throw std::runtime_error(png.message);
    }
    return pixels;
}

} // namespace samples
