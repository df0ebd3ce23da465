// The library puts the #version line here: 140, 150, 330, 400 or 300 es, as the context needs.
#include "edge.vert.glsl"

struct SLight
{
    vec4 position; // in world space; a direction if w is 0
    vec4 diffuse;
    vec4 specular;
};

// Both shaders declare the same block, and read it from one buffer.
layout(std140) uniform Frame
{
    mat4 modelView;
    mat3 normalModelView;
    mat4 view;
    mat4 projection;
    SLight light0;
};

#if __VERSION__ >= 300
layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 textureUV;
#else
// Before GLSL 3.30 and ES 3.00 the program gives the same numbers, with glBindAttribLocation.
in vec3 vertex;
in vec3 normal;
in vec2 textureUV;
#endif

out vec3 positionInView;
out vec3 normalInView;
out vec2 uv;

void main()
{
    normalInView = normalModelView * normal;
    positionInView = MakeRoomForEdge((modelView * vec4(vertex, 1.0)).xyz, normalInView);
    uv = textureUV;
    gl_Position = projection * vec4(positionInView, 1.0);
}
