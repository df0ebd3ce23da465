#pragma once
#include "Decoders.h"
#include "GeoTiff.h"
#include "TiffFile.h"

#include <array>
#include <functional>
#include <glm/vec4.hpp>

namespace chapter3::detail
{

// The samples of a grey, palette or RGB TIFF as the numbers that they are, at their full depth.
// libtiff's own converter takes any sample for an unsigned level, and several grey bands for one.
class CTiffSamples
{
public:
    // Part of a row. A pixel is three bands (or one, three times) and alpha. Where there is no data, all are
    // NaN.
    using RunVisitor = std::function<void(glm::ivec2 start, std::span<const glm::vec4> pixels)>;

    CTiffSamples(const CTiffFile& tiff, glm::ivec2 size, const SDecodeRequest& request);

    // False for files that are better left to libtiff's converter.
    bool IsSuitable() const;

    // The bands that are not alpha. With fewer than three, the last of them is repeated.
    int GetBandCount() const { return int(m_bands.size()); }
    bool HasStraightAlpha() const { return m_alphaBand.has_value(); }
    // The highest level of 8- and 16-bit unsigned samples. Other samples, and any with a scale, are
    // measurements, and have none.
    std::optional<float> GetWhite() const;

    void ForEachRun(const RunVisitor& visit) const;

private:
    // Returns false if a sparse file lacks the block.
    bool ReadBlock(glm::ivec2 corner, int plane, CImage& bytes) const;
    // A band of such a block is null.
    void Unpack(const std::array<const std::uint8_t*, 4>& bands, int pixelBytes,
                std::span<glm::vec4> run) const;

    const CTiffFile& m_tiff;
    glm::ivec2 m_size;
    SDecodeRequest m_request;
    int m_bits;
    int m_format;
    float (*m_load)(const std::uint8_t*) = nullptr;
    std::vector<int> m_bands;
    std::optional<int> m_alphaBand;
    std::optional<float> m_noData; // NaN if the file names a value that no sample can have
    std::array<SBandScale, 3> m_scales;
    bool m_isSparse;
    bool m_isRgbFromJpeg = false;
};

} // namespace chapter3::detail
