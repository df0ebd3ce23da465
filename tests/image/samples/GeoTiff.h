#pragma once
#include "Samples.h"

#include <map>

// TIFF files laid out as GDAL does it, but written with libtiff.
namespace samples
{

enum class SampleKind
{
    Unsigned = 1,
    Signed = 2,
    Float = 3,
};

using NumberTags = std::map<std::uint32_t, std::vector<double>>;

struct SGeoTiffRecipe
{
    glm::ivec2 size = SIZE;
    SampleKind kind = SampleKind::Unsigned;
    int bits = 8;
    int bandCount = 1;
    bool isRgb = false;    // otherwise the bands are all marked as grey
    bool hasAlpha = false; // in the last band
    bool hasPlanes = false;
    bool isTiled = false;
    std::function<double(int x, int y, int band)> getSample = [](int x, int y, int band) {
        return PaintTranslucent(x, y)[band];
    };
    std::string noData;
    std::string metadata;  // the items of GDAL's XML
    bool isSparse = false; // every second strip or tile is left out, from the first on
    NumberTags numberTags;
    std::vector<std::uint16_t> keys; // four numbers each
};

Bytes WriteGeoTiff(const SGeoTiffRecipe& recipe);

// What gdal_translate -a_ullr writes.
NumberTags TagExtent(glm::ivec2 size, double left, double top, double right, double bottom);

} // namespace samples
