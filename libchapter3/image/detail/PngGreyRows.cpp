#include "PngGreyRows.h"

#include "PngChunks.h"
#include "PngFilter.h"

#include <libdeflate.h>

namespace chapter3::detail
{
namespace
{
bool InflatePixelChunks(CByteReader& file, std::uint8_t* target, std::size_t byteCount)
{
    Bytes stream;
    for (const SPngChunk& chunk : FindPngChunks(file, "IDAT"))
    {
        const Bytes data = file.BytesAt(chunk.dataPosition, chunk.length);
        stream.insert(stream.end(), data.begin(), data.end());
    }
    // The stream has a checksum of its own, which makes those of the chunks needless.
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    return inflater && libdeflate_zlib_decompress(inflater.get(), stream.data(), stream.size(), target,
                                                  byteCount, nullptr) == LIBDEFLATE_SUCCESS;
}

template <class Predictor>
void AddPrediction(std::uint8_t* row, const std::uint8_t* above, int width, Predictor predict)
{
    std::uint8_t left = 0;
    std::uint8_t corner = 0;
    for (int x = 0; x < width; ++x)
    {
        const std::uint8_t upper = above[x];
        left = row[x] + predict(left, upper, corner);
        row[x] = left;
        corner = upper;
    }
}

bool UnfilterRow(PngFilter filter, std::uint8_t* row, const std::uint8_t* above, int width)
{
    switch (filter)
    {
    case PngFilter::None:
        return true;
    case PngFilter::Left:
        AddPrediction(row, above, width, [](int left, int, int) { return left; });
        return true;
    case PngFilter::Above:
        AddPrediction(row, above, width, [](int, int upper, int) { return upper; });
        return true;
    case PngFilter::Average:
        AddPrediction(row, above, width, [](int left, int upper, int) { return (left + upper) / 2; });
        return true;
    case PngFilter::Paeth:
        // Each pixel waits for the one before it, so it pays to skip the work where a mask is flat.
        AddPrediction(row, above, width, [](int left, int upper, int corner) {
            return upper == corner ? left : PredictPaeth(left, upper, corner);
        });
        return true;
    }
    return false;
}
} // namespace

bool TryReadGreyPngRows(CByteReader& file, glm::ivec2 size, CCanvas& canvas)
{
    CImage stored({1 + size.x, size.y}, PixelFormat::Grey); // each row starts with its filter
    if (!InflatePixelChunks(file, stored.GetRow(0), stored.GetRowBytes() * size.y))
    {
        return false;
    }
    const Bytes black(size.x);
    const std::uint8_t* above = black.data();
    for (int y = 0; y < size.y; ++y)
    {
        std::uint8_t* row = stored.GetRow(y) + 1;
        if (!UnfilterRow(PngFilter(row[-1]), row, above, size.x))
        {
            return false;
        }
        canvas.PutRow(y, row);
        above = row;
    }
    return true;
}

} // namespace chapter3::detail
