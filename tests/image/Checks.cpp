#include "Checks.h"

#include <cmath>

using chapter3::PixelFormat;

namespace
{
glm::dvec4 ShowOverBlack(glm::ivec4 colour, PixelFormat format)
{
    const glm::dvec4 faded = glm::dvec4(colour) * (colour.a / 255.0);
    const double luma = 0.299 * faded.r + 0.587 * faded.g + 0.114 * faded.b;
    return {format == PixelFormat::Grey ? luma : faded.r, faded.g, faded.b, 255};
}
} // namespace

testing::AssertionResult Shows(const chapter3::CImage& image, glm::ivec2 size, const samples::Painter& paint,
                               int tolerance)
{
    if (image.GetSize() != size)
    {
        return testing::AssertionFailure() << "the size is " << image.GetSize().x << "x" << image.GetSize().y;
    }
    const int channels = int(image.GetFormat());
    for (int y = 0; y < size.y; ++y)
    {
        for (int x = 0; x < size.x; ++x)
        {
            const glm::ivec4 colour = paint(x, y);
            const glm::dvec4 expected = ShowOverBlack(colour, image.GetFormat());
            // Grey from a translucent colour is rounded twice.
            const double rounding = channels == 1 && colour.a < 255 ? 1 : 0.51;
            for (int channel = 0; channel < channels; ++channel)
            {
                const int actual = image.GetRow(y)[x * channels + channel];
                if (std::abs(actual - expected[channel]) > tolerance + rounding)
                {
                    return testing::AssertionFailure() << "channel " << channel << " at " << x << "," << y
                                                       << " is " << actual << ", not " << expected[channel];
                }
            }
        }
    }
    return testing::AssertionSuccess();
}

chapter3::CImage PaintImage(glm::ivec2 size, const samples::Painter& paint, PixelFormat format)
{
    std::vector<int> channels = {0, 1, 2, 3};
    channels.resize(int(format));
    chapter3::CImage image(size, format);
    const samples::Bytes bytes = samples::PaintBytes(size, paint, channels);
    std::copy(bytes.begin(), bytes.end(), image.GetRow(0));
    return image;
}

samples::Painter PaintNoise(int levels)
{
    return [levels](int x, int y) {
        std::uint64_t hash = std::uint64_t(y) << 32 | x;
        for (int round = 0; round < 3; ++round)
        {
            hash = (hash ^ hash >> 29) * 0x9E3779B97F4A7C15 + 1;
        }
        return glm::ivec4((hash >> 56) % levels, (hash >> 48) % levels, (hash >> 40) % levels, 255);
    };
}

std::string GetError(const std::function<void()>& action)
{
    try
    {
        action();
    }
    catch (const std::exception& error)
    {
        return error.what();
    }
    return "no error";
}
