// The program draws each part of the globe with its own variant: it defines HAS_DAY, HAS_NIGHT, HAS_RELIEF,
// HAS_ECLIPSE and IS_CLOSE as 1 or 0.
#include "real/colour.glsl"
#include "real/eclipse.glsl"
#include "real/haze.glsl"
#include "real/surface.glsl"
#include "real/unvarying.glsl"

uniform vec3 eyeInEarth;
uniform float focalLengthPixels;
uniform vec3 moonInEarth;
uniform float sunRadius;

in vec3 shellPoint;
UNVARYING in vec3 toSun;
UNVARYING in float exposure;

out vec4 fragmentColour;

// What the Moon leaves of the sun, at an offset from a place. The maps' latitudes are those of the flattened
// Earth, which is up to 21 km from our sphere, and the shadow must fall on that.
float GetSunShareNear(vec3 up, vec3 offset)
{
#if HAS_ECLIPSE
    const float ECCENTRICITY_SQUARED = 0.006694;
    vec3 point = 6378.137 * KM * inversesqrt(1.0 - ECCENTRICITY_SQUARED * up.y * up.y) *
                 up * vec3(1.0, 1.0 - ECCENTRICITY_SQUARED, 1.0) + offset;
    return GetSunShare(GetSunFrom(point, toSun, sunRadius), sunRadius, moonInEarth - point, MOON_RADIUS);
#else
    return 1.0;
#endif
}

void main()
{
    // Starting from the shell, not the eye, keeps the precision when the eye is far away.
    vec3 ray = normalize(shellPoint - eyeInEarth);
    vec3 closest = shellPoint - ray * dot(shellPoint, ray);
    float miss = max(length(closest), 1e-6);
    vec3 limbUp = closest / miss;

    // The heights at which the two sides of this pixel pass Earth. Below zero they meet the ground.
    float halfPixel = max(0.5 * length(vec2(dFdx(miss), dFdy(miss))), 1e-6);
    float low = miss - 1.0 - halfPixel;
    float high = miss - 1.0 + halfPixel;
    float groundShare = clamp(-low / (high - low), 0.0, 1.0);

    // The ground in the middle of the share that it covers.
    float groundMiss = clamp(1.0 + 0.5 * low, 0.0, min(miss, 1.0));
    float viewRise = sqrt(1.0 - groundMiss * groundMiss);
    vec3 up = limbUp * groundMiss - ray * viewRise;

    float pixelOnGround = distance(up, eyeInEarth) / focalLengthPixels * inversesqrt(max(viewRise, 0.02));
    // On the ground, and where the line of sight crosses the clouds and the thick of the air.
    vec2 sunShare = vec2(GetSunShareNear(up, vec3(0.0)), GetSunShareNear(up, -ray * CLOUD_HEIGHT / max(viewRise, 0.1)));
    vec4 surface = groundShare * ShadeSurface(up, -ray, toSun, pixelOnGround, sunShare);
    vec3 radiance = surface.rgb;
#if HAS_AIR && HAS_DAY
    // Cloud hides the air below it, which is about half of what the line of sight crosses.
    radiance += sunShare.y * GetHaze(up, groundShare - 0.45 * surface.a, limbUp, low, high, ray, toSun);
#endif
    fragmentColour = vec4(Dither(ToneMap(exposure * radiance), gl_FragCoord.xy), 1.0);
}
