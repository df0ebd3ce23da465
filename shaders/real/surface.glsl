// Land, sea, clouds and cities, as seen through the air.
#include "real/maps.glsl"
#include "real/unvarying.glsl"

UNVARYING in float meanAlbedo;

const vec3 SEA_ALBEDO = vec3(0.002, 0.008, 0.016);
const vec3 LOW_GLINT_TINT = vec3(1.0, 0.8, 0.5); // chosen by eye
const float CLOUD_ALBEDO = 0.95;
const float WAVE_SLOPE_VARIANCE = 0.023; // Cox and Munk's, for a wind of 4 m/s
// Both are far brighter than is true, or the night would be plain black beside the day.
const float LAMP_BRIGHTNESS = 0.5;
const vec3 MOONLIGHT = vec3(0.0035, 0.0055, 0.011);

// The share of the sun's light that a level surface gets from the sky. About half of what the air
// scatters goes down, and it goes on doing so for a while after sunset.
vec3 GetSkylight(float sunRise)
{
    float softRise = 0.03 * log(1.0 + exp(sunRise / 0.03));
    vec3 depth = RAYLEIGH_DEPTH + MIE_DEPTH;
    return 0.65 * softRise * depth / (depth + softRise + 0.1);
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
    float unhidden = smoothstep(0.0, 0.12, dot(up, toSun)) / (dot(up, toEye) + 0.12);
    return 0.25 * GetReflectance(dot(wave, toEye)) * waveShare * unhidden;
}

// `sunShare` is what an eclipse leaves of the sun, on the ground and on the clouds. Alpha is the cloud cover.
vec4 ShadeSurface(vec3 up, vec3 toEye, vec3 toSun, float pixelOnGround, vec2 sunShare)
{
    SPlace place = ReadMaps(up, toSun, pixelOnGround);
    float sunRise = dot(up, toSun);
    float viewRise = max(dot(up, toEye), 0.0);
    // From the side, clouds hide the gaps between them.
    float gaps = (1.0 - place.cloud) * (0.08 + 0.92 * viewRise * sqrt(viewRise));
    place.cloud /= place.cloud + gaps;
    // Cloud tops stand in thinner air. Half of what the air scatters out of the line of sight is made good
    // from the ground nearby.
    const vec3 ABOVE_CLOUDS = vec3(0.8, 0.15, 0.7);
    vec3 viewMasses = GetAirMasses(viewRise) * mix(vec3(1.0), ABOVE_CLOUDS, place.cloud);
    vec3 transmittance = GetTransmittance(viewMasses * vec3(0.5, 0.5, 1.0));
    vec3 light = vec3(0.0);

#if HAS_DAY
    vec3 skylight = GetSkylight(sunRise) * sunShare.y;
    vec3 sunlight = GetTransmittance(GetAirMasses(max(sunRise, 0.0))) * (1.0 - 0.8 * place.cloudTowardSun) * sunShare.x;
    // No flank is lit once the sun has set.
    float groundRise = max(sunRise + place.slopeTowardSun * smoothstep(0.0, 0.05, sunRise), 0.0);
    vec3 ground = mix(place.albedo, SEA_ALBEDO, place.water) * (sunlight * min(groundRise, 1.0) + skylight);
    // Nothing makes good the glint: what the air scatters out of a mirror's beam is lost.
    vec3 glint = GetGlint(up, toEye, toSun) * mix(LOW_GLINT_TINT, vec3(1.0), smoothstep(0.6, 1.1, sunRise));
    ground += place.water * (sunlight * transmittance * glint + skylight * GetReflectance(viewRise));

    // Clouds see the sun for longer, and turn their flanks to it when it is low.
    float cloudRise = max(sunRise + 0.04, 0.0);
    float flanks = 0.3 * smoothstep(0.0, 0.07, cloudRise) * (1.0 + 1.5 * (place.cloud - place.cloudTowardSun));
    vec3 cloudLight = GetTransmittance(GetAirMasses(cloudRise) * ABOVE_CLOUDS) * mix(cloudRise, 1.0, max(flanks, 0.0));
    light += mix(ground, CLOUD_ALBEDO * (cloudLight * sunShare.y + skylight), place.cloud);
#endif
#if HAS_NIGHT
    // Lamps come on between sunset and the end of civil twilight, six degrees later.
    float darkness = 1.0 - smoothstep(-0.105, 0.0, sunRise);
    float moonlit = mix(mix(meanAlbedo, GetReflectance(viewRise), place.water), CLOUD_ALBEDO, place.cloud);
    light += darkness * (place.lamps * LAMP_BRIGHTNESS * (1.0 - 0.85 * place.cloud) + moonlit * MOONLIGHT);
#endif
    return vec4(light * transmittance, place.cloud);
}
