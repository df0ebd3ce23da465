#include "real/air.glsl"
#include "real/unvarying.glsl"

uniform mat3 catalogueToView;
uniform mat4 projection;
uniform vec3 earthInView;
uniform vec2 pictureSize;

in vec3 direction;
in vec2 magnitudeAndColourIndex;

UNVARYING out vec3 colour;
UNVARYING out vec2 centrePixel;
UNVARYING out float radiusPixels;

void main()
{
    vec3 directionInView = catalogueToView * direction;
    gl_Position = projection * vec4(directionInView, 0.0);
    gl_Position.z = 0.0; // infinitely far would be clipped
    centrePixel = (0.5 + 0.5 * gl_Position.xy / gl_Position.w) * pictureSize;

    // The stars span a thousand to one in light. Size and brightness share a part of that range.
    float strength = exp2(0.5 * (6.0 - magnitudeAndColourIndex.x));
    float scale = max(min(pictureSize.x, pictureSize.y) / 1080.0, 0.85);
    radiusPixels = scale * (0.66 + 0.13 * strength);
    gl_PointSize = 5.0 * radiusPixels;

    // The colour index B - V runs from -0.3 for blue stars through 0.5 for white to 2 for orange.
    float warmth = clamp(magnitudeAndColourIndex.y - 0.5, -0.8, 1.3);
    vec3 tint = min(1.0 + warmth * vec3(0.35, -0.14 * sign(warmth), -0.36), 1.0);
    colour = tint * 0.24 * strength * sqrt(GetTransmittancePastEarth(directionInView, earthInView));
}
