#pragma once
#include "TiffFile.h"

#include <libchapter3/image/ImageFile.h>

namespace chapter3::detail
{

// Where on the globe the picture lies. libgeotiff would bring in PROJ and its database for these few numbers.
SImageFacts ReadGeoTags(const CTiffFile& tiff, glm::ivec2 size);

// What a band's numbers stand for: number * scale + offset.
struct SBandScale
{
    double scale = 1;
    double offset = 0;

    bool operator==(const SBandScale&) const = default;
};

// With `wantsMetres`, a unit of length that the file names is part of the scale.
SBandScale ReadBandScale(const CTiffFile& tiff, int band, bool wantsMetres);

} // namespace chapter3::detail
