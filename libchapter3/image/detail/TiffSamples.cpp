#include "TiffSamples.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <glm/gtc/packing.hpp>
#include <map>
#include <sstream>
#include <stdexcept>

namespace chapter3::detail
{
namespace
{
// GIS programs mark missing data with the largest float, even where no tag says so.
constexpr double HUGE_SAMPLE = 3.4e38;

template <class Sample>
float LoadSample(const std::uint8_t* bytes)
{
    Sample sample;
    std::memcpy(&sample, bytes, sizeof(sample));
    return std::abs(double(sample)) < HUGE_SAMPLE ? float(sample) : NAN;
}

float LoadHalfSample(const std::uint8_t* bytes)
{
    const float sample = glm::unpackHalf1x16(std::uint16_t(LoadSample<std::uint16_t>(bytes)));
    return std::isfinite(sample) ? sample : NAN;
}

struct SSampleType
{
    int format;
    int bits;
    float (*load)(const std::uint8_t*);
};

constexpr SSampleType SAMPLE_TYPES[] = {
    {SAMPLEFORMAT_UINT, 8, LoadSample<std::uint8_t>},   {SAMPLEFORMAT_INT, 8, LoadSample<std::int8_t>},
    {SAMPLEFORMAT_UINT, 16, LoadSample<std::uint16_t>}, {SAMPLEFORMAT_INT, 16, LoadSample<std::int16_t>},
    {SAMPLEFORMAT_UINT, 32, LoadSample<std::uint32_t>}, {SAMPLEFORMAT_INT, 32, LoadSample<std::int32_t>},
    {SAMPLEFORMAT_UINT, 64, LoadSample<std::uint64_t>}, {SAMPLEFORMAT_INT, 64, LoadSample<std::int64_t>},
    {SAMPLEFORMAT_IEEEFP, 16, LoadHalfSample},          {SAMPLEFORMAT_IEEEFP, 32, LoadSample<float>},
    {SAMPLEFORMAT_IEEEFP, 64, LoadSample<double>}};

std::optional<float> FindNoData(const CTiffFile& tiff)
{
    constexpr std::uint32_t NO_DATA_TAG = 42113; // GDAL's, which others follow
    const std::span<const char> text = tiff.GetList<char>(NO_DATA_TAG, TIFF_ASCII);
    std::istringstream stream(std::string(text.begin(), text.end()));
    stream.imbue(std::locale::classic());
    double value = 0;
    const bool isNumber = stream >> value && std::abs(value) < HUGE_SAMPLE;
    return text.empty() ? std::nullopt : std::optional(isNumber ? float(value) : NAN);
}
} // namespace

CTiffSamples::CTiffSamples(const CTiffFile& tiff, glm::ivec2 size, const SDecodeRequest& request)
    : m_tiff(tiff)
    , m_size(size)
    , m_request(request)
    , m_bits(tiff.GetNumber<std::uint16_t>(TIFFTAG_BITSPERSAMPLE))
    , m_format(tiff.GetNumber<std::uint16_t>(TIFFTAG_SAMPLEFORMAT))
    , m_noData(FindNoData(tiff))
    , m_isSparse(tiff.IsSparse())
{
    m_format = m_format == SAMPLEFORMAT_VOID ? SAMPLEFORMAT_UINT : m_format;
    for (const SSampleType& type : SAMPLE_TYPES)
    {
        m_load = type.format == m_format && type.bits == m_bits ? type.load : m_load;
    }

    const int bandCount = tiff.GetNumber<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
    std::uint16_t extraCount = 0;
    const std::uint16_t* extras = nullptr;
    TIFFGetField(tiff.Get(), TIFFTAG_EXTRASAMPLES, &extraCount, &extras);
    for (int band = 0; band < bandCount; ++band)
    {
        const int extra = band - (bandCount - extraCount);
        if (band == 0 || extra < 0 || extras[extra] == EXTRASAMPLE_UNSPECIFIED)
        {
            m_bands.push_back(band);
        }
        else if (extras[extra] == EXTRASAMPLE_UNASSALPHA)
        {
            m_alphaBand = band;
        }
    }
    const int kind = tiff.GetNumber<std::uint16_t>(TIFFTAG_PHOTOMETRIC);
    for (int i = 0; i < 3 && kind != PHOTOMETRIC_PALETTE && !m_bands.empty(); ++i)
    {
        m_scales.at(i) = ReadBandScale(tiff, m_bands[std::min(i, GetBandCount() - 1)], request.keepsSamples);
    }
    if (m_isSparse && kind == PHOTOMETRIC_YCBCR &&
        tiff.GetNumber<std::uint16_t>(TIFFTAG_COMPRESSION) == COMPRESSION_JPEG)
    {
        m_isRgbFromJpeg = TIFFSetField(tiff.Get(), TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB) != 0;
    }
}

bool CTiffSamples::IsSuitable() const
{
    std::uint16_t kind = 0;
    const bool hasKind = TIFFGetField(m_tiff.Get(), TIFFTAG_PHOTOMETRIC, &kind) != 0 && !m_bands.empty();
    const bool isRgb = (kind == PHOTOMETRIC_RGB || m_isRgbFromJpeg) && GetBandCount() >= 3;
    const bool isSuitable = hasKind && m_load != nullptr &&
                            (kind == PHOTOMETRIC_MINISBLACK || kind == PHOTOMETRIC_MINISWHITE ||
                             (kind == PHOTOMETRIC_PALETTE && m_bits == 8 && GetWhite()) ||
                             (isRgb && (m_noData || m_isSparse || !GetWhite())));
    const bool isLogarithmic = kind == PHOTOMETRIC_LOGL || kind == PHOTOMETRIC_LOGLUV;
    if (!isSuitable && m_format != SAMPLEFORMAT_UINT && !isLogarithmic)
    {
        RefuseFormat("a TIFF with an unusual kind of signed, floating-point or complex samples");
    }
    return isSuitable;
}

std::optional<float> CTiffSamples::GetWhite() const
{
    const bool isUnscaled =
        std::count(m_scales.begin(), m_scales.end(), SBandScale()) == std::ssize(m_scales);
    const bool isLevel = m_format == SAMPLEFORMAT_UINT && m_bits <= 16 && isUnscaled;
    return isLevel ? std::optional(float((1 << m_bits) - 1)) : std::nullopt;
}

void CTiffSamples::ForEachRun(const RunVisitor& visit) const
{
    // The file is read in blocks: tiles, strips if each band has its own, or else single rows.
    TIFF* tiff = m_tiff.Get();
    const bool isTiled = TIFFIsTiled(tiff) != 0;
    const bool hasPlanes = m_tiff.GetNumber<std::uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    const auto stripRows =
        std::clamp<std::uint32_t>(m_tiff.GetNumber<std::uint32_t>(TIFFTAG_ROWSPERSTRIP), 1, m_size.y);
    const glm::ivec2 block = isTiled
                                 ? m_request.CheckSize(m_tiff.GetNumber<std::uint32_t>(TIFFTAG_TILEWIDTH),
                                                       m_tiff.GetNumber<std::uint32_t>(TIFFTAG_TILELENGTH))
                                 : glm::ivec2(m_size.x, hasPlanes ? stripRows : 1);
    const int sampleBytes = m_bits / 8;
    const int pixelBytes =
        sampleBytes * (hasPlanes ? 1 : m_tiff.GetNumber<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL));
    const std::int64_t blockBytes = std::int64_t(pixelBytes) * block.x * block.y;
    if (blockBytes > std::min<std::int64_t>(8 * m_request.maxPixels, INT32_MAX) ||
        (!isTiled && !hasPlanes && TIFFScanlineSize(tiff) != blockBytes))
    {
        throw std::runtime_error("unsupported TIFF: its strips or tiles are too large");
    }

