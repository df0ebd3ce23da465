#include "Canvas.h"
#include "Decoders.h"
#include "ErrorTrap.h"
#include "PngChunks.h"
#include "PngGreyRows.h"

#include <png.h>

namespace chapter3::detail
{
namespace
{
// Owns libpng's state, feeds it from a reader and sends its errors to a trap.
struct SPngReader
{
    explicit SPngReader(CByteReader& file)
        : png(png_create_read_struct(PNG_LIBPNG_VER_STRING, &trap, OnError, [](png_structp, const char*) {}))
        , info(png_create_info_struct(png))
    {
        if (info == nullptr)
        {
            png_destroy_read_struct(&png, nullptr, nullptr);
            throw std::bad_alloc();
        }
        png_set_read_fn(png, &file, OnRead);
    }

    ~SPngReader() { png_destroy_read_struct(&png, &info, nullptr); }
    SPngReader(const SPngReader&) = delete;
    SPngReader& operator=(const SPngReader&) = delete;

    static void OnError(png_structp png, const char* message)
    {
        static_cast<CErrorTrap*>(png_get_error_ptr(png))->Fail("damaged PNG: ", message);
    }

    static void OnRead(png_structp png, png_bytep target, std::size_t byteCount)
    {
        if (static_cast<CByteReader*>(png_get_io_ptr(png))->Read(target, byteCount) < byteCount)
        {
            static_cast<CErrorTrap*>(png_get_error_ptr(png))->Fail(TRUNCATED_FILE);
        }
    }

    CErrorTrap trap;
    png_structp png;
    png_infop info;
};

// The eXIf chunk may follow the pixels, and libpng would find it there too late for the canvas.
SOrientation FindPngOrientation(CByteReader& file)
{
    const std::vector<SPngChunk> chunks = FindPngChunks(file, "eXIf");
    return chunks.empty() ? SOrientation{}
                          : ReadExifOrientation(file, chunks[0].dataPosition, chunks[0].length);
}

// Has libpng turn every colour type and depth into a row format, and returns which.
RowFormat RequestRowFormat(png_structp png, png_infop info)
{
    const int colourType = png_get_color_type(png, info);
    const bool hasAlpha =
        (colourType & PNG_COLOR_MASK_ALPHA) != 0 || png_get_valid(png, info, PNG_INFO_tRNS) != 0;
    png_set_expand(png);
    png_set_scale_16(png);
    if (colourType == PNG_COLOR_TYPE_GRAY && !hasAlpha)
    {
        return RowFormat::Grey;
    }
    png_set_gray_to_rgb(png);
    png_set_filler(png, 255, PNG_FILLER_AFTER);
    return hasAlpha ? RowFormat::Transparent : RowFormat::Opaque;
}

// Adam7 stores seven small pictures, each a regular grid of the pixels. libpng skips the empty ones.
void ReadInterlacedRows(png_structp png, glm::ivec2 size, std::uint8_t* row, CCanvas& canvas)
{
    for (int pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; ++pass)
    {
        const int firstX = PNG_PASS_START_COL(pass);
        for (int y = PNG_PASS_START_ROW(pass); y < size.y && firstX < size.x; y += PNG_PASS_ROW_OFFSET(pass))
        {
            png_read_row(png, row, nullptr);
            canvas.PutRow(y, row, firstX, PNG_PASS_COL_OFFSET(pass));
        }
    }
}

void ReadPlainRows(png_structp png, glm::ivec2 size, CCanvas& canvas)
{
    for (int y = 0; y < size.y; ++y)
    {
        std::uint8_t* row = canvas.GetRowBuffer(y);
        png_read_row(png, row, nullptr);
        canvas.PutRow(y, row);
    }
}
} // namespace

CImage DecodePng(CByteReader& file, const SDecodeRequest& request)
{
    SPngReader reader(file);
    png_structp png = reader.png;
    png_infop info = reader.info;

    RowFormat rowFormat{};
    reader.trap.Run([&] {
        // CheckSize has the better message.
        png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
        // Skip text, profiles and gamma: maps are used as stored.
        png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
        // By default a damaged optional chunk is dropped, even the one that holds the transparency.
        png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
        png_read_info(png, info);
        rowFormat = RequestRowFormat(png, info);
    });
    const glm::ivec2 size =
        request.CheckSize(png_get_image_width(png, info), png_get_image_height(png, info));
    CCanvas canvas(size, FindPngOrientation(file), rowFormat, request.format);

    const bool isInterlaced = png_get_interlace_type(png, info) == PNG_INTERLACE_ADAM7;
    const bool isPlainGrey =
        rowFormat == RowFormat::Grey && png_get_bit_depth(png, info) == 8 && !isInterlaced;
    if (isPlainGrey && TryReadGreyPngRows(file, size, canvas))
    {
        return canvas.TakeImage();
    }

    Bytes passRow(std::size_t(size.x) * 4);
    reader.trap.Run([&] {
        png_read_update_info(png, info);
        if (isInterlaced)
        {
            ReadInterlacedRows(png, size, passRow.data(), canvas);
        }
        else
        {
            ReadPlainRows(png, size, canvas);
        }
        png_read_end(png, nullptr);
    });
    return canvas.TakeImage();
}

} // namespace chapter3::detail
