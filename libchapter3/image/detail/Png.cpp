#include "Decoders.h"
#include "Encoders.h"
#include "ErrorTrap.h"

#include <algorithm>
#include <png.h>
#include <utility>
#include <zlib.h>

namespace chapter3::detail
{
namespace
{
// Owns libpng's state for reading or writing, and sends its errors to a trap.
template <bool IS_READING>
struct SPngCodec
{
    SPngCodec()
        : png((IS_READING ? png_create_read_struct : png_create_write_struct)(
              PNG_LIBPNG_VER_STRING, &trap, OnError, [](png_structp, const char*) {}))
        , info(png_create_info_struct(png))
    {
        if (info == nullptr)
        {
            Destroy();
            throw std::bad_alloc();
        }
    }

    ~SPngCodec() { Destroy(); }
    SPngCodec(const SPngCodec&) = delete;
    SPngCodec& operator=(const SPngCodec&) = delete;

    void Destroy()
    {
        IS_READING ? png_destroy_read_struct(&png, &info, nullptr) : png_destroy_write_struct(&png, &info);
    }

    static void OnError(png_structp png, const char* message)
    {
        static_cast<CErrorTrap*>(png_get_error_ptr(png))->Fail(IS_READING ? "damaged PNG: " : "", message);
    }

    CErrorTrap trap;
    png_structp png;
    png_infop info;
};

void ReadPngBytes(png_structp png, png_bytep target, std::size_t byteCount)
{
    if (static_cast<CByteReader*>(png_get_io_ptr(png))->Read(target, byteCount) < byteCount)
    {
        static_cast<CErrorTrap*>(png_get_error_ptr(png))->Fail(TRUNCATED_FILE);
    }
}

void WritePngBytes(png_structp png, png_bytep bytes, std::size_t byteCount)
{
    try
    {
        Bytes& file = *static_cast<Bytes*>(png_get_io_ptr(png));
        file.insert(file.end(), bytes, bytes + byteCount);
        return;
    }
    catch (const std::bad_alloc&)
    {
        // It is not safe to jump out of a catch block.
    }
    png_error(png, "there is not enough memory for the file");
}

// From an image that has a high and a low byte for each pixel.
void TakeDeepSamples(SStoredImage& stored)
{
    const CImage bytes = std::exchange(stored.image, CImage(stored.image.GetSize(), PixelFormat::Grey));
    std::uint8_t* grey = stored.image.GetRow(0);
    for (const std::uint8_t* pixel = bytes.GetRow(0); pixel != bytes.GetRow(bytes.GetSize().y); pixel += 2)
    {
        stored.facts.samples.push_back(float(pixel[0] << 8 | pixel[1]));
        *grey++ = pixel[0];
    }
    stored.facts.white = 65535;
}

// PNG's colours are not multiplied by its alpha.
void StraightenAlpha(const std::uint8_t* pixel, Bytes& row)
{
    for (std::size_t i = 0; i < row.size(); i += 4, pixel += 4)
    {
        const int alpha = row[i + 3] = *std::max_element(pixel, pixel + 4);
        for (int channel = 0; channel < 3; ++channel)
        {
            row[i + channel] = std::uint8_t(alpha == 0 ? 0 : (255 * pixel[channel] + alpha / 2) / alpha);
        }
    }
}
} // namespace

SStoredImage DecodePng(CByteReader& file, const SDecodeRequest& request)
{
    SPngCodec<true> codec;
    png_structp png = codec.png;
    png_infop info = codec.info;
    codec.trap.Run([&] {
        png_set_read_fn(png, &file, ReadPngBytes);
        // CheckSize has the better message.
        png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
        // Skip text, profiles and gamma: maps are used as stored. Keep EXIF as it is.
        png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
        png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_ALWAYS, reinterpret_cast<png_const_bytep>("eXIf"),
                                    1);
        // By default a damaged optional chunk is dropped, even the one that holds the transparency.
        png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
        png_read_info(png, info);
    });
    const glm::ivec2 size =
        request.CheckSize(png_get_image_width(png, info), png_get_image_height(png, info));
    const int colourType = png_get_color_type(png, info);
    const bool hasAlpha =
        (colourType & PNG_COLOR_MASK_ALPHA) != 0 || png_get_valid(png, info, PNG_INFO_tRNS) != 0;
    const bool isGrey = colourType == PNG_COLOR_TYPE_GRAY && !hasAlpha;
    const bool isDeep = request.keepsSamples && isGrey && png_get_bit_depth(png, info) == 16;
    SStoredImage stored{CImage(size, isDeep   ? PixelFormat::RedGreen
                                     : isGrey ? PixelFormat::Grey
                                              : PixelFormat::Rgba),
                        hasAlpha};

    codec.trap.Run([&] {
        png_set_expand(png);
        if (!isDeep)
        {
            png_set_scale_16(png);
        }
        if (!isGrey)
        {
            png_set_gray_to_rgb(png);
            png_set_filler(png, 255, PNG_FILLER_AFTER);
        }
        const int passCount = png_set_interlace_handling(png);
        png_read_update_info(png, info);
        for (int row = 0; row < passCount * size.y; ++row)
        {
            png_read_row(png, stored.image.GetRow(row % size.y), nullptr);
        }
        png_read_end(png, info);
    });
    if (isDeep)
    {
        TakeDeepSamples(stored);
    }
    if (png_unknown_chunkp exif = nullptr; png_get_unknown_chunks(png, info, &exif) > 0)
    {
        stored.orientation = ReadExifOrientation({exif->data, exif->size});
    }
    return stored;
}

Bytes EncodePng(const SImageView& image, const RowWaiter& awaitRow)
{
    Bytes file;
    Bytes straightRow(image.hasAlpha ? 4 * std::size_t(image.size.x) : 0);
    SPngCodec<false> codec;
    png_structp png = codec.png;
    codec.trap.Run([&] {
        png_set_write_fn(png, &file, WritePngBytes, [](png_structp) {});
        png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
        png_set_IHDR(png, codec.info, image.size.x, image.size.y, 8,
                     image.hasAlpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                     PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        // A rendered picture has runs but few repeats, so a search for them would take long and save little.
        png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
        png_set_compression_strategy(png, Z_RLE);
        png_write_info(png, codec.info);
        if (!image.hasAlpha)
        {
            png_set_filler(png, 0, PNG_FILLER_AFTER); // drops the fourth byte
        }
        for (int y = 0; y < image.size.y; ++y)
        {
            awaitRow(y);
            StraightenAlpha(image.GetRow(y), straightRow);
            png_write_row(png, image.hasAlpha ? straightRow.data() : image.GetRow(y));
        }
        png_write_end(png, nullptr);
    });
    return file;
}

} // namespace chapter3::detail
