#version 120
// ../wireframe.frag for OpenGL 2.1, which has no declared output.
varying float facing;

void main()
{
    if (facing < 0.0)
    {
        discard;
    }
    gl_FragColor = vec4(0.45, 1.0, 0.75, 1.0) * mix(0.2, 0.6, facing);
}
