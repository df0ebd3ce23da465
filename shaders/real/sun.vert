#include "real/air.glsl"
#include "real/eclipse.glsl"
#include "real/unvarying.glsl"

uniform mat4 projection;
uniform vec3 earthInView;
uniform vec3 moonInView;
uniform vec3 toSunInView;
uniform float sunRadius; // both in radians
uniform float glareRadius;

in vec3 vertex;

out vec2 offset; // from the sun's centre
out vec3 directionInView;
UNVARYING out vec3 visibleLight;

void main()
{
    vec3 right = normalize(cross(toSunInView, abs(toSunInView.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0)));
    mat2x3 across = mat2x3(right, cross(right, toSunInView));
    offset = vertex.xy * glareRadius;
    directionInView = toSunInView + across * offset;
    gl_Position = projection * vec4(directionInView, 0.0);
    gl_Position.z = 0.0; // infinitely far would be clipped

    // The glare follows what gets past Earth of the whole disc, sampled like a sunflower's seeds.
    const int SEEDS = 256;
    vec3 sum = vec3(0.0);
    for (int seed = 0; seed < SEEDS; ++seed)
    {
        float angle = 2.399963 * float(seed);
        vec2 place = sunRadius * sqrt((float(seed) + 0.5) / float(SEEDS)) * vec2(cos(angle), sin(angle));
        sum += GetTransmittancePastEarth(normalize(toSunInView + across * place), earthInView);
    }
    visibleLight = sum / float(SEEDS) * GetSunShare(toSunInView, sunRadius, moonInView, MOON_RADIUS);
}
