#pragma once
#include "Image.h"

namespace chapter3
{

// Averages when it shrinks and interpolates when it grows.
CImage ResizeImage(const SImageView& image, glm::ivec2 size);

// The next mipmap level: each side is halved and rounded down, but stays at least 1.
CImage HalveImage(const SImageView& image);

} // namespace chapter3
