#pragma once
#include "Image.h"

#include <libchapter3/base/Files.h>

namespace chapter3
{

constexpr std::int64_t MAX_IMAGE_PIXELS = 300'000'000;

// Reads PNG, JPEG, BMP, TGA, TIFF or WebP, told apart by content. The result is upright and opaque:
// EXIF orientation is applied, and transparency is composited over black. Safe to call from any
// thread. Throws std::runtime_error with the name and the cause.
CImage DecodeImage(ByteSpan content, std::string_view name, PixelFormat format = PixelFormat::Rgba);
CImage LoadImageFile(const std::filesystem::path& path, PixelFormat format = PixelFormat::Rgba);

// True for names that end in .png, .jpg or .jpeg, in any case.
bool CanSaveImageAs(const std::filesystem::path& path);

// Writes the colour channels of an Rgba image through WriteWholeFile, and returns what that does.
bool SaveImageFile(const std::filesystem::path& path, const SImageView& image,
                   IfExists ifExists = IfExists::Replace);

} // namespace chapter3