    const int last = GetBandCount() - 1;
    const int bands[] = {m_bands[0], m_bands[std::min(1, last)], m_bands[std::min(2, last)],
                         m_alphaBand.value_or(0)};
    std::map<int, CImage> planes; // a block of each band that we need, or one of them all
    for (const int band : bands)
    {
        planes.try_emplace(hasPlanes ? band : 0, glm::ivec2(pixelBytes * block.x, block.y),
                           PixelFormat::Grey);
    }
    std::vector<glm::vec4> run;
    for (int top = 0; top < m_size.y; top += block.y)
    {
        for (int left = 0; left < m_size.x; left += block.x)
        {
            std::map<int, bool> isThere;
            for (auto& [plane, bytes] : planes)
            {
                isThere[plane] = ReadBlock({left, top}, plane, bytes);
            }
            run.resize(std::min(block.x, m_size.x - left));
            for (int y = 0; y < std::min(block.y, m_size.y - top); ++y)
            {
                const auto findBand = [&](int band) {
                    const int plane = hasPlanes ? band : 0;
                    return isThere.at(plane) ? planes.at(plane).GetRow(y) + (band - plane) * sampleBytes
                                             : nullptr;
                };
                Unpack({findBand(bands[0]), findBand(bands[1]), findBand(bands[2]), findBand(bands[3])},
                       pixelBytes, run);
                visit({left, top + y}, run);
            }
        }
    }
}

bool CTiffSamples::ReadBlock(glm::ivec2 corner, int plane, CImage& bytes) const
{
    TIFF* tiff = m_tiff.Get();
    const bool isTiled = TIFFIsTiled(tiff) != 0;
    const bool hasPlanes = m_tiff.GetNumber<std::uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    const std::uint32_t block = isTiled ? TIFFComputeTile(tiff, corner.x, corner.y, 0, plane)
                                        : TIFFComputeStrip(tiff, corner.y, plane);
    if (m_tiff.LacksBlock(block))
    {
        return false;
    }
    const tmsize_t size = bytes.GetRowBytes() * bytes.GetSize().y;
    m_tiff.Check((isTiled     ? TIFFReadEncodedTile(tiff, block, bytes.GetRow(0), size)
                  : hasPlanes ? TIFFReadEncodedStrip(tiff, block, bytes.GetRow(0), size)
                              : TIFFReadScanline(tiff, bytes.GetRow(0), corner.y, 0)) > 0);
    return true;
}

void CTiffSamples::Unpack(const std::array<const std::uint8_t*, 4>& bands, int pixelBytes,
                          std::span<glm::vec4> run) const
{
    for (std::size_t x = 0; x < run.size(); ++x)
    {
        const auto load = [&](int channel) {
            return bands[channel] != nullptr ? m_load(bands[channel] + x * pixelBytes) : m_noData.value_or(0);
        };
        const glm::vec3 colour =
            GetBandCount() == 1 ? glm::vec3(load(0)) : glm::vec3(load(0), load(1), load(2));
        // A colour may well have the no-data value in just one of its bands.
        const bool isMissing =
            std::isnan(colour.r + colour.g + colour.b) || (m_noData && colour == glm::vec3(*m_noData));
        const auto scale = [&](int band) {
            const double value = colour[band] * m_scales[band].scale + m_scales[band].offset;
            return std::abs(value) < HUGE_SAMPLE ? float(value) : 0;
        };
        run[x] =
            isMissing ? glm::vec4(NAN) : glm::vec4(scale(0), scale(1), scale(2), m_alphaBand ? load(3) : 0);
    }
}

} // namespace chapter3::detail
