#pragma once
#include "ByteReader.h"

#include <memory>
#include <tiffio.h>

namespace chapter3::detail
{

// Opens a reader's first picture in libtiff, and keeps the library's complaints off stderr.
class CTiffFile
{
public:
    explicit CTiffFile(CByteReader& file);

    TIFF* Get() const { return m_tiff.get(); }

    // Throws with the cause if a call has failed, or has carried on without some of the data.
    void Check(bool hasSucceeded) const;

private:
    CByteReader& m_file;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> m_tiff{nullptr, TIFFClose};
};

} // namespace chapter3::detail
