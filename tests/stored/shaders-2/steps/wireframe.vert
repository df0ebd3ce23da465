#version 120
// The wireframe on OpenGL 2.1: the same shader, in the old words.
#define in attribute
#define out varying
#include "wireframe.vert"
