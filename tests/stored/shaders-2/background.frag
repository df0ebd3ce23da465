#if __VERSION__ < 130
#define in varying
#define fragmentColour gl_FragColor
#else
out vec4 fragmentColour;
#endif

uniform vec3 earthInView;
uniform vec4 background;

in vec3 rayInView;

void main()
{
    // The share of the pixel that the globe covers, as both looks reckon it.
    vec3 ray = normalize(rayInView);
    float miss = length(ray * max(dot(ray, earthInView), 0.0) - earthInView);
    float pixel = length(vec2(dFdx(miss), dFdy(miss)));
    float cover = clamp(0.5 + (1.0 - miss) / max(pixel, 1e-9), 0.0, 1.0);
    fragmentColour = vec4(0.0, 0.0, 0.0, cover) + (1.0 - cover) * background;
}
