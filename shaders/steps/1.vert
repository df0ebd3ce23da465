#version 120
#include "edge.vert.glsl"

uniform mat4 modelView;
uniform mat3 normalModelView;
uniform mat4 projection;

varying vec3 positionInView;
varying vec3 normalInView;
varying vec2 uv;

void main()
{
    normalInView = normalModelView * gl_Normal;
    positionInView = MakeRoomForEdge((modelView * gl_Vertex).xyz, normalInView);
    uv = gl_MultiTexCoord0.xy;
    gl_Position = projection * vec4(positionInView, 1.0);
}
