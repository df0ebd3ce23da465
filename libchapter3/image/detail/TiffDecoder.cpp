#include "Canvas.h"
#include "Decoders.h"
#include "TiffFile.h"

#include <algorithm>
#include <cstring>
#include <limits>
#include <stdexcept>

// SDL2_image carries on after a read error in a TIFF, and does not turn a picture that lies on its side.
namespace chapter3::detail
{
namespace
{
// One pixel of a grey or palette picture, packed as libtiff does.
template <class Sample>
std::uint32_t ShadeOverBlack(const TIFFRGBAImage& image, Sample value, Sample alpha)
{
    constexpr std::uint64_t FULL = std::numeric_limits<Sample>::max();
    const auto fade = [alpha](std::uint64_t level) {
        return std::uint32_t((level * alpha * 255 + FULL * FULL / 2) / (FULL * FULL));
    };
    if (image.photometric == PHOTOMETRIC_PALETTE)
    {
        const std::uint32_t colour = *image.PALmap[value];
        return fade(TIFFGetR(colour)) | fade(TIFFGetG(colour)) << 8 | fade(TIFFGetB(colour)) << 16;
    }
    return 0x010101 * fade(image.photometric == PHOTOMETRIC_MINISWHITE ? FULL - value : value);
}

// Takes the place of libtiff's routines for grey and palettes, which do not multiply by alpha as its
// others do. `sourceSkip` and `targetSkip` are the pixels between one row's end and the next one's start.
template <class Sample>
void PutShadedBlock(TIFFRGBAImage* image, std::uint32_t* target, std::uint32_t /*x*/, std::uint32_t /*y*/,
                    std::uint32_t width, std::uint32_t height, std::int32_t sourceSkip,
                    std::int32_t targetSkip, unsigned char* source)
{
    const bool hasAlpha = image->alpha == EXTRASAMPLE_UNASSALPHA && image->samplesperpixel > 1;
    const std::ptrdiff_t pixelBytes = sizeof(Sample) * image->samplesperpixel;
    for (std::uint32_t row = 0; row < height; ++row, source += sourceSkip * pixelBytes, target += targetSkip)
    {
        for (std::uint32_t column = 0; column < width; ++column, source += pixelBytes)
        {
            Sample samples[2] = {0, std::numeric_limits<Sample>::max()};
            std::memcpy(samples, source, hasAlpha ? sizeof(samples) : sizeof(Sample));
            *target++ = ShadeOverBlack(*image, samples[0], samples[1]);
        }
    }
}

// libtiff's converter from any layout to pixels that are already multiplied by their alpha.
struct STiffConverter : TIFFRGBAImage
{
    explicit STiffConverter(TIFF* tiff)
        : TIFFRGBAImage{}
    {
        constexpr int STOP_ON_ERROR = 1;
        char cause[1024] = {};
        if (TIFFRGBAImageBegin(this, tiff, STOP_ON_ERROR, cause) == 0)
        {
            throw std::runtime_error(std::string("unsupported TIFF: ") + cause);
        }
        req_orientation = orientation; // the canvas does the turning

        const bool isGrey = photometric == PHOTOMETRIC_MINISBLACK || photometric == PHOTOMETRIC_MINISWHITE;
        if (isContig != 0 && bitspersample == 8 && (isGrey || photometric == PHOTOMETRIC_PALETTE))
        {
            put.contig = PutShadedBlock<std::uint8_t>;
        }
        else if (isContig != 0 && bitspersample == 16 && isGrey)
        {
            put.contig = PutShadedBlock<std::uint16_t>;
        }
    }

    ~STiffConverter() { TIFFRGBAImageEnd(this); }
    STiffConverter(const STiffConverter&) = delete;
    STiffConverter& operator=(const STiffConverter&) = delete;
};

std::uint32_t GetTiffNumber(TIFF* tiff, std::uint32_t tag)
{
    std::uint32_t number = 0;
    TIFFGetFieldDefaulted(tiff, tag, &number);
    return number;
}

// Strips and tiles are decompressed from their start, so a band is as high as they are, within reason.
int ChooseBandRows(TIFF* tiff, glm::ivec2 size, const SDecodeRequest& request)
{
    constexpr std::uint32_t MAX_BAND_PIXELS = 32 << 20;
    std::uint32_t rows = GetTiffNumber(tiff, TIFFTAG_ROWSPERSTRIP);
    if (TIFFIsTiled(tiff) != 0)
    {
        rows =
            request.CheckSize(GetTiffNumber(tiff, TIFFTAG_TILEWIDTH), GetTiffNumber(tiff, TIFFTAG_TILELENGTH))
                .y;
    }
    // A multiple of 16 rows splits no block of subsampled colour.
    return int(std::clamp(rows, 1u, std::min<std::uint32_t>(size.y, MAX_BAND_PIXELS / size.x / 16 * 16)));
}

void UnpackTiffRow(const std::uint32_t* pixels, int width, std::uint8_t* rgba)
{
    for (int x = 0; x < width; ++x, rgba += 4)
    {
        const std::uint32_t pixel = pixels[x];
        rgba[0] = TIFFGetR(pixel);
        rgba[1] = TIFFGetG(pixel);
        rgba[2] = TIFFGetB(pixel);
        rgba[3] = 255;
    }
}
} // namespace

CImage DecodeTiff(CByteReader& file, const SDecodeRequest& request)
{
    const CTiffFile tiff(file);
    const glm::ivec2 size = request.CheckSize(GetTiffNumber(tiff.Get(), TIFFTAG_IMAGEWIDTH),
                                              GetTiffNumber(tiff.Get(), TIFFTAG_IMAGELENGTH));
    const int bandRows = ChooseBandRows(tiff.Get(), size, request);
    STiffConverter converter(tiff.Get());
    CCanvas canvas(size, OrientationFromTag(converter.orientation), RowFormat::Opaque, request.format);

    std::vector<std::uint32_t> band(std::size_t(size.x) * bandRows);
    for (int y = 0; y < size.y; ++y)
    {
        if (y % bandRows == 0)
        {
            converter.row_offset = y;
            tiff.Check(TIFFRGBAImageGet(&converter, band.data(), size.x, std::min(bandRows, size.y - y)) !=
                       0);
        }
        std::uint8_t* row = canvas.GetRowBuffer(y);
        UnpackTiffRow(&band[std::size_t(y % bandRows) * size.x], size.x, row);
        canvas.PutRow(y, row);
    }
    return canvas.TakeImage();
}

} // namespace chapter3::detail
