#pragma once
#include "FixedState.h"

#include <GL/gl.h>

// For --write-shaders: records the state that each draw meets. Without that option these do nothing.
namespace portcheck
{

// The program made a call after which the state must be read again.
inline constinit thread_local bool t_mayHaveChanged = true;

bool WatchesFixedState();

// The wrappers call these before the driver.
void WatchDraw(SCall& call, GLenum mode);
void WatchPixels(SCall& call);
void WatchMaterial(SCall& call);
void WatchLeftover(SCall& call, fixed::Leftover leftover);

// Counts draws that the driver is about to make, outside any display list.
void RecordDraws(SCall& call, Primitive primitive, uint64_t count);

} // namespace portcheck

// The tests define this in a library of their own, to draw with the written pair in an unchanged program.
// It is called with null before the state is read, and with the state if the pair is to make the draw.
extern "C" [[gnu::weak, gnu::visibility("default")]] void portcheck_bind_pair(
    const portcheck::fixed::SState* state);
