#include "Deflate.h"
#include "Encoders.h"
#include "Parallel.h"
#include "PngFilter.h"

#include <algorithm>
#include <cstring>
#include <libdeflate.h>
#include <zlib.h>

// libpng compresses a picture as one stream on one core. Here bands of rows are compressed apart.
namespace chapter3::detail
{
namespace
{
constexpr std::size_t RGB_BYTES = 3;

// Small enough to stay in a core's cache, and large enough to be worth its own Huffman codes.
constexpr std::size_t PNG_BAND_BYTES = 512 << 10;

struct SPngBand
{
    Bytes compressed;
    uLong checksum = 0; // Adler-32 of the bytes before compression
    std::size_t byteCount = 0;
};

// Copies four bytes for every three, which is faster, so the target needs a byte to spare.
void DropAlpha(const std::uint8_t* rgba, std::size_t pixelCount, std::uint8_t* rgb)
{
    for (std::size_t x = 0; x < pixelCount; ++x)
    {
        std::memcpy(rgb + RGB_BYTES * x, rgba + 4 * x, 4);
    }
}

// Both rows start with an extra black pixel, which is what PNG assumes outside the picture.
void FilterRow(const std::uint8_t* row, const std::uint8_t* above, std::size_t byteCount,
               std::uint8_t* target)
{
    *target++ = std::uint8_t(PngFilter::Paeth);
    for (std::size_t i = 0; i < byteCount; ++i)
    {
        target[i] = row[i + RGB_BYTES] - PredictPaeth<std::int16_t>(row[i], above[i + RGB_BYTES], above[i]);
    }
}

SPngBand CompressBand(const SImageView& image, int firstY, int rowCount)
{
    const std::size_t rowBytes = RGB_BYTES * image.size.x;
    Bytes row(RGB_BYTES + rowBytes + 1);
    Bytes above = row;
    if (firstY > 0)
    {
        DropAlpha(image.GetRow(firstY - 1), image.size.x, &above[RGB_BYTES]);
    }

    Bytes filtered((1 + rowBytes) * rowCount);
    for (int i = 0; i < rowCount; ++i)
    {
        DropAlpha(image.GetRow(firstY + i), image.size.x, &row[RGB_BYTES]);
        FilterRow(row.data(), above.data(), rowBytes, &filtered[(1 + rowBytes) * i]);
        std::swap(row, above);
    }
    return {DeflatePiece(filtered), libdeflate_adler32(1, filtered.data(), filtered.size()), filtered.size()};
}

void AppendBigEndian(Bytes& bytes, std::uint32_t number)
{
    for (const int shift : {24, 16, 8, 0})
    {
        bytes.push_back(std::uint8_t(number >> shift));
    }
}

void AppendChunk(Bytes& file, std::string_view name, const Bytes& data)
{
    AppendBigEndian(file, std::uint32_t(data.size()));
    const std::size_t start = file.size();
    file.insert(file.end(), name.begin(), name.end());
    file.insert(file.end(), data.begin(), data.end());
    AppendBigEndian(file, libdeflate_crc32(0, &file[start], file.size() - start));
}

Bytes MakePngHeader(glm::ivec2 size)
{
    Bytes header;
    AppendBigEndian(header, size.x);
    AppendBigEndian(header, size.y);
    // Eight bits a channel, RGB, Deflate, the standard filters, no interlacing.
    header.insert(header.end(), {8, 2, 0, 0, 0});
    return header;
}

std::size_t GetMaxPngBytes(const std::vector<SPngBand>& bands)
{
    constexpr std::size_t CHUNK_FRAME_BYTES = 12;
    std::size_t byteCount = 100; // the signature and the four small chunks
    for (const SPngBand& band : bands)
    {
        byteCount += CHUNK_FRAME_BYTES + band.compressed.size();
    }
    return byteCount;
}

// Together the IDAT chunks hold one zlib stream: a header, the Deflate blocks and a checksum.
void AppendPixelChunks(Bytes& file, const std::vector<SPngBand>& bands)
{
    AppendChunk(file, "IDAT", {0x78, 0x01});
    uLong checksum = 1;
    for (const SPngBand& band : bands)
    {
        AppendChunk(file, "IDAT", band.compressed);
        checksum = adler32_combine(checksum, band.checksum, z_off_t(band.byteCount));
    }
    Bytes end(std::begin(DEFLATE_END), std::end(DEFLATE_END));
    AppendBigEndian(end, std::uint32_t(checksum));
    AppendChunk(file, "IDAT", end);
}
} // namespace

Bytes EncodePng(const SImageView& image)
{
    const int bandRows = int(PNG_BAND_BYTES / (RGB_BYTES * image.size.x)) + 1;
    std::vector<SPngBand> bands((image.size.y + bandRows - 1) / bandRows);
    RunInParallel(int(bands.size()), [&](int index) {
        const int firstY = index * bandRows;
        bands[index] = CompressBand(image, firstY, std::min(bandRows, image.size.y - firstY));
    });

    Bytes file = {0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    file.reserve(GetMaxPngBytes(bands));
    AppendChunk(file, "IHDR", MakePngHeader(image.size));
    AppendPixelChunks(file, bands);
    AppendChunk(file, "IEND", {});
    return file;
}

} // namespace chapter3::detail
