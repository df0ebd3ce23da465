#pragma once
#include <string_view>

// The fixed-function state that GLSL 1.20 shows to a shader (its chapter 7), the calls that set it,
// and the values that it starts with (OpenGL 2.1, section 6.2).
namespace portcheck::convert
{

enum class Role
{
    Attribute,
    Varying,
    Uniform
};

struct SBuiltIn
{
    Role role;
    std::string_view name; // without gl_
    std::string_view type; // a structure's is without gl_ too
    std::string_view oldCall;
    std::string_view first; // empty if a declared one starts the same
    bool isArray = false;
};

struct SMember
{
    std::string_view structure;
    std::string_view type;
    std::string_view name;
    std::string_view oldCall;
    std::string_view first;         // empty for zero
    std::string_view firstOfOthers; // if the lights after light 0 differ

    std::string_view GetFirst(bool isLight0) const
    {
        return isLight0 || firstOfOthers.empty() ? first : firstOfOthers;
    }
};

// A constant that only one of the dialects has.
struct SLimit
{
    std::string_view name;
    std::string_view onDesktop;
    std::string_view onES;
};

// The number of lights, clip planes and texture coordinates.
inline constexpr int BUILT_IN_ARRAY_SIZE = 8;

inline constexpr std::string_view BLACK = "vec4(0, 0, 0, 1)";
inline constexpr std::string_view WHITE = "vec4(1, 1, 1, 1)";
inline constexpr std::string_view DARK_GREY = "vec4(0.2, 0.2, 0.2, 1)";
inline constexpr std::string_view LIGHT_GREY = "vec4(0.8, 0.8, 0.8, 1)";

// A matrix may end in Inverse, Transpose or both, and gl_MultiTexCoord in a digit.
// clang-format off
inline constexpr SBuiltIn BUILT_INS[] = {
    {Role::Attribute, "Vertex", "vec4", "glVertex or glVertexPointer"},
    {Role::Attribute, "Normal", "vec3", "glNormal or glNormalPointer, which normalised integers", "vec3(0, 0, 1)"},
    {Role::Attribute, "Color", "vec4", "glColor or glColorPointer, which normalised integers", WHITE},
    {Role::Attribute, "SecondaryColor", "vec4", "glSecondaryColor or glSecondaryColorPointer, which normalised integers"},
    {Role::Attribute, "MultiTexCoord", "vec4", "glTexCoord, glMultiTexCoord or glTexCoordPointer"},
    {Role::Attribute, "FogCoord", "float", "glFogCoord or glFogCoordPointer"},
    {Role::Varying, "Color", "vec4"},
    {Role::Varying, "SecondaryColor", "vec4"},
    {Role::Varying, "BackColor", "vec4"},
    {Role::Varying, "BackSecondaryColor", "vec4"},
    {Role::Varying, "TexCoord", "vec4", "", "", true},
    {Role::Varying, "FogFragCoord", "float"},
    {Role::Uniform, "ModelViewMatrix", "mat4", "glMatrixMode(GL_MODELVIEW) with glTranslate, glRotate and the like", "mat4(1)"},
    {Role::Uniform, "ProjectionMatrix", "mat4", "glMatrixMode(GL_PROJECTION) with glFrustum, glOrtho or gluPerspective", "mat4(1)"},
    {Role::Uniform, "ModelViewProjectionMatrix", "mat4", "glMatrixMode: the GL_PROJECTION matrix times the GL_MODELVIEW matrix", "mat4(1)"},
    {Role::Uniform, "TextureMatrix", "mat4", "glMatrixMode(GL_TEXTURE)", "mat4(1)", true},
    {Role::Uniform, "NormalMatrix", "mat3", "glMatrixMode: the inverse transpose of the 3 x 3 of the GL_MODELVIEW matrix", "mat3(1)"},
    {Role::Uniform, "NormalScale", "float", "glEnable(GL_RESCALE_NORMAL)", "1.0"},
    {Role::Uniform, "ClipPlane", "vec4", "glClipPlane, in eye space", "", true},
    {Role::Uniform, "TextureEnvColor", "vec4", "glTexEnv(GL_TEXTURE_ENV_COLOR)", "", true},
    {Role::Uniform, "EyePlaneS", "vec4", "glTexGen(GL_S, GL_EYE_PLANE), in eye space", "vec4(1, 0, 0, 0)", true},
    {Role::Uniform, "EyePlaneT", "vec4", "glTexGen(GL_T, GL_EYE_PLANE), in eye space", "vec4(0, 1, 0, 0)", true},
    {Role::Uniform, "EyePlaneR", "vec4", "glTexGen(GL_R, GL_EYE_PLANE), in eye space", "", true},
    {Role::Uniform, "EyePlaneQ", "vec4", "glTexGen(GL_Q, GL_EYE_PLANE), in eye space", "", true},
    {Role::Uniform, "ObjectPlaneS", "vec4", "glTexGen(GL_S, GL_OBJECT_PLANE)", "vec4(1, 0, 0, 0)", true},
    {Role::Uniform, "ObjectPlaneT", "vec4", "glTexGen(GL_T, GL_OBJECT_PLANE)", "vec4(0, 1, 0, 0)", true},
    {Role::Uniform, "ObjectPlaneR", "vec4", "glTexGen(GL_R, GL_OBJECT_PLANE)", "", true},
    {Role::Uniform, "ObjectPlaneQ", "vec4", "glTexGen(GL_Q, GL_OBJECT_PLANE)", "", true},
    {Role::Uniform, "Point", "PointParameters", "glPointSize and glPointParameter"},
    {Role::Uniform, "FrontMaterial", "MaterialParameters", "glMaterial(GL_FRONT), or glColor with GL_COLOR_MATERIAL"},
    {Role::Uniform, "BackMaterial", "MaterialParameters", "glMaterial(GL_BACK), or glColor with GL_COLOR_MATERIAL"},
    {Role::Uniform, "LightSource", "LightSourceParameters", "glLight", "", true},
    {Role::Uniform, "LightModel", "LightModelParameters", "glLightModel"},
    {Role::Uniform, "FrontLightModelProduct", "LightModelProducts", "glLightModel and glMaterial(GL_FRONT)"},
    {Role::Uniform, "BackLightModelProduct", "LightModelProducts", "glLightModel and glMaterial(GL_BACK)"},
    {Role::Uniform, "FrontLightProduct", "LightProducts", "glLight and glMaterial(GL_FRONT)", "", true},
    {Role::Uniform, "BackLightProduct", "LightProducts", "glLight and glMaterial(GL_BACK)", "", true},
    {Role::Uniform, "Fog", "FogParameters", "glFog"},
};

inline constexpr SMember MEMBERS[] = {
    {"PointParameters", "float", "size", "the size", "1.0"},
    {"PointParameters", "float", "sizeMin", "GL_POINT_SIZE_MIN"},
    {"PointParameters", "float", "sizeMax", "GL_POINT_SIZE_MAX", "8192.0"},
    {"PointParameters", "float", "fadeThresholdSize", "GL_POINT_FADE_THRESHOLD_SIZE", "1.0"},
    {"PointParameters", "float", "distanceConstantAttenuation", "GL_POINT_DISTANCE_ATTENUATION, first value", "1.0"},
    {"PointParameters", "float", "distanceLinearAttenuation", "GL_POINT_DISTANCE_ATTENUATION, second value"},
    {"PointParameters", "float", "distanceQuadraticAttenuation", "GL_POINT_DISTANCE_ATTENUATION, third value"},
    {"MaterialParameters", "vec4", "emission", "GL_EMISSION", BLACK},
    {"MaterialParameters", "vec4", "ambient", "GL_AMBIENT", DARK_GREY},
    {"MaterialParameters", "vec4", "diffuse", "GL_DIFFUSE", LIGHT_GREY},
    {"MaterialParameters", "vec4", "specular", "GL_SPECULAR", BLACK},
    {"MaterialParameters", "float", "shininess", "GL_SHININESS"},
    {"LightSourceParameters", "vec4", "ambient", "GL_AMBIENT", BLACK},
    {"LightSourceParameters", "vec4", "diffuse", "GL_DIFFUSE", WHITE, BLACK},
    {"LightSourceParameters", "vec4", "specular", "GL_SPECULAR", WHITE, BLACK},
    {"LightSourceParameters", "vec4", "position", "GL_POSITION, in eye space", "vec4(0, 0, 1, 0)"},
    {"LightSourceParameters", "vec4", "halfVector", "normalize(normalize(GL_POSITION in eye space) + (0, 0, 1))", "vec4(0, 0, 1, 1)"},
    {"LightSourceParameters", "vec3", "spotDirection", "GL_SPOT_DIRECTION, in eye space", "vec3(0, 0, -1)"},
    {"LightSourceParameters", "float", "spotExponent", "GL_SPOT_EXPONENT"},
    {"LightSourceParameters", "float", "spotCutoff", "GL_SPOT_CUTOFF", "180.0"},
    {"LightSourceParameters", "float", "spotCosCutoff", "the cosine of GL_SPOT_CUTOFF", "-1.0"},
    {"LightSourceParameters", "float", "constantAttenuation", "GL_CONSTANT_ATTENUATION", "1.0"},
    {"LightSourceParameters", "float", "linearAttenuation", "GL_LINEAR_ATTENUATION"},
    {"LightSourceParameters", "float", "quadraticAttenuation", "GL_QUADRATIC_ATTENUATION"},
    {"LightModelParameters", "vec4", "ambient", "GL_LIGHT_MODEL_AMBIENT", DARK_GREY},
    {"LightModelProducts", "vec4", "sceneColor", "GL_EMISSION + GL_AMBIENT * GL_LIGHT_MODEL_AMBIENT", "vec4(0.04, 0.04, 0.04, 1)"},
    {"LightProducts", "vec4", "ambient", "the product of their GL_AMBIENT", BLACK},
    {"LightProducts", "vec4", "diffuse", "the product of their GL_DIFFUSE", LIGHT_GREY, BLACK},
    {"LightProducts", "vec4", "specular", "the product of their GL_SPECULAR", BLACK},
    {"FogParameters", "vec4", "color", "GL_FOG_COLOR"},
    {"FogParameters", "float", "density", "GL_FOG_DENSITY", "1.0"},
    {"FogParameters", "float", "start", "GL_FOG_START"},
    {"FogParameters", "float", "end", "GL_FOG_END", "1.0"},
    {"FogParameters", "float", "scale", "1 / (GL_FOG_END - GL_FOG_START)", "1.0"},
};

inline constexpr SLimit LIMITS[] = {
    {"gl_MaxVertexUniformComponents", "gl_MaxVertexUniformComponents", "(gl_MaxVertexUniformVectors * 4)"},
    {"gl_MaxFragmentUniformComponents", "gl_MaxFragmentUniformComponents", "(gl_MaxFragmentUniformVectors * 4)"},
    {"gl_MaxVaryingFloats", "gl_MaxVaryingComponents", "(gl_MaxFragmentInputVectors * 4)"},
    {"gl_MaxVaryingComponents", "gl_MaxVaryingComponents", "(gl_MaxFragmentInputVectors * 4)"},
    {"gl_MaxVertexUniformVectors", "(gl_MaxVertexUniformComponents / 4)", "gl_MaxVertexUniformVectors"},
    {"gl_MaxFragmentUniformVectors", "(gl_MaxFragmentUniformComponents / 4)", "gl_MaxFragmentUniformVectors"},
    {"gl_MaxVaryingVectors", "(gl_MaxVaryingComponents / 4)", "gl_MaxFragmentInputVectors"},
};
// clang-format on

// Takes a word of a shader, such as gl_Color; null if it is no such state.
const SBuiltIn* FindBuiltIn(std::string_view word, bool isInFragmentShader);

} // namespace portcheck::convert
