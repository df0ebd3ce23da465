#include "Switches.h"

#include <iterator>
#include <map>

namespace portcheck::fixed
{
namespace
{
struct SNames
{
    const char* uniform;
    const char* call;
    const char* parameter;
    bool isBoolean = false;
};

// In the order of the enum.
constexpr SNames NAMES[] = {
    {"u_Lighting", "glEnable", "GL_LIGHTING", true},
    {"u_Light#", "glEnable", "GL_LIGHT#", true},
    {"u_LocalViewer", "glLightModel", "GL_LIGHT_MODEL_LOCAL_VIEWER", true},
    {"u_TwoSide", "glLightModel", "GL_LIGHT_MODEL_TWO_SIDE", true},
    {"u_SeparateSpecular", "glLightModel", "GL_SEPARATE_SPECULAR_COLOR", true},
    {"u_ColorMaterial", "glEnable", "GL_COLOR_MATERIAL", true},
    {"u_ColorMaterialFace", "glColorMaterial", "face"},
    {"u_ColorMaterialMode", "glColorMaterial", "mode"},
    {"u_Normalize", "glEnable", "GL_NORMALIZE", true},
    {"u_RescaleNormal", "glEnable", "GL_RESCALE_NORMAL", true},
    {"u_FlatShading", "glShadeModel", "GL_FLAT", true},
    {"u_ColorSum", "glEnable", "GL_COLOR_SUM", true},
    {"u_ClipPlane#", "glEnable", "GL_CLIP_PLANE#", true},
    {"u_FogEnabled", "glEnable", "GL_FOG", true},
    {"u_FogMode", "glFog", "GL_FOG_MODE"},
    {"u_FogCoordSrc", "glFog", "GL_FOG_COORD_SRC"},
    {"u_AlphaTest", "glEnable", "GL_ALPHA_TEST", true},
    {"u_AlphaFunc", "glAlphaFunc", "func"},
    {"u_AlphaRef", "glAlphaFunc", "ref*255"},
    {"u_Texture#Enabled", "glEnable", "texturing", true},
    {"u_Texture#Target", "glEnable", "target"},
    {"u_Texture#Format", "glTexImage", "format"},
    {"u_Texture#Depth", "glTexImage", "GL_DEPTH_COMPONENT", true},
    {"u_Texture#Compare", "glTexParameter", "GL_COMPARE_R_TO_TEXTURE", true},
    {"u_CoordReplace#", "glTexEnv", "GL_COORD_REPLACE", true},
    {"u_TexGen#S", "glTexGen", "GL_S"},
    {"u_TexGen#T", "glTexGen", "GL_T"},
    {"u_TexGen#R", "glTexGen", "GL_R"},
    {"u_TexGen#Q", "glTexGen", "GL_Q"},
    {"u_TexEnv#Mode", "glTexEnv", "GL_TEXTURE_ENV_MODE"},
    {"u_TexEnv#CombineRgb", "glTexEnv", "GL_COMBINE_RGB"},
    {"u_TexEnv#RgbScale", "glTexEnv", "GL_RGB_SCALE"},
    {"u_TexEnv#Src0Rgb", "glTexEnv", "GL_SRC0_RGB"},
    {"u_TexEnv#Src1Rgb", "glTexEnv", "GL_SRC1_RGB"},
    {"u_TexEnv#Src2Rgb", "glTexEnv", "GL_SRC2_RGB"},
    {"u_TexEnv#Operand0Rgb", "glTexEnv", "GL_OPERAND0_RGB"},
    {"u_TexEnv#Operand1Rgb", "glTexEnv", "GL_OPERAND1_RGB"},
    {"u_TexEnv#Operand2Rgb", "glTexEnv", "GL_OPERAND2_RGB"},
    {"u_TexEnv#CombineAlpha", "glTexEnv", "GL_COMBINE_ALPHA"},
    {"u_TexEnv#AlphaScale", "glTexEnv", "GL_ALPHA_SCALE"},
    {"u_TexEnv#Src0Alpha", "glTexEnv", "GL_SRC0_ALPHA"},
    {"u_TexEnv#Src1Alpha", "glTexEnv", "GL_SRC1_ALPHA"},
    {"u_TexEnv#Src2Alpha", "glTexEnv", "GL_SRC2_ALPHA"},
    {"u_TexEnv#Operand0Alpha", "glTexEnv", "GL_OPERAND0_ALPHA"},
    {"u_TexEnv#Operand1Alpha", "glTexEnv", "GL_OPERAND1_ALPHA"},
    {"u_TexEnv#Operand2Alpha", "glTexEnv", "GL_OPERAND2_ALPHA"},
};
static_assert(std::size(NAMES) == static_cast<size_t>(Switch::Count));

// This folder builds where there is no OpenGL header.
// clang-format off
const std::map<int, std::string> CONSTANTS = {
    {0x0404, "FRONT"}, {0x0405, "BACK"}, {0x0408, "FRONT_AND_BACK"},
    {0x1200, "AMBIENT"}, {0x1201, "DIFFUSE"}, {0x1202, "SPECULAR"}, {0x1600, "EMISSION"},
    {0x1602, "AMBIENT_AND_DIFFUSE"},
    {0x2601, "LINEAR"}, {0x0800, "EXP"}, {0x0801, "EXP2"},
    {0x8451, "FOG_COORD"}, {0x8452, "FRAGMENT_DEPTH"}, {0x855B, "EYE_RADIAL_NV"},
    {0x0200, "NEVER"}, {0x0201, "LESS"}, {0x0202, "EQUAL"}, {0x0203, "LEQUAL"},
    {0x0204, "GREATER"}, {0x0205, "NOTEQUAL"}, {0x0206, "GEQUAL"}, {0x0207, "ALWAYS"},
    {0x0DE0, "TEXTURE_1D"}, {0x0DE1, "TEXTURE_2D"}, {0x806F, "TEXTURE_3D"},
    {0x8513, "TEXTURE_CUBE_MAP"}, {0x84F5, "TEXTURE_RECTANGLE"},
    {0x1906, "ALPHA"}, {0x1907, "RGB"}, {0x1908, "RGBA"},
    {0x1909, "LUMINANCE"}, {0x190A, "LUMINANCE_ALPHA"}, {0x8049, "INTENSITY"},
    {0x2400, "EYE_LINEAR"}, {0x2401, "OBJECT_LINEAR"}, {0x2402, "SPHERE_MAP"},
    {0x8511, "NORMAL_MAP"}, {0x8512, "REFLECTION_MAP"},
    {0x1E01, "REPLACE"}, {0x2100, "MODULATE"}, {0x2101, "DECAL"}, {0x0BE2, "BLEND"}, {0x0104, "ADD"},
    {0x8570, "COMBINE"}, {0x8574, "ADD_SIGNED"}, {0x8575, "INTERPOLATE"}, {0x84E7, "SUBTRACT"},
    {0x86AE, "DOT3_RGB"}, {0x86AF, "DOT3_RGBA"},
    {0x1702, "TEXTURE"}, {0x8576, "CONSTANT"}, {0x8577, "PRIMARY_COLOR"}, {0x8578, "PREVIOUS"},
    {0x84C0, "TEXTURE0"}, {0x84C1, "TEXTURE1"}, {0x84C2, "TEXTURE2"}, {0x84C3, "TEXTURE3"},
    {0x84C4, "TEXTURE4"}, {0x84C5, "TEXTURE5"}, {0x84C6, "TEXTURE6"}, {0x84C7, "TEXTURE7"},
    {0x0300, "SRC_COLOR"}, {0x0301, "ONE_MINUS_SRC_COLOR"},
    {0x0302, "SRC_ALPHA"}, {0x0303, "ONE_MINUS_SRC_ALPHA"},
};
// clang-format on

const SNames& GetNames(SSwitch which)
{
    return NAMES[static_cast<int>(which.kind)];
}

bool IsOfUnit(SSwitch which)
{
    return which.kind >= Switch::Texture;
}
} // namespace

// Those of one texture unit stand together.
std::vector<SSwitch> ListSwitches()
{
    std::vector<SSwitch> switches;
    for (Switch kind = {}; kind < Switch::Texture; kind = kind + 1)
    {
        for (int index = 0; index < (kind == Switch::Light || kind == Switch::ClipPlane ? MAX_INDEX : 1);
             ++index)
        {
            switches.push_back({kind, index});
        }
    }
    for (int unit = 0; unit < MAX_INDEX; ++unit)
    {
        for (Switch kind = Switch::Texture; kind < Switch::Count; kind = kind + 1)
        {
            switches.push_back({kind, unit});
        }
    }
    return switches;
}

bool IsBoolean(SSwitch which)
{
    return GetNames(which).isBoolean;
}

std::string GetUniform(SSwitch which)
{
    return FillIn(GetNames(which).uniform, which.index);
}

std::string GetOldCall(SSwitch which)
{
    if (which.kind == Switch::Texture)
    {
        return FillIn("glEnable(GL_TEXTURE_2D) or the like on unit #, with a complete texture", which.index);
    }
    const SNames& names = GetNames(which);
    const bool isTexGen = which.kind >= Switch::TexGenS && which.kind <= Switch::TexGenQ;
    return FillIn(std::string(names.call) + "(" + names.parameter + ")" +
                      (IsOfUnit(which) ? " on unit #" : "") + (isTexGen ? "; 0 while it is disabled" : ""),
                  which.index);
}

bool IsConstant(int value)
{
    return CONSTANTS.contains(value);
}

std::string NameValue(int value)
{
    return IsConstant(value) ? CONSTANTS.at(value) : std::to_string(value);
}

std::vector<std::string> Describe(const SState& state)
{
    std::vector<std::string> words;
    for (const SSwitch which : ListSwitches())
    {
        const SNames& names = GetNames(which);
        const int value = state[which];
        const bool isZeroRef = which.kind == Switch::AlphaRef && value == 0;
        if ((state.IsOn(which) || isZeroRef) && which.kind != Switch::Texture) // its target says as much
        {
            const std::string parameter =
                FillIn(names.parameter + std::string(IsOfUnit(which) ? "[#]" : ""), which.index);
            words.push_back(parameter +
                            (names.isBoolean ? "" : (IsConstant(value) ? "=GL_" : "=") + NameValue(value)));
        }
    }
    return words;
}

std::string FillIn(std::string pattern, int index)
{
    for (char& letter : pattern)
    {
        letter = letter == '#' ? static_cast<char>('0' + index) : letter;
    }
    return pattern;
}

} // namespace portcheck::fixed
