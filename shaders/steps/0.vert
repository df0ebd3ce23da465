#version 120
#include "edge.vert.glsl"

varying vec3 positionInView;
varying vec3 normalInView;
varying vec2 uv;

void main()
{
    normalInView = gl_NormalMatrix * gl_Normal;
    positionInView = MakeRoomForEdge((gl_ModelViewMatrix * gl_Vertex).xyz, normalInView);
    uv = gl_MultiTexCoord0.xy;
    gl_Position = gl_ProjectionMatrix * vec4(positionInView, 1.0);
}
