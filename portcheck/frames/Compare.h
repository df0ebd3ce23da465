#pragma once
#include "Picture.h"
#include "portcheck/model/Frames.h"

namespace portcheck::frames
{

SDifference Compare(const SPicture& oldPicture, const SPicture& newPicture, const STolerance& tolerance = {});

// The old picture in dim grey, with the pixels that differ from yellow, for a little, to red, for much.
// It is large enough for both pictures, and what only one of them covers is red.
SPicture DrawDifference(const SPicture& oldPicture, const SPicture& newPicture,
                        const STolerance& tolerance = {});

} // namespace portcheck::frames
