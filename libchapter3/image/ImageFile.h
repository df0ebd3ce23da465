#pragma once
#include "Image.h"

#include <climits>
#include <libchapter3/base/Files.h>
#include <optional>

namespace chapter3
{

constexpr std::int64_t MAX_IMAGE_PIXELS = 300'000'000;

constexpr glm::ivec2 WHOLE_IMAGE{INT_MAX};

// Reads PNG, JPEG, TIFF, TGA and the formats of SDL2_image, told apart by content. The result is upright
// and opaque: EXIF orientation is applied, and transparency is composited over black. Safe to call from
// any thread. Throws std::runtime_error with the name and the cause.
CImage DecodeImage(ByteSpan content, std::string_view name, PixelFormat format = PixelFormat::Rgba);
CImage LoadImageFile(const std::filesystem::path& path, PixelFormat format = PixelFormat::Rgba);

// The longitudes and latitudes of a picture's outer edges, in degrees. Either pair may be in either order.
struct SGeoExtent
{
    double left = -180;
    double right = 180;
    double top = 90;
    double bottom = -90;
};

// What a file says beside its pixels. Each text is a clause, such as "its grid is rotated".
struct SImageFacts
{
    std::optional<SGeoExtent> extent; // of a GeoTIFF on a grid of longitudes and latitudes
    std::string otherGrid;            // of any other GeoTIFF
    std::vector<std::string> notes;   // choices that the reader had to make

    // From ReadImageSamples only: the first band at its full depth, top row first, and NaN for no data.
    // A GeoTIFF's scale and offset are applied, and its lengths brought to metres.
    std::vector<float> samples;
    std::optional<float> white; // the highest level that the format has; measurements have none
};

struct SImageFile
{
    CImage image;
    SImageFacts facts;
    glm::ivec2 wholeSize{0}; // the image's, unless it was read at a fraction
};

// Like LoadImageFile, with the facts. A JPEG is read at a half, a quarter or an eighth of its size if that
// divides its sides and is still `enough`, which saves time and memory.
SImageFile ReadImageFile(const std::filesystem::path& path, PixelFormat format = PixelFormat::Rgba,
                         glm::ivec2 enough = WHOLE_IMAGE);
SImageFile ReadImageBytes(ByteSpan content, std::string_view name, PixelFormat format = PixelFormat::Rgba,
                          glm::ivec2 enough = WHOLE_IMAGE);
// Takes a FIFO, or "-" for the standard input. What that brought can be kept, for ReadImageBytes.
SImageFile ReadImagePipe(const std::filesystem::path& path, PixelFormat format = PixelFormat::Rgba,
                         glm::ivec2 enough = WHOLE_IMAGE, Bytes* kept = nullptr);

// The picture in Grey, and its samples as numbers. Takes a file or a pipe.
SImageFile ReadImageSamples(const std::filesystem::path& path);

// True for names that end in .png, .jpg or .jpeg, in any case.
bool CanSaveImageAs(const std::filesystem::path& path);

// The colour channels of an Rgba image as a JPEG if the name asks for one, and otherwise as a PNG.
// An image that hasAlpha keeps it, and cannot be a JPEG.
Bytes EncodeImage(const std::filesystem::path& path, const SImageView& image);
// The same, while another thread still fills the image.
Bytes EncodeImageAsItComes(const std::filesystem::path& path, const SImageView& image,
                           const RowWaiter& awaitRow);

// Writes the colour channels of an Rgba image through WriteWholeFile, and returns what that does.
bool SaveImageFile(const std::filesystem::path& path, const SImageView& image,
                   IfExists ifExists = IfExists::Replace);

} // namespace chapter3
