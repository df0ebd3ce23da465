#pragma once
#include "Call.h"

#include <cstdint>

namespace portcheck
{

// Reads what the window is about to show, with the bottom row first. Whatever the program has bound or set,
// the pixels are the same, and so are its state and errors afterwards. Returns false if the driver refuses.
bool ReadBack(SCall& call, unsigned width, unsigned height, uint8_t* rgba);

} // namespace portcheck
