// The light that the air adds to a pixel, read from the table of lesson_17/real/ScatteringTable.cpp.
#include "real/air.glsl"

uniform sampler3D scatteringTable;

const float GROUND_RAYS = 24.0;
const float LIMB_RAYS = 32.0;
const vec3 TABLE_SIZE = vec3(GROUND_RAYS + LIMB_RAYS, 64.0, 16.0);

// `up` is the vertical where the ray meets the ground or passes closest to it.
vec3 ReadScatteringTable(float column, vec3 up, vec3 ray, vec3 toSun)
{
    float sunRise = dot(up, toSun);
    float rayRise = dot(up, ray);
    float sunRun = sqrt(max(1.0 - sunRise * sunRise, 1e-6));
    float halfTangent = sunRise / (1.0 + sunRun);
    float row = (halfTangent / (abs(halfTangent) + 0.25) + 0.45) / 1.25;

    float ahead = (dot(ray, toSun) - rayRise * sunRise) / sunRun * inversesqrt(max(1.0 - rayRise * rayRise, 1e-6));
    float layer = sqrt(clamp(0.5 - 0.5 * ahead, 0.0, 1.0));

    vec3 cell = vec3(column, vec2(row, layer) * (TABLE_SIZE.yz - 1.0));
    vec3 root = textureLod(scatteringTable, (cell + 0.5) / TABLE_SIZE, 0.0).rgb;
    return root * root;
}

// The pixel covers the heights from `low` to `high` above `limbUp`, the ray's closest point. From
// afar the whole air is thinner than a pixel, so the part above ground is averaged over several rays.
vec3 GetHaze(vec3 groundUp, float groundShare, vec3 limbUp, float low, float high, vec3 ray, vec3 toSun)
{
    // The rays are evenly spaced in the root of the height, as the table's are.
    vec2 roots = sqrt(clamp(vec2(low, high) / AIR_HEIGHT, 0.0, 1.0));
    float limbRays = ceil(7.0 * (roots.y - roots.x));
    float rootStep = (roots.y - roots.x) / max(limbRays, 1.0);

    float viewRise = max(-dot(groundUp, ray), 0.0);
    float halfTangent = viewRise / (1.0 + sqrt(max(1.0 - viewRise * viewRise, 0.0)));
    float column = (1.0 - sqrt(halfTangent)) * (GROUND_RAYS - 1.0);
    vec3 up = groundUp;
    float share = groundShare;

    // The first turn is for the ground. One loop for both spares most pixels a second look-up on
    // drivers that run every branch.
    vec3 haze = vec3(0.0);
    float done = 0.0;
    do
    {
        haze += share * ReadScatteringTable(column, up, ray, toSun);
        float root = roots.x + rootStep * (done + 0.5);
        column = GROUND_RAYS + root * (LIMB_RAYS - 1.0);
        up = limbUp;
        share = 2.0 * root * rootStep * AIR_HEIGHT / (high - low);
        done += 1.0;
    } while (done <= limbRays);
    return haze;
}
