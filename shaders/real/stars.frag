#include "real/unvarying.glsl"

UNVARYING in vec3 colour;
UNVARYING in vec2 centrePixel;
UNVARYING in float radiusPixels;

out vec4 fragmentColour;

void main()
{
    // A compatibility context has gl_PointCoord only with a switch that Core Profile refuses.
    vec2 offset = (gl_FragCoord.xy - centrePixel) / radiusPixels;
    fragmentColour = vec4(min(colour * exp(-dot(offset, offset)), 1.0), 0.0);
}
