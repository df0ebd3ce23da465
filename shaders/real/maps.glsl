// What the maps say about one place.
#include "real/air.glsl"
#include "real/colour.glsl"
#include "real/lamps.glsl"

uniform sampler2D colormap;
uniform sampler2D surfaceDataMap; // cloud cover in red, water in green
uniform sampler2D nightColormap;
uniform vec3 mapHeights; // of these three, in texels
uniform sampler2D grainMap;
uniform sampler2D reliefMap; // slopes, as lesson_17/real/Relief.h encodes them
uniform float reliefHeight;
uniform vec2 wholeHeights; // of the day map and the relief; a far view holds only their coarser levels

const float CLOUD_HEIGHT = 10.0 * KM;
const float RELIEF_STEEPENING = 9.0;

struct SPlace
{
    vec3 albedo;
    vec3 lamps;
    float water;
    float cloud;
    float cloudTowardSun; // the cloud whose shadow falls here
    float slopeTowardSun; // what the ground's tilt adds to the sine of the sun's height
};

// Mipmap levels from the pixel's size; derivatives would jump at 180 degrees and at the poles.
// Two levels are blended only around the change from one to the next, which saves look-ups.
vec4 ChooseLevels(vec4 texelsInPixel)
{
    vec4 level = log2(texelsInPixel) - 0.25;
    return floor(level) + clamp(4.0 * fract(level) - 1.5, 0.0, 1.0);
}

SPlace ReadMaps(vec3 up, vec3 toSun, float pixelOnGround)
{
    float rowRadius = max(length(up.xz), 1e-4);
    vec2 uv = vec2(0.5 + atan(up.x, up.z + 1e-9) / (2.0 * PI), atan(rowRadius, up.y) / PI);
    vec4 level = ChooseLevels(pixelOnGround / PI * vec4(mapHeights, 64.0 * 256.0));

#if IS_CLOSE
    // Where a pixel is finer than the built-in maps, grain stands in for the detail that they lack.
    // It moves nothing by more than a texel, and is left out for finer maps.
    float closeness = clamp(1.2 - pixelOnGround / (8.0 * KM), 0.0, 1.0) * min(4.0 * rowRadius, 1.0) *
                      clamp(2.0 - wholeHeights.x / 2048.0, 0.0, 1.0);
    vec4 grain = closeness * (textureLod(grainMap, uv * vec2(128.0, 64.0), level.w) - 0.5);
    vec2 trueUv = uv;
    uv += grain.xy * vec2(1.1 / 4096.0, 1.1 / 2048.0);
#else
    const float closeness = 0.0;
    const vec4 grain = vec4(0.0);
#endif

    SPlace place = SPlace(vec3(0.0), vec3(0.0), 0.0, 0.0, 0.0, 0.0);
    vec2 surface = textureLod(surfaceDataMap, uv, level.y).rg;
    vec2 cover = surface.rr;
    place.water = mix(surface.g, smoothstep(0.15, 0.6, surface.g), closeness);
#if HAS_DAY
    // The level part of the direction to the sun: to the east, and to the north.
    float sunRise = dot(up, toSun);
    vec2 sunward = vec2(toSun.x * up.z - toSun.z * up.x, toSun.y - up.y * sunRise) / max(rowRadius, 0.05);
    vec2 toShadow = sunward * vec2(0.5 / rowRadius, -1.0) * (CLOUD_HEIGHT / PI) / max(sunRise, 0.2);
    cover.y = textureLod(surfaceDataMap, uv + toShadow, level.y).r;
    place.albedo = ToLinear(textureLod(colormap, uv, level.x).rgb) * (1.0 + 0.25 * grain.w);
#if HAS_RELIEF
    // A map's slopes are averages over kilometres, far gentler than the true flanks that make the shading.
    float texels = pixelOnGround / PI * reliefHeight;
    vec2 root = (255.0 * textureLod(reliefMap, uv, ChooseLevels(vec4(texels)).x).rg - 128.0) / 127.0;
    float steepening = 0.25 * RELIEF_STEEPENING * sqrt(clamp(pixelOnGround / PI * wholeHeights.y, 1.0, 6.0));
    place.slopeTowardSun = -steepening * (1.0 - place.water) * dot(root * abs(root), sunward);
#endif
#endif
#if HAS_NIGHT
    place.lamps = ToLinear(textureLod(nightColormap, uv, level.z).rgb);
#if IS_CLOSE
    place.lamps *= mix(1.0, GetLampPattern(trueUv, place.lamps.r, pixelOnGround) * exp2(5.0 * grain.w),
                       smoothstep(0.0, 0.7, closeness));
#endif
#endif
    cover = clamp(cover + 2.5 * grain.z * cover * (1.0 - cover), 0.0, 1.0);
    place.cloud = cover.x;
    place.cloudTowardSun = cover.y;
    return place;
}
