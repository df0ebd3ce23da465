#include "real/eclipse.glsl"

uniform mat4 projection;
uniform vec3 moonInView;
uniform float focalLengthPixels;

in vec3 vertex;

out vec3 fromMoon; // a point of the square, which passes through the Moon's centre

void main()
{
    float range = length(moonInView);
    vec3 toMoon = moonInView / range;
    vec3 right = normalize(cross(toMoon, abs(toMoon.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0)));
    float sine = MOON_RADIUS / range;
    float reach = MOON_RADIUS * inversesqrt(1.0 - sine * sine) + 2.0 * range / focalLengthPixels;
    fromMoon = reach * (vertex.x * right + vertex.y * cross(right, toMoon));
    gl_Position = projection * vec4(moonInView + fromMoon, 1.0);
    gl_Position.z = 0.0; // it is outside the range of depths that suits Earth
}
