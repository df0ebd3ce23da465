#include "Resample.h"

#include "detail/Parallel.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <stdexcept>
#include <vector>

namespace chapter3
{
namespace
{
// Along one axis, target pixel i is a weighted sum of `tapCount` source pixels from `first[i]` on.
struct SFilter
{
    int tapCount = 0;
    std::vector<int> first;
    std::vector<float> weights; // `tapCount` for each target pixel
};

// A source pixel weighs as much as it overlaps a window around the target pixel's centre. A window as
// wide as the target pixel averages; one as wide as a source pixel interpolates linearly.
SFilter MakeFilter(int sourceCount, int targetCount)
{
    const double scale = double(sourceCount) / targetCount;
    const double window = std::max(scale, 1.0);

    SFilter filter;
    filter.tapCount = std::min(int(std::ceil(window)) + 1, sourceCount);
    for (int i = 0; i < targetCount; ++i)
    {
        const double begin = std::max(0.0, std::min((i + 0.5) * scale - window / 2, sourceCount - window));
        const int first = std::min(int(begin), sourceCount - filter.tapCount);
        filter.first.push_back(first);
        for (int source = first; source < first + filter.tapCount; ++source)
        {
            const double overlap = std::min(source + 1.0, begin + window) - std::max<double>(source, begin);
            filter.weights.push_back(float(std::max(overlap, 0.0) / window));
        }
    }
    return filter;
}

void BlendRows(const SImageView& image, const SFilter& filter, int targetY, std::vector<float>& blend)
{
    std::ranges::fill(blend, 0.0f);
    for (int tap = 0; tap < filter.tapCount; ++tap)
    {
        const float weight = filter.weights[targetY * filter.tapCount + tap];
        const std::uint8_t* row = image.GetRow(filter.first[targetY] + tap);
        for (std::size_t i = 0; weight > 0 && i < blend.size(); ++i)
        {
            blend[i] += weight * row[i];
        }
    }
}

template <int CHANNELS>
void BlendColumns(const float* row, const SFilter& filter, std::uint8_t* target)
{
    const int tapCount = filter.tapCount;
    const float* weights = filter.weights.data();
    for (const int first : filter.first)
    {
        float sum[CHANNELS] = {};
        for (int tap = 0; tap < tapCount; ++tap)
        {
            for (int channel = 0; channel < CHANNELS; ++channel)
            {
                sum[channel] += weights[tap] * row[(first + tap) * CHANNELS + channel];
            }
        }
        weights += tapCount;
        for (const float value : sum)
        {
            *target++ = std::uint8_t(std::min(value + 0.5f, 255.0f));
        }
    }
}

// Works a row at a time, so that it needs no third image between the two passes.
template <class Pixel>
void Resize(const SImageView& image, CImage& result)
{
    const SFilter across = MakeFilter(image.size.x, result.GetSize().x);
    const SFilter down = MakeFilter(image.size.y, result.GetSize().y);

    // A job must be worth starting a thread for.
    constexpr std::int64_t JOB_PIXELS = 1 << 20;
    const std::int64_t height = result.GetSize().y;
    const std::int64_t work =
        std::max(image.size.x, result.GetSize().x) * std::max<std::int64_t>(image.size.y, height);
    const int jobCount = int(std::min(work / JOB_PIXELS + 1, height));
    detail::RunInParallel(jobCount, [&](int job) {
        std::vector<float> blend(image.size.x * sizeof(Pixel));
        for (int y = int(height * job / jobCount); y < height * (job + 1) / jobCount; ++y)
        {
            BlendRows(image, down, y, blend);
            BlendColumns<sizeof(Pixel)>(blend.data(), across, result.GetRow(y));
        }
    });
}

template <class Pixel>
Pixel LoadPixel(const std::uint8_t* row, std::ptrdiff_t x)
{
    Pixel pixel;
    std::memcpy(&pixel, row + x * sizeof(Pixel), sizeof(Pixel));
    return pixel;
}

// Masking out every other channel leaves room for the sums, so that whole pixels can be added as
// integers. Compilers vectorise that far better than a loop over channels.
template <class Pixel>
Pixel AveragePixels(Pixel a, Pixel b, Pixel c, Pixel d)
{
    constexpr auto MASK = Pixel(0x00FF00FF);
    constexpr auto HALF = Pixel(0x00020002);
    const auto average = [=](int shift) {
        const auto pick = [=](Pixel pixel) { return (pixel >> shift) & MASK; };
        return (((pick(a) + pick(b) + pick(c) + pick(d) + HALF) >> 2) & MASK) << shift;
    };
    return Pixel(average(0) | average(8));
}

template <class Pixel>
void Halve(const SImageView& image, CImage& result)
{
    const glm::ivec2 size = result.GetSize();
    for (int y = 0; y < size.y; ++y)
    {
        const std::uint8_t* upper = image.GetRow(2 * y);
        const std::uint8_t* lower = image.GetRow(2 * y + 1);
        std::uint8_t* target = result.GetRow(y);
        for (std::ptrdiff_t x = 0; x < size.x; ++x)
        {
            const Pixel pixel =
                AveragePixels(LoadPixel<Pixel>(upper, 2 * x), LoadPixel<Pixel>(upper, 2 * x + 1),
                              LoadPixel<Pixel>(lower, 2 * x), LoadPixel<Pixel>(lower, 2 * x + 1));
            std::memcpy(target + x * sizeof(Pixel), &pixel, sizeof(Pixel));
        }
    }
}

// `Pixel` is an integer of a pixel's size.
template <class Pixel>
CImage Resample(const SImageView& image, glm::ivec2 size)
{
    CImage result(size, image.format);
    if (image.size == size * 2)
    {
        Halve<Pixel>(image, result);
    }
    else
    {
        Resize<Pixel>(image, result);
    }
    return result;
}
} // namespace

CImage ResizeImage(const SImageView& image, glm::ivec2 size)
{
    if (std::min({image.size.x, image.size.y, size.x, size.y}) < 1)
    {
        throw std::invalid_argument("cannot resize from or to an image without pixels");
    }
    switch (image.format)
    {
    case PixelFormat::Grey:
        return Resample<std::uint8_t>(image, size);
    case PixelFormat::RedGreen:
        return Resample<std::uint16_t>(image, size);
    default:
        return Resample<std::uint32_t>(image, size);
    }
}

CImage HalveImage(const SImageView& image)
{
    // An odd side takes the general path: dropping its last pixel would shift the picture.
    return ResizeImage(image, {std::max(image.size.x / 2, 1), std::max(image.size.y / 2, 1)});
}

} // namespace chapter3
