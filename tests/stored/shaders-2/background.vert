// Also drawn behind the early steps, on OpenGL 2.1.
#if __VERSION__ < 130
#define in attribute
#define out varying
#endif

uniform mat4 projection;

in vec3 vertex;

out vec3 rayInView;

void main()
{
    rayInView = vec3((vertex.xy + projection[2].xy) / vec2(projection[0].x, projection[1].y), -1.0);
    gl_Position = vec4(vertex.xy, 0.0, 1.0);
}
