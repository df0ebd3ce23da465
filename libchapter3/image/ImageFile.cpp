#include "ImageFile.h"

#include "detail/Decoders.h"
#include "detail/Encoders.h"

#include <stdexcept>

namespace chapter3
{
namespace
{
using Encoder = Bytes (*)(const SImageView&);

CImage Decode(detail::CByteReader file, std::string_view name, PixelFormat format)
{
    const std::string prefix = "cannot read " + std::string(name) + ": ";
    try
    {
        return detail::DecodeAnyFormat(file, {format});
    }
    catch (const std::runtime_error& error)
    {
        throw std::runtime_error(prefix + error.what());
    }
    catch (const std::bad_alloc&)
    {
        throw std::runtime_error(prefix + "there is not enough memory for the image");
    }
}

// Null for an unknown extension.
Encoder ChooseEncoder(const std::filesystem::path& path)
{
    std::string name = PathToUtf8(path);
    for (char& letter : name)
    {
        // std::tolower would depend on the locale.
        letter = letter >= 'A' && letter <= 'Z' ? char(letter - 'A' + 'a') : letter;
    }
    if (name.ends_with(".png"))
    {
        return detail::EncodePng;
    }
    return name.ends_with(".jpg") || name.ends_with(".jpeg") ? detail::EncodeJpeg : nullptr;
}

Bytes Encode(const std::filesystem::path& path, const SImageView& image)
{
    const std::string prefix = "cannot write " + PathToUtf8(path) + ": ";
    if (!CanSaveImageAs(path))
    {
        throw std::runtime_error(prefix + "the name must end in .png, .jpg or .jpeg");
    }
    if (image.format != PixelFormat::Rgba || image.size.x < 1 || image.size.y < 1)
    {
        throw std::invalid_argument(prefix + "the image must be Rgba and not empty");
    }
    try
    {
        return ChooseEncoder(path)(image);
    }
    catch (const std::runtime_error& error)
    {
        throw std::runtime_error(prefix + error.what());
    }
}
} // namespace

CImage DecodeImage(ByteSpan content, std::string_view name, PixelFormat format)
{
    return Decode(detail::CByteReader(content), name, format);
}

CImage LoadImageFile(const std::filesystem::path& path, PixelFormat format)
{
    return Decode(detail::CByteReader(OpenForReading(path)), PathToUtf8(path), format);
}

bool CanSaveImageAs(const std::filesystem::path& path)
{
    return ChooseEncoder(path) != nullptr;
}

bool SaveImageFile(const std::filesystem::path& path, const SImageView& image, IfExists ifExists)
{
    return WriteWholeFile(path, Encode(path, image), ifExists);
}

} // namespace chapter3
