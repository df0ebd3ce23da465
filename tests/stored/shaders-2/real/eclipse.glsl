// One disc in front of another. Lengths are in Earth radii, and angles in radians.
const float MOON_RADIUS = 0.27271;
const float SUN_RADIUS = 109.2;

// The share of the sun's disc that is left beside a sphere, for a point at `toSphere` from it.
float GetSunShare(vec3 toSun, float sunRadius, vec3 toSphere, float sphereRadius)
{
    float range = length(toSphere);
    // Both in radii of the sun's disc.
    float apart = max(distance(toSphere / range, toSun) / sunRadius, 1e-4);
    float radius = sphereRadius / range / sunRadius;

    // The overlap is a segment of each disc, cut off by their common chord. Where there is no such chord,
    // the clamps make each segment nothing or the whole.
    float toChord = (apart * apart + 1.0 - radius * radius) / (2.0 * apart);
    vec2 cosines = clamp(vec2(toChord, (apart - toChord) / radius), -1.0, 1.0);
    vec2 segments = acos(cosines) - cosines * sqrt(1.0 - cosines * cosines);
    return clamp(1.0 - (segments.x + segments.y * radius * radius) / 3.14159265, 0.0, 1.0);
}

// From a point a little away from Earth's centre, the sun stands a little to the other side.
vec3 GetSunFrom(vec3 point, vec3 toSun, float sunRadius)
{
    return normalize(toSun - point * (sunRadius / SUN_RADIUS));
}

// Whether a line of sight from the origin gets past the Moon: 1 or 0, blurred over that angle.
float GetsPastMoon(vec3 direction, vec3 moon, float blur)
{
    float range = length(moon);
    return clamp(0.5 + (distance(direction, moon / range) - MOON_RADIUS / range) / blur, 0.0, 1.0);
}
