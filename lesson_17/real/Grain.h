#pragma once
#include <lesson_17/Namespace.h>
#include <libchapter3/gl/Texture2D.h>

namespace earth
{

// A tile of four independent fractal noises around one half, the same in every run. In a close-up
// it breaks up the squares of the maps' texels.
CTexture2D MakeGrainTexture();

} // namespace earth
