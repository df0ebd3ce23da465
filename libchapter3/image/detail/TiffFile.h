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

    // A tag with one number, which must be of the type that libtiff has for it. Zero if there is none.
    template <class Number>
    Number GetNumber(std::uint32_t tag) const
    {
        Number number = 0;
        TIFFGetFieldDefaulted(Get(), tag, &number);
        return number;
    }

    // A tag that libtiff need not know, such as GeoTIFF's. Empty if there is none of that type.
    template <class Item>
    std::span<const Item> GetList(std::uint32_t tag, TIFFDataType type) const
    {
        const auto [items, count] = FindList(tag, type);
        return {static_cast<const Item*>(items), count};
    }

    // GDAL leaves a strip or a tile out of a sparse file if it holds no data.
    bool LacksBlock(std::uint32_t block) const;
    bool IsSparse() const;

    // Throws with the cause if a call has failed, or has carried on without some of the data.
    void Check(bool hasSucceeded) const;

private:
    std::pair<const void*, std::size_t> FindList(std::uint32_t tag, TIFFDataType type) const;

    CByteReader& m_file;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> m_tiff{nullptr, TIFFClose};
};

} // namespace chapter3::detail
