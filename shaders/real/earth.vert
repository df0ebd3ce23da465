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

in vec3 vertex;

// In Earth's own space, where a direction is a place on the maps.
out vec3 shellPoint;
flat out vec3 toSun;

void main()
{
    shellPoint = vertex * shellRadius;
    toSun = normalize(transpose(normalModelView) * (view * light0.position).xyz);
    gl_Position = projection * (modelView * vec4(shellPoint, 1.0));
}
