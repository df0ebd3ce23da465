#version 120
#include "edge.vert.glsl"

uniform mat4 modelView;
uniform mat3 normalModelView;
uniform mat4 projection;

attribute vec3 vertex;
attribute vec3 normal;
attribute vec2 textureUV;

varying vec3 positionInView;
varying vec3 normalInView;
varying vec2 uv;

void main()
{
    normalInView = normalModelView * normal;
    positionInView = MakeRoomForEdge((modelView * vec4(vertex, 1.0)).xyz, normalInView);
    uv = textureUV;
    gl_Position = projection * vec4(positionInView, 1.0);
}
