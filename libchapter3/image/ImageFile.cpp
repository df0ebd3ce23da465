#include "ImageFile.h"

#include "detail/Decoders.h"
#include "detail/Encoders.h"

#include <stdexcept>

namespace chapter3
{
namespace
{
SImageFile Decode(detail::CByteReader& file, std::string_view name, const detail::SDecodeRequest& request)
{
    const std::string prefix = "cannot read " + std::string(name) + ": ";
    try
    {
        return detail::DecodeAnyFormat(file, request);
    }
    catch (const std::runtime_error& error)
    {
        throw std::runtime_error(prefix + (file.IsPipeTooLong() ? detail::PIPE_TOO_LONG : error.what()));
    }
    catch (const std::bad_alloc&)
    {
        throw std::runtime_error(prefix + "there is not enough memory for the image");
    }
}

bool HasEnding(const std::filesystem::path& path, std::string_view ending)
{
    std::string name = PathToUtf8(path);
    for (char& letter : name)
    {
        // std::tolower would depend on the locale.
        letter = letter >= 'A' && letter <= 'Z' ? char(letter - 'A' + 'a') : letter;
    }
    return name.ends_with(ending);
}

bool IsJpegName(const std::filesystem::path& path)
{
    return HasEnding(path, ".jpg") || HasEnding(path, ".jpeg");
}
} // namespace

CImage DecodeImage(ByteSpan content, std::string_view name, PixelFormat format)
{
    return ReadImageBytes(content, name, format).image;
}

CImage LoadImageFile(const std::filesystem::path& path, PixelFormat format)
{
    return ReadImageFile(path, format).image;
}

SImageFile ReadImageFile(const std::filesystem::path& path, PixelFormat format, glm::ivec2 enough)
{
    detail::CByteReader reader(OpenForReading(path));
    return Decode(reader, PathToUtf8(path), {.format = format, .enough = enough});
}

SImageFile ReadImageBytes(ByteSpan content, std::string_view name, PixelFormat format, glm::ivec2 enough)
{
    detail::CByteReader reader(content);
    return Decode(reader, name, {.format = format, .enough = enough});
}

SImageFile ReadImagePipe(const std::filesystem::path& path, PixelFormat format, glm::ivec2 enough,
                         Bytes* kept)
{
    const auto end = CPipe::End::Reading;
    detail::CByteReader reader(CPipe(path, end));
    SImageFile file = Decode(reader, CPipe::GetName(path, end), {.format = format, .enough = enough});
    if (kept != nullptr)
    {
        *kept = reader.CopyPipedBytes();
    }
    return file;
}

SImageFile ReadImageSamples(const std::filesystem::path& path)
{
    const auto end = CPipe::End::Reading;
    auto reader =
        IsPipe(path) ? detail::CByteReader(CPipe(path, end)) : detail::CByteReader(OpenForReading(path));
    SImageFile file =
        Decode(reader, CPipe::GetName(path, end), {.format = PixelFormat::Grey, .keepsSamples = true});
    if (file.facts.samples.empty())
    {
        file.facts.samples.assign(file.image.GetRow(0), file.image.GetRow(file.image.GetSize().y));
        file.facts.white = 255;
    }
    return file;
}

bool CanSaveImageAs(const std::filesystem::path& path)
{
    return HasEnding(path, ".png") || IsJpegName(path);
}

Bytes EncodeImage(const std::filesystem::path& path, const SImageView& image)
{
    return EncodeImageAsItComes(path, image, [](int) {});
}

Bytes EncodeImageAsItComes(const std::filesystem::path& path, const SImageView& image,
                           const RowWaiter& awaitRow)
{
    const std::string prefix = "cannot write " + PathToUtf8(path) + ": ";
    if (image.format != PixelFormat::Rgba || image.size.x < 1 || image.size.y < 1)
    {
        throw std::invalid_argument(prefix + "the image must be Rgba and not empty");
    }
    if (image.hasAlpha && IsJpegName(path))
    {
        throw std::invalid_argument(prefix + "a JPEG cannot be transparent");
    }
    try
    {
        return IsJpegName(path) ? detail::EncodeJpeg(image, awaitRow) : detail::EncodePng(image, awaitRow);
    }
    catch (const std::runtime_error& error)
    {
        throw std::runtime_error(prefix + error.what());
    }
}

bool SaveImageFile(const std::filesystem::path& path, const SImageView& image, IfExists ifExists)
{
    if (!CanSaveImageAs(path))
    {
        throw std::runtime_error("cannot write " + PathToUtf8(path) +
                                 ": the name must end in .png, .jpg or .jpeg");
    }
    return WriteWholeFile(path, EncodeImage(path, image), ifExists);
}

} // namespace chapter3
