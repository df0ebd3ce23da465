#include "real/air.glsl"
#include "real/colour.glsl"
#include "real/eclipse.glsl"
#include "real/unvarying.glsl"

uniform vec3 earthInView;
uniform vec3 moonInView;
uniform float sunRadius;
uniform float glareRadius;

in vec2 offset;
in vec3 directionInView;
UNVARYING in vec3 visibleLight;

out vec4 fragmentColour;

void main()
{
    float angle = length(offset);
    float pixel = length(dFdx(offset));
    float onDisc = clamp(0.5 + (sunRadius - angle) / pixel, 0.0, 1.0);
    onDisc *= GetsPastMoon(normalize(directionInView), moonInView, pixel);
    vec3 disc = 40.0 * onDisc * onDisc * GetTransmittancePastEarth(normalize(directionInView), earthInView);

    // Glare falls off about as the square of the angle, and is made to end within the square.
    float reach = clamp((angle - sunRadius) / (glareRadius - sunRadius), 0.0, 1.0);
    float fade = (1.0 - reach) * (1.0 - reach);
    vec3 glare = visibleLight * vec3(1.0, 0.93, 0.82) * fade * fade * 0.0022 / pow(reach + 0.012, 1.7);

    fragmentColour = vec4(Dither(ToneMap(disc + glare), gl_FragCoord.xy), 0.0);
}
