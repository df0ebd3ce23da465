// The library puts the #version line here: 140, 150, 330, 400 or 300 es, as the context needs.
#include "edge.vert.glsl"

uniform mat4 modelView;
uniform mat3 normalModelView;
uniform mat4 projection;

in vec3 vertex;
in vec3 normal;
in vec2 textureUV;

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
