#include "JpegCoefficients.h"

#include <libchapter3/base/HugePages.h>

#include <algorithm>

namespace chapter3::detail
{
namespace
{
// Large enough for malloc to hand a freed band back to the system at once.
constexpr std::size_t COEFFICIENT_BAND_BYTES = 40 << 20;
} // namespace

void CJpegCoefficients::Install(jpeg_decompress_struct& decoder)
{
    decoder.client_data = this;
    decoder.mem->request_virt_barray = OnRequest;
    decoder.mem->access_virt_barray = OnAccess;
}

CJpegCoefficients::SPlane& CJpegCoefficients::AddPlane(std::size_t blocksPerRow, std::size_t rowCount)
{
    SPlane& plane = m_planes.emplace_back();
    plane.rowsPerBand = COEFFICIENT_BAND_BYTES / (blocksPerRow * sizeof(JBLOCK));
    while (plane.rows.size() < rowCount)
    {
        const std::size_t bandRows = std::min(plane.rowsPerBand, rowCount - plane.rows.size());
        const std::size_t blockCount = bandRows * blocksPerRow;
        auto& band = plane.bands.emplace_back();
        band.reset(static_cast<JBLOCK*>(std::calloc(blockCount, sizeof(JBLOCK))));
        if (!band)
        {
            throw std::bad_alloc();
        }
        PreferHugePages(band.get(), blockCount * sizeof(JBLOCK));
        for (std::size_t row = 0; row < bandRows; ++row)
        {
            plane.rows.push_back(band.get() + row * blocksPerRow);
        }
    }
    return plane;
}

jvirt_barray_ptr CJpegCoefficients::OnRequest(j_common_ptr decoder, int /*pool*/, boolean /*mustBeZero*/,
                                              JDIMENSION blocksPerRow, JDIMENSION rowCount,
                                              JDIMENSION /*maxRowsAtOnce*/)
{
    try
    {
        auto& self = *static_cast<CJpegCoefficients*>(decoder->client_data);
        return reinterpret_cast<jvirt_barray_ptr>(&self.AddPlane(blocksPerRow, rowCount));
    }
    catch (const std::bad_alloc&)
    {
        // It is not safe to jump out of a catch block.
    }
    static_cast<SJpegErrors*>(decoder->err)->trap.Fail("there is not enough memory for the image");
}

JBLOCKARRAY CJpegCoefficients::OnAccess(j_common_ptr decoder, jvirt_barray_ptr handle, JDIMENSION firstRow,
                                        JDIMENSION rowCount, boolean isForWriting)
{
    SPlane& plane = *reinterpret_cast<SPlane*>(handle);
    const std::size_t band = firstRow / plane.rowsPerBand;
    if (firstRow + rowCount > plane.rows.size() || !plane.bands[band])
    {
        ERREXIT(decoder, JERR_BAD_VIRTUAL_ACCESS);
    }
    // The scans write. Only the output pass after them just reads, once, from top to bottom.
    if (!isForWriting && band > 0)
    {
        plane.bands[band - 1].reset();
    }
    return &plane.rows[firstRow];
}

} // namespace chapter3::detail
