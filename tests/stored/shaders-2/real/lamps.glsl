// From low orbit one texel of the night map is a whole town. This breaks its glow into single lights.
// Where they stand is made up; their number and strength follow the map.
#include "real/air.glsl"

// Three numbers from 0 to 1, which are the same on every driver.
vec3 GetRandom(vec2 cell)
{
    uint bits = uint(cell.x) * 2654435761u + uint(cell.y) * 2246822519u;
    bits = (bits ^ (bits >> 15)) * 3266489917u;
    bits = (bits ^ (bits >> 13)) * 668265263u;
    return vec3((uvec3(bits) >> uvec3(2u, 12u, 22u)) & 1023u) / 1023.0;
}

// A factor whose mean is 1. The globe is cut into rows of square cells, and the share `density` of them
// have a light. Cells too small to tell apart give the mean.
float GetLights(vec2 uv, float rows, float pixelOnGround, float density)
{
    float row = floor(uv.y * rows);
    vec2 grid = vec2(fract(uv.x) * ceil(2.0 * rows * sin(PI * (row + 0.5) / rows)), uv.y * rows);
    vec3 random = GetRandom(floor(grid) + rows);

    float pixel = pixelOnGround * rows / PI;
    float radius = clamp(0.75 * pixel, 0.04, 0.25);
    vec2 offset = (fract(grid) - mix(vec2(1.7 * radius), vec2(1.0 - 1.7 * radius), random.xy)) / radius;
    float strength = 2.0 * max(density - random.z, 0.0) / (density * density);
    return mix(strength * exp(-dot(offset, offset)) / (PI * radius * radius), 1.0, smoothstep(0.45, 0.9, pixel));
}

float GetLampPattern(vec2 uv, float brightness, float pixelOnGround)
{
    // The map has a halo around each town, and lights thin out toward the country.
    float density = clamp(0.8 * brightness, 0.08, 0.45);
    float lights = 0.025 * GetLights(uv, 1900.0, pixelOnGround, density) +
                   0.08 * GetLights(uv, 4300.0, pixelOnGround, density) +
                   0.1 * GetLights(uv, 9700.0, pixelOnGround, density);
    return (0.05 + lights) * (0.5 + brightness);
}
