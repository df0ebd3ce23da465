#include "Compare.h"

#include <algorithm>
#include <cstring>

namespace portcheck::frames
{
namespace
{
// The largest difference between two runs of channels. Compilers turn this loop into vector code.
int MeasureLevels(const uint8_t* first, const uint8_t* second, size_t count = 3)
{
    uint8_t largest = 0;
    for (size_t i = 0; i < count; ++i)
    {
        const uint8_t levels = std::max(first[i], second[i]) - std::min(first[i], second[i]);
        largest = std::max(largest, levels);
    }
    return largest;
}

// Whether the colour could be a mix of the picture's nine pixels around this place.
bool IsAround(const uint8_t* colour, const SPicture& picture, int x, int y, int levels)
{
    for (int channel = 0; channel < 3; ++channel)
    {
        int lowest = 255;
        int highest = 0;
        for (int row = std::max(y - 1, 0); row <= std::min(y + 1, picture.height - 1); ++row)
        {
            for (int column = std::max(x - 1, 0); column <= std::min(x + 1, picture.width - 1); ++column)
            {
                lowest = std::min<int>(lowest, picture.At(column, row)[channel]);
                highest = std::max<int>(highest, picture.At(column, row)[channel]);
            }
        }
        if (colour[channel] < lowest - levels || colour[channel] > highest + levels)
        {
            return false;
        }
    }
    return true;
}

// An edge that has moved brings no new colour, and takes none away. A thin line that has gone does.
bool IsOnEdge(const SPicture& first, const SPicture& second, int x, int y, int levels)
{
    return IsAround(first.At(x, y), second, x, y, levels) && IsAround(second.At(x, y), first, x, y, levels);
}

void AddPixel(SDifference& difference, int x, int y)
{
    const SBox box = difference.pixels++ == 0 ? SBox{x, y, x, y} : difference.box;
    difference.box = {std::min(box.left, x), box.top, std::max(box.right, x), y};
}
} // namespace

SDifference Compare(const SPicture& oldPicture, const SPicture& newPicture, const STolerance& tolerance)
{
    SDifference difference = {.oldSize = {oldPicture.width, oldPicture.height},
                              .newSize = {newPicture.width, newPicture.height}};
    if (difference.oldSize != difference.newSize)
    {
        const int width = std::max(oldPicture.width, newPicture.width);
        const int height = std::max(oldPicture.height, newPicture.height);
        difference.isSame = false;
        difference.pixels = static_cast<uint64_t>(width) * height;
        difference.largestLevels = 255;
        difference.box = {0, 0, width - 1, height - 1};
        return difference;
    }
    const double allowedPixels = tolerance.share * oldPicture.width * oldPicture.height;
    const size_t rowSize = size_t{3} * oldPicture.width;
    uint64_t strayPixels = 0;
    for (int y = 0; y < oldPicture.height; ++y)
    {
        const uint8_t* oldRow = oldPicture.At(0, y);
        const uint8_t* newRow = newPicture.At(0, y);
        const int levels =
            std::memcmp(oldRow, newRow, rowSize) == 0 ? 0 : MeasureLevels(oldRow, newRow, rowSize);
        difference.largestLevels = std::max(difference.largestLevels, levels);
        for (int x = 0; levels > tolerance.levels && x < oldPicture.width; ++x)
        {
            if (MeasureLevels(oldRow + 3 * x, newRow + 3 * x) > tolerance.levels)
            {
                AddPixel(difference, x, y);
                if (difference.isSame) // or else the search for edges can change nothing
                {
                    strayPixels += IsOnEdge(oldPicture, newPicture, x, y, tolerance.levels) ? 0 : 1;
                    difference.isSame = static_cast<double>(difference.pixels) <= allowedPixels &&
                                        strayPixels <= tolerance.strayPixels;
                }
            }
        }
    }
    return difference;
}

SPicture DrawDifference(const SPicture& oldPicture, const SPicture& newPicture, const STolerance& tolerance)
{
    SPicture picture = {std::max(oldPicture.width, newPicture.width),
                        std::max(oldPicture.height, newPicture.height)};
    for (int y = 0; y < picture.height; ++y)
    {
        for (int x = 0; x < picture.width; ++x)
        {
            const bool isInBoth = x < std::min(oldPicture.width, newPicture.width) &&
                                  y < std::min(oldPicture.height, newPicture.height);
            const int levels = isInBoth ? MeasureLevels(oldPicture.At(x, y), newPicture.At(x, y)) : 256;
            if (levels > tolerance.levels)
            {
                const auto green = static_cast<uint8_t>(std::max(0, 230 - 3 * levels));
                picture.rgb.insert(picture.rgb.end(), {255, green, 0});
            }
            else
            {
                const uint8_t* colour = oldPicture.At(x, y);
                const auto grey = static_cast<uint8_t>((colour[0] + colour[1] + colour[2]) / 8);
                picture.rgb.insert(picture.rgb.end(), 3, grey);
            }
        }
    }
    return picture;
}

} // namespace portcheck::frames
