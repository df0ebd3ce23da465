#include "real/colour.glsl"
#include "real/unvarying.glsl"

struct SLight
{
    vec4 position;
    vec4 diffuse;
    vec4 specular;
};

uniform SLight light0;
uniform mat4 view;
uniform mat4 modelView;
uniform mat3 normalModelView;
uniform mat4 projection;
uniform float shellRadius;
uniform vec3 eyeInEarth;
uniform sampler2D colormap;

in vec3 vertex;

// Each zone has its own program, and only this makes all of them put a shared corner on the same spot.
invariant gl_Position;

// In Earth's own space, where a direction is a place on the maps.
out vec3 shellPoint;
UNVARYING out vec3 toSun;
UNVARYING out float exposure;
UNVARYING out float meanAlbedo; // moonlight takes this for all land, so that the night needs no day map

void main()
{
    shellPoint = vertex * shellRadius;
    toSun = normalize(transpose(normalModelView) * (view * light0.position).xyz);
    // Like a camera, open up as the sun sinks for the ground below.
    exposure = mix(3.2, 1.4, smoothstep(-0.5, 1.0, dot(toSun, normalize(eyeInEarth))));
    meanAlbedo = ToLinear(textureLod(colormap, vec2(0.5), 20.0).rgb).g;
    gl_Position = projection * (modelView * vec4(shellPoint, 1.0));
}
