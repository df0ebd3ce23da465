// Land, sea, clouds and cities, as seen through the air.
#include "real/air.glsl"
#include "real/colour.glsl"

uniform sampler2D colormap;
uniform sampler2D surfaceDataMap; // cloud cover in red, water in green
uniform sampler2D nightColormap;
uniform vec3 mapHeights; // of these three, in texels

const vec3 SEA_ALBEDO = vec3(0.003, 0.011, 0.030);
const float CLOUD_ALBEDO = 0.9;
const float CLOUD_HEIGHT = 10.0 * KM;
const float WAVE_SLOPE_VARIANCE = 0.028; // Cox and Munk's, for a wind of 5 m/s
const float CITY_BRIGHTNESS = 0.75;      // far more than is true, or no city would show beside the day

// The share of the sun's light that a level surface gets from the sky. About half of what the air
// scatters goes down, and it goes on doing so for a while after sunset.
vec3 GetSkylight(float sunRise)
{
    float softRise = 0.03 * log(1.0 + exp(sunRise / 0.03));
    vec3 scattered = 1.0 - exp(-(RAYLEIGH_DEPTH + MIE_DEPTH) / (softRise + 0.12));
    return 0.55 * softRise * scattered;
}

// Schlick's form of Fresnel's law, for water.
float GetReflectance(float cosine)
{
    float grazing = 1.0 - cosine;
    return 0.02 + 0.98 * grazing * grazing * grazing * grazing * grazing;
}

// The sun, mirrored by those waves that happen to have the right slope.
float GetGlint(vec3 up, vec3 toEye, vec3 toSun)
{
    vec3 wave = normalize(toEye + toSun);
    float cosineSquared = max(dot(wave, up) * dot(wave, up), 0.01);
    float waveShare = exp((1.0 - 1.0 / cosineSquared) / WAVE_SLOPE_VARIANCE) /
                      (WAVE_SLOPE_VARIANCE * cosineSquared * cosineSquared);
    // Near the horizon waves hide each other, from the sun and from the eye.
    float unhidden = smoothstep(0.0, 0.08, dot(up, toSun)) / (dot(up, toEye) + 0.08);
    return 0.25 * GetReflectance(dot(wave, toEye)) * waveShare * unhidden;
}

vec3 ShadeSurface(vec3 up, vec3 toEye, vec3 toSun, float pixelOnGround)
{
    // The mipmap level comes from the pixel's size. Derivatives would jump at 180 degrees and the poles.
    float rowRadius = max(length(up.xz), 1e-4);
    vec2 uv = vec2(0.5 + atan(up.x, up.z + 1e-9) / (2.0 * PI), atan(rowRadius, up.y) / PI);
    vec3 level = log2(pixelOnGround * mapHeights / PI) - 0.25;
    vec3 day = ToLinear(textureLod(colormap, uv, level.x).rgb);
    vec2 surface = textureLod(surfaceDataMap, uv, level.y).rg;
    vec3 night = ToLinear(textureLod(nightColormap, uv, level.z).rgb);
    float cloud = surface.r;
    float water = surface.g;

    // The cloud that shades this place stands some way toward the sun.
    float sunRise = dot(up, toSun);
    vec2 sunward = vec2((toSun.x * up.z - toSun.z * up.x) / (2.0 * rowRadius), up.y * sunRise - toSun.y) /
                   (PI * max(rowRadius, 0.05));
    float shade = textureLod(surfaceDataMap, uv + sunward * CLOUD_HEIGHT / max(sunRise, 0.2), level.y).r;

    vec3 skylight = GetSkylight(sunRise);
    vec3 sunlight = GetTransmittance(GetAirMasses(max(sunRise, 0.0))) * (1.0 - 0.85 * shade);
    vec3 ground = mix(day, SEA_ALBEDO, water) * (sunlight * max(sunRise, 0.0) + skylight);
    ground += water * (sunlight * GetGlint(up, toEye, toSun) + skylight * GetReflectance(dot(up, toEye)));

    // Cloud tops stand in thinner air, see the sun for longer, and are brighter on their sunward side.
    const vec3 ABOVE_CLOUDS = vec3(0.6, 0.1, 1.0);
    float cloudRise = max(sunRise + 0.035, 0.0);
    float relief = 1.0 + (cloud - shade) * 0.6 * (1.0 - cloudRise);
    vec3 cloudLight = GetTransmittance(GetAirMasses(cloudRise) * ABOVE_CLOUDS) * relief *
                      mix(cloudRise, 1.0, 0.12 * smoothstep(0.0, 0.08, cloudRise));
    vec3 clouds = CLOUD_ALBEDO * (cloudLight + skylight);

    // Lamps come on between sunset and the end of civil twilight, six degrees later.
    float darkness = 1.0 - smoothstep(-0.105, 0.0, sunRise);
    vec3 cities = night * CITY_BRIGHTNESS * darkness * (1.0 - 0.85 * cloud);
    clouds += darkness * vec3(0.0022, 0.003, 0.005); // as faint as the night map's moonlit land

    vec3 viewMasses = GetAirMasses(max(dot(up, toEye), 0.0)) * mix(vec3(1.0), ABOVE_CLOUDS, cloud) * vec3(0.5, 0.5, 1.0);
    return (mix(ground, clouds, cloud) + cities) * GetTransmittance(viewMasses);
}
