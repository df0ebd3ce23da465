#include "Picture.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <png.h>
#include <stdexcept>
#include <string>

namespace portcheck::frames
{
namespace
{
struct SPngImage : png_image
{
    SPngImage()
        : png_image{.version = PNG_IMAGE_VERSION}
    {
    }
    ~SPngImage() { png_image_free(this); }
    SPngImage(const SPngImage&) = delete;
    SPngImage& operator=(const SPngImage&) = delete;
};

[[noreturn]] void FailToRead(const std::filesystem::path& path, const std::string& cause)
{
    throw std::runtime_error("cannot read " + chapter3::PathToUtf8(path) + ": " + cause);
}
} // namespace

SPicture FromOpenGL(const uint8_t* rgba, int width, int height)
{
    // Four bytes are copied in one move, and the next pixel overwrites the last of them.
    SPicture picture = {width, height, std::vector<uint8_t>(size_t{3} * width * height + 1)};
    uint8_t* target = picture.rgb.data();
    for (int y = height; y-- > 0;)
    {
        const uint8_t* source = rgba + size_t{4} * width * y;
        for (int x = 0; x < width; ++x, source += 4, target += 3)
        {
            std::memcpy(target, source, 4);
        }
    }
    picture.rgb.pop_back();
    return picture;
}

bool IsOfOneColour(const SPicture& picture)
{
    return picture.rgb.empty() || std::equal(picture.rgb.begin() + 3, picture.rgb.end(), picture.rgb.begin());
}

SPicture ReadPng(const std::filesystem::path& path)
{
    const chapter3::Bytes file = chapter3::ReadWholeFile(path);
    SPngImage image;
    if (!png_image_begin_read_from_memory(&image, file.data(), file.size()))
    {
        FailToRead(path, std::string("it is no PNG, or a damaged one: ") + image.message);
    }
    if (uint64_t{image.width} * image.height > MAX_PIXELS)
    {
        FailToRead(path, "it has more than " + std::to_string(MAX_PIXELS) + " pixels");
    }
    image.format = PNG_FORMAT_RGB;
    image.flags |= PNG_IMAGE_FLAG_16BIT_sRGB; // an editor's 16 bits are the same colours, not linear light
    SPicture picture = {static_cast<int>(image.width), static_cast<int>(image.height),
                        std::vector<uint8_t>(PNG_IMAGE_SIZE(image))};
    if (!png_image_finish_read(&image, nullptr, picture.rgb.data(), 0, nullptr))
    {
        FailToRead(path, std::string("it is damaged: ") + image.message);
    }
    return picture;
}

bool WritePng(const std::filesystem::path& path, const SPicture& picture, chapter3::IfExists ifExists)
{
    SPngImage image;
    image.width = picture.width;
    image.height = picture.height;
    image.format = PNG_FORMAT_RGB;
    image.flags = PNG_IMAGE_FLAG_FAST;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    chapter3::Bytes file(size);
    if (!png_image_write_to_memory(&image, file.data(), &size, 0, picture.rgb.data(), 0, nullptr))
    {
        throw std::runtime_error("cannot write " + chapter3::PathToUtf8(path) + ": " + image.message);
    }
    return chapter3::WriteWholeFile(path, {file.data(), size}, ifExists);
}

void RequireWholePng(const std::filesystem::path& path)
{
    using Mark = std::array<char, 8>;
    constexpr Mark SIGNATURE = {'\x89', 'P', 'N', 'G', '\r', '\n', '\x1A', '\n'};
    constexpr Mark LAST_CHUNK = {'I', 'E', 'N', 'D', '\xAE', '\x42', '\x60', '\x82'};
    std::ifstream file = chapter3::OpenForReading(path);
    Mark mark = {};
    if (!file.read(mark.data(), mark.size()) || mark != SIGNATURE)
    {
        FailToRead(path, "it is no PNG");
    }
    if (!file.seekg(-std::ssize(mark), std::ios::end).read(mark.data(), mark.size()) || mark != LAST_CHUNK)
    {
        FailToRead(path, "it is damaged: its end is missing");
    }
}

} // namespace portcheck::frames
