#pragma once
#include "JpegErrors.h"

#include <cstdlib>
#include <deque>
#include <memory>
#include <vector>

namespace chapter3::detail
{

// To decode a progressive JPEG, libjpeg keeps all its coefficients, up to six bytes a colour pixel, until
// the last row is out. This store replaces libjpeg's and frees them as the picture grows.
class CJpegCoefficients
{
public:
    // Takes the decoder's client_data.
    void Install(jpeg_decompress_struct& decoder);

private:
    struct SFree
    {
        void operator()(void* band) const { std::free(band); }
    };

    // The 8x8 blocks of one colour component.
    struct SPlane
    {
        std::size_t rowsPerBand = 0;
        std::vector<std::unique_ptr<JBLOCK, SFree>> bands;
        std::vector<JBLOCKROW> rows;
    };

    SPlane& AddPlane(std::size_t blocksPerRow, std::size_t rowCount);

    static jvirt_barray_ptr OnRequest(j_common_ptr decoder, int pool, boolean mustBeZero,
                                      JDIMENSION blocksPerRow, JDIMENSION rowCount, JDIMENSION maxRowsAtOnce);
    static JBLOCKARRAY OnAccess(j_common_ptr decoder, jvirt_barray_ptr handle, JDIMENSION firstRow,
                                JDIMENSION rowCount, boolean isForWriting);

    std::deque<SPlane> m_planes;
};

} // namespace chapter3::detail
