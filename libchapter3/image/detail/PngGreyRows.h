#pragma once
#include "ByteReader.h"
#include "Canvas.h"

namespace chapter3::detail
{

// A shortcut for the usual form of a mask: eight-bit grey, not interlaced. libdeflate inflates a whole
// picture several times faster than libpng does row by row.
// Returns false if anything is amiss, and leaves it to libpng to say what.
bool TryReadGreyPngRows(CByteReader& file, glm::ivec2 size, CCanvas& canvas);

} // namespace chapter3::detail
