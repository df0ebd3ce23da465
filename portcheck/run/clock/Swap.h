#pragma once

// All that the two preloaded libraries know of each other. The one that watches OpenGL calls this after each
// frame's swap, if the clock's is there. It returns whether the frame had waited for the clock.
extern "C" [[gnu::weak, gnu::visibility("default")]] bool PortcheckAdvanceClock();
