// The air of lesson_17/real/ScatteringTable.cpp, in closed forms. Lengths are in Earth radii, and
// a `rise` is the sine of a direction's elevation. The program defines HAS_AIR as 1 or 0.
const float PI = 3.14159265;
const float KM = 1.0 / 6371.0;
const float AIR_HEIGHT = 100.0 * KM;
const float RAYLEIGH_HEIGHT = 8.0 * KM;
const float MIE_HEIGHT = 1.8 * KM;
const float OZONE_HEIGHT = 25.0 * KM;

// Optical depths from the ground straight up.
const vec3 RAYLEIGH_DEPTH = vec3(0.0717, 0.1085, 0.2120) * float(HAS_AIR);
const float MIE_DEPTH = 0.072 * float(HAS_AIR);
const vec3 OZONE_DEPTH = vec3(0.036, 0.027, 0.003) * float(HAS_AIR);

// How many times more air a slanted path crosses than one straight up: Chapman's function.
float GetAirMass(float rise, float scaleHeight)
{
    float atHorizon = sqrt(0.5 * PI / scaleHeight);
    float x = atHorizon * rise;
    return atHorizon * 2.911 / (1.911 * x + sqrt(x * x + 8.474));
}

// Of the gas, the haze and the ozone, along a rising path to space.
vec3 GetAirMasses(float rise)
{
    return vec3(GetAirMass(rise, RAYLEIGH_HEIGHT), GetAirMass(rise, MIE_HEIGHT),
                inversesqrt(rise * rise + 2.0 * OZONE_HEIGHT));
}

vec3 GetTransmittance(vec3 airMasses)
{
    return exp(-RAYLEIGH_DEPTH * airMasses.x - MIE_DEPTH * airMasses.y - OZONE_DEPTH * airMasses.z);
}

// The share of light from the sky that gets past Earth, along a line of sight.
vec3 GetTransmittancePastEarth(vec3 direction, vec3 toEarth)
{
    float height = length(cross(direction, toEarth)) - 1.0;
    if (dot(direction, toEarth) < 0.0 || height > AIR_HEIGHT)
    {
        return vec3(1.0);
    }
    if (height < 0.0)
    {
        return vec3(0.0);
    }
    vec3 thinning = vec3(exp(-height / RAYLEIGH_HEIGHT), exp(-height / MIE_HEIGHT),
                         1.8 * (1.0 - smoothstep(OZONE_HEIGHT, 40.0 * KM, height)));
    return GetTransmittance(2.0 * GetAirMasses(0.0) * thinning);
}
