#include "real/air.glsl"
#include "real/colour.glsl"
#include "real/eclipse.glsl"

uniform sampler2D moonMap;
uniform mat3 viewToMoon;
uniform vec3 moonInView;
uniform vec3 earthInView;
uniform vec3 toSunInView;
uniform float sunRadius;
uniform float focalLengthPixels;

in vec3 fromMoon;

out vec4 fragmentColour;

// Both are far brighter than is true, so that they show beside the sunlit part.
const vec3 EARTHSHINE = vec3(0.007, 0.009, 0.013);
const vec3 BENT_BY_EARTHS_AIR = vec3(0.13, 0.035, 0.012);

void main()
{
    vec3 ray = normalize(moonInView + fromMoon);
    vec3 closest = (fromMoon - ray * dot(fromMoon, ray)) / MOON_RADIUS;
    float miss = max(length(closest), 1e-6);
    float pixel = length(moonInView) / focalLengthPixels / MOON_RADIUS;
    float cover = clamp(0.5 + (1.0 - miss) / pixel, 0.0, 1.0);

    float groundMiss = clamp(min(miss, 1.0 - 0.25 * pixel), 0.0, 1.0);
    float viewRise = sqrt(1.0 - groundMiss * groundMiss);
    vec3 up = closest * (groundMiss / miss) - ray * viewRise;
    vec3 place = viewToMoon * up;
    vec2 uv = vec2(0.5 + atan(place.x, place.z) / (2.0 * PI), acos(clamp(place.y, -1.0, 1.0)) / PI);
    vec3 albedo = ToLinear(textureLod(moonMap, uv, log2(pixel * 512.0 / PI)).rrr) * vec3(1.0, 0.95, 0.88);

    // Dust is as bright at the edge of a full Moon as in the middle: Lommel and Seeliger's law.
    vec3 toEarth = earthInView - moonInView - MOON_RADIUS * up;
    vec3 toSun = GetSunFrom(-toEarth, toSunInView, sunRadius);
    float sunRise = max(dot(up, toSun), 0.0);
    float shading = mix(2.0 * sunRise / (sunRise + viewRise + 1e-3), sunRise, 0.3);
    float sunShare = GetSunShare(toSun, sunRadius, toEarth, 1.012); // the low air casts a shadow too
    vec3 light = shading * mix(BENT_BY_EARTHS_AIR, vec3(1.0), sunShare) +
                 EARTHSHINE * step(0.0, dot(up, toEarth)) * (1.0 - dot(normalize(toEarth), toSun));

    // Beyond Earth it is seen through the air, or not at all. In front, it hides Earth.
    vec3 transmittance = vec3(1.0);
    if (dot(earthInView - moonInView, ray) < 0.0)
    {
        float earthMiss = length(cross(ray, earthInView));
        transmittance = GetTransmittancePastEarth(ray, earthInView);
        cover *= dot(ray, earthInView) < 0.0 ? 1.0 : clamp((earthMiss - 1.0) * focalLengthPixels / length(earthInView), 0.0, 1.0);
    }
    vec3 colour = ToneMap(1.8 * albedo * light * transmittance);
    fragmentColour = cover * vec4(Dither(colour, gl_FragCoord.xy), transmittance.b);
}
