#pragma once
#include "Call.h"

namespace portcheck
{

// These come before the swap, and hand the frame to portcheck if it wants it.
void PrepareGlxSwap(SCall& call, void* display, unsigned long drawable);
void PrepareEglSwap(SCall& call, void* display, void* handle);

// Counts the frame, and ends the program if it was the last one that the user asked for.
void NoteSwap(SCall& call);

} // namespace portcheck
