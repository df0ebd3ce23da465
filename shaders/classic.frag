#include "edge.frag.glsl"
#include "poles.glsl"

struct SLight
{
    vec4 position; // in world space; a direction if w is 0
    vec4 diffuse;
    vec4 specular;
};

uniform SLight light0;
uniform mat4 view;
uniform mat4 modelView;
uniform sampler2D colormap;
uniform sampler2D surfaceDataMap; // cloud cover in red, water in green
uniform sampler2D nightColormap;

in vec3 positionInView;
in vec3 normalInView;
in vec2 uv;

out vec4 fragmentColour;

void main()
{
    vec4 lightInView = view * light0.position;
    vec3 toLight = normalize(lightInView.xyz - positionInView * lightInView.w);
    vec3 toEye = normalize(-positionInView);
    vec3 up = normalize(normalInView); // interpolation shortens it

    float bias = GetPoleBias(uv, dot(up, toEye));
    vec3 day = texture(colormap, uv, bias).rgb;
    vec3 night = texture(nightColormap, uv, bias).rgb;
    vec2 surface = texture(surfaceDataMap, uv, bias).rg;

    float daylight = max(dot(up, toLight), 0.0);
    float glint = pow(max(dot(reflect(-toLight, up), toEye), 0.0), 10.0);
    glint *= smoothstep(0.0, 0.1, daylight); // none on the night side
    vec3 lit = mix(day, vec3(daylight), surface.r);
    vec3 colour = mix(night, lit, daylight) * light0.diffuse.rgb + surface.g * glint * light0.specular.rgb;

    fragmentColour = vec4(SmoothEdge(colour, positionInView, modelView[3].xyz), 1.0);
}
