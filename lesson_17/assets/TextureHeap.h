#pragma once

namespace earth
{

// A software driver keeps textures on the heap, where faulting in the maps' 20,000 small pages is a
// fifth of the time to the first frame. This asks for large pages instead. It commits no memory, and
// does nothing without glibc. Call it before any thread starts.
void PrepareHeapForTextures();

} // namespace earth
