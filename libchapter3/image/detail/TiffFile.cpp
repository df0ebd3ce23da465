#include "TiffFile.h"

#include <cstdarg>
#include <cstring>
#include <stdexcept>
#include <utility>

namespace chapter3::detail
{
namespace
{
// Before version 4.5, libtiff has one pair of handlers for the whole process.
struct STiffComplaint
{
    char text[256] = {};
    bool hasLostPixels = false;
};
thread_local STiffComplaint tiffComplaint;

void OnTiffError(const char* /*module*/, const char* format, std::va_list arguments)
{
    std::vsnprintf(tiffComplaint.text, sizeof(tiffComplaint.text), format, arguments);
}

// Most warnings are about unknown tags, such as GeoTIFF's. Those from libjpeg mean grey for lost pixels.
void OnTiffWarning(const char* module, const char* format, std::va_list arguments)
{
    if (module != nullptr && std::string_view(module) == "JPEGLib")
    {
        OnTiffError(module, format, arguments);
        const std::string_view text = tiffComplaint.text;
        tiffComplaint.hasLostPixels |= text.find("remature end") != std::string_view::npos;
    }
}

CByteReader& GetReader(thandle_t handle)
{
    return *static_cast<CByteReader*>(handle);
}
} // namespace

CTiffFile::CTiffFile(CByteReader& file)
    : m_file(file)
{
    [[maybe_unused]] static const auto OLD_HANDLERS =
        std::pair(TIFFSetErrorHandler(OnTiffError), TIFFSetWarningHandler(OnTiffWarning));
    tiffComplaint = {};

    const auto read = [](thandle_t self, void* target, tmsize_t byteCount) {
        return tmsize_t(GetReader(self).Read(target, byteCount));
    };
    const auto write = [](thandle_t, void*, tmsize_t) { return tmsize_t(0); };
    const auto seek = [](thandle_t self, toff_t offset, int origin) {
        return toff_t(GetReader(self).Seek(std::int64_t(offset), origin));
    };
    const auto close = [](thandle_t) { return 0; };
    const auto getSize = [](thandle_t self) { return toff_t(GetReader(self).GetSize()); };
    m_tiff.reset(TIFFClientOpen("TIFF", "rm", &file, read, write, seek, close, getSize, nullptr, nullptr));
    Check(m_tiff != nullptr);
}

std::pair<const void*, std::size_t> CTiffFile::FindList(std::uint32_t tag, TIFFDataType type) const
{
    const TIFFField* field = TIFFFindField(Get(), tag, type);
    if (field == nullptr)
    {
        return {};
    }
    // The call's arguments depend on whether libtiff, or another library in the process, knows the tag.
    const char* items = nullptr;
    std::uint32_t count = 0;
    std::uint16_t shortCount = 0;
    if (TIFFFieldPassCount(field) == 0)
    {
        count = type == TIFF_ASCII && TIFFGetField(Get(), tag, &items) != 0 ? std::strlen(items) : 0;
    }
    else if (TIFFFieldReadCount(field) == TIFF_VARIABLE2)
    {
        TIFFGetField(Get(), tag, &count, &items);
    }
    else
    {
        TIFFGetField(Get(), tag, &shortCount, &items);
    }
    return {items, items != nullptr ? count + shortCount : 0};
}

bool CTiffFile::LacksBlock(std::uint32_t block) const
{
    return TIFFGetStrileOffset(Get(), block) == 0 && TIFFGetStrileByteCount(Get(), block) == 0;
}

bool CTiffFile::IsSparse() const
{
    const std::uint32_t count =
        TIFFIsTiled(Get()) != 0 ? TIFFNumberOfTiles(Get()) : TIFFNumberOfStrips(Get());
    std::uint32_t block = 0;
    while (block < count && !LacksBlock(block))
    {
        ++block;
    }
    return block < count;
}

void CTiffFile::Check(bool hasSucceeded) const
{
    // libtiff skips a tag that it cannot read, even the palette.
    if (m_file.HasRunOut())
    {
        throw std::runtime_error(TRUNCATED_FILE);
    }
    if (!hasSucceeded || tiffComplaint.hasLostPixels)
    {
        throw std::runtime_error(std::string("damaged or unsupported TIFF: ") + tiffComplaint.text);
    }
}

} // namespace chapter3::detail
