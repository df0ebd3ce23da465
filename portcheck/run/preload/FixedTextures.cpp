// What one texture unit does: the active one.
#include "FixedQueries.h"

#include <algorithm>
#include <initializer_list>

namespace portcheck::query
{
namespace
{
using fixed::Leftover;
using fixed::SDraw;
using fixed::Switch;

constinit CDriverFunction<void(GLenum, GLenum, GLint*)> g_getTexParameter("glGetTexParameteriv");
constinit CDriverFunction<void(GLenum, GLint, GLenum, GLint*)> g_getTexLevel("glGetTexLevelParameteriv");
constinit CDriverFunction<void(GLenum, GLenum, GLfloat*)> g_getTexEnv("glGetTexEnvfv");
constinit CDriverFunction<void(GLenum, GLenum, GLfloat*)> g_getTexGen("glGetTexGenfv");
constinit CDriverFunction<void(GLenum, GLfloat*)> g_getMatrix("glGetFloatv");

bool IsAmong(GLint value, std::initializer_list<GLint> values)
{
    return std::ranges::count(values, value) != 0;
}

GLint GetParameter(GLenum target, GLenum name)
{
    GLint value = 0;
    g_getTexParameter(target, name, &value);
    return value;
}

GLint GetOfLevel(GLenum image, GLint level, GLenum name)
{
    GLint value = 0;
    g_getTexLevel(image, level, name, &value);
    return value;
}

Vector GetEnvironment(GLenum name, GLenum target = GL_TEXTURE_ENV)
{
    Vector value = {};
    g_getTexEnv(target, name, value.data());
    return value;
}

GLenum GetFirstImage(GLenum target)
{
    return target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : target;
}

// Without the border, which only the dimensions of the target have.
std::array<GLint, 3> GetSize(GLenum image, GLint level)
{
    const GLint border = 2 * GetOfLevel(image, level, GL_TEXTURE_BORDER);
    return {GetOfLevel(image, level, GL_TEXTURE_WIDTH) - border,
            image == GL_TEXTURE_1D ? 1 : GetOfLevel(image, level, GL_TEXTURE_HEIGHT) - border,
            image == GL_TEXTURE_3D ? GetOfLevel(image, level, GL_TEXTURE_DEPTH) - border : 1};
}

// Section 3.8.10. No query tells.
bool IsComplete(GLenum target)
{
    const GLenum first = GetFirstImage(target);
    const GLint base = GetParameter(target, GL_TEXTURE_BASE_LEVEL);
    const bool hasMipmaps = !IsAmong(GetParameter(target, GL_TEXTURE_MIN_FILTER), {GL_NEAREST, GL_LINEAR});
    const GLint storedLevels = GetParameter(target, GL_TEXTURE_IMMUTABLE_LEVELS);
    const GLint last = hasMipmaps && storedLevels == 0 ? GetParameter(target, GL_TEXTURE_MAX_LEVEL) : base;
    std::array<GLint, 3> size = GetSize(first, base);
    for (GLint level = base; level <= last && std::ranges::min(size) > 0; ++level)
    {
        for (GLenum image = first; image < first + (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); ++image)
        {
            if (GetSize(image, level) != size)
            {
                return false;
            }
        }
        if (level == last || std::ranges::max(size) == 1)
        {
            return true;
        }
        std::ranges::transform(size, size.begin(), [](GLint length) { return std::max(length / 2, 1); });
    }
    return false;
}

// Of several enabled targets, the first of these counts.
GLenum FindEnabledTarget()
{
    for (const GLenum target :
         {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D, GL_TEXTURE_RECTANGLE, GL_TEXTURE_2D, GL_TEXTURE_1D})
    {
        if (IsEnabled(target))
        {
            return target;
        }
    }
    return GL_NONE;
}

// There are hundreds of internal formats, but the channels tell their base format.
void ReadFormat(GLenum target, int unit, SDraw& draw)
{
    const GLint base = GetParameter(target, GL_TEXTURE_BASE_LEVEL);
    const auto has = [&](GLenum channel) { return GetOfLevel(GetFirstImage(target), base, channel) != 0; };
    const bool isDepth = has(GL_TEXTURE_DEPTH_SIZE);
    const bool hasAlpha = has(GL_TEXTURE_ALPHA_SIZE);
    const GLint format = isDepth                          ? GetParameter(target, GL_DEPTH_TEXTURE_MODE)
                         : has(GL_TEXTURE_INTENSITY_SIZE) ? GL_INTENSITY
                         : has(GL_TEXTURE_LUMINANCE_SIZE) ? (hasAlpha ? GL_LUMINANCE_ALPHA : GL_LUMINANCE)
                         : has(GL_TEXTURE_RED_SIZE)       ? (hasAlpha ? GL_RGBA : GL_RGB)
                                                          : GL_ALPHA;
    draw.state[{Switch::TextureFormat, unit}] = format == GL_RED ? GL_RGB : format;
    draw.state[{Switch::TextureDepth, unit}] = isDepth;
    draw.state[{Switch::TextureCompare, unit}] =
        isDepth && target != GL_TEXTURE_CUBE_MAP && GetParameter(target, GL_TEXTURE_COMPARE_MODE) != GL_NONE;
    draw.AddIf(!isDepth && format != GL_RGB && format != GL_RGBA, Leftover::OldFormat);
    draw.AddIf(GetParameter(target, GL_TEXTURE_MAG_FILTER) == GL_LINEAR &&
                   IsAmong(GL_CLAMP, {GetParameter(target, GL_TEXTURE_WRAP_S),
                                      GetParameter(target, GL_TEXTURE_WRAP_T)}),
               Leftover::ClampWrap);
}

// For the colour or the alpha, whose switches are in the same order. Returns false for what 2.1 does not
// have.
bool ReadCombiner(int unit, bool isAlpha, fixed::SState& state)
{
    const auto read = [&](Switch rgbSwitch, GLenum rgbName, GLenum alphaName) {
        constexpr int TO_ALPHA =
            static_cast<int>(Switch::CombineAlpha) - static_cast<int>(Switch::CombineRgb);
        return state[{rgbSwitch + (isAlpha ? TO_ALPHA : 0), unit}] =
                   GetEnvironment(isAlpha ? alphaName : rgbName)[0];
    };
    const GLint function = read(Switch::CombineRgb, GL_COMBINE_RGB, GL_COMBINE_ALPHA);
    bool isKnown = IsAmong(function, {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_SUBTRACT,
                                      GL_INTERPOLATE, GL_DOT3_RGB, GL_DOT3_RGBA});
    for (int i = 0; i < (function == GL_REPLACE ? 1 : function == GL_INTERPOLATE ? 3 : 2); ++i)
    {
        const GLint source = read(Switch::Src0Rgb + i, GL_SRC0_RGB + i, GL_SRC0_ALPHA + i);
        read(Switch::Operand0Rgb + i, GL_OPERAND0_RGB + i, GL_OPERAND0_ALPHA + i);
        isKnown &= IsAmong(source, {GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS}) ||
                   (source >= GL_TEXTURE0 && source < GL_TEXTURE0 + fixed::MAX_INDEX);
    }
    return isKnown;
}

void ReadEnvironment(SCall& call, int unit, SDraw& draw)
{
    const auto mode = static_cast<GLint>(GetEnvironment(GL_TEXTURE_ENV_MODE)[0]);
    bool isKnown = IsAmong(mode, {GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD});
    if (mode == GL_COMBINE)
    {
        fixed::SState state = draw.state;
        state[{Switch::RgbScale, unit}] = GetEnvironment(GL_RGB_SCALE)[0];
        state[{Switch::AlphaScale, unit}] = GetEnvironment(GL_ALPHA_SCALE)[0];
        isKnown = ReadCombiner(unit, false, state) &&
                  (state[{Switch::CombineRgb, unit}] == GL_DOT3_RGBA || ReadCombiner(unit, true, state));
        draw.state = isKnown ? state : draw.state;
    }
    if (mode == GL_COMBINE || mode == GL_BLEND)
    {
        See(call, "gl_TextureEnvColor[#]", unit, GetEnvironment(GL_TEXTURE_ENV_COLOR));
    }
    draw.state[{Switch::EnvMode, unit}] = isKnown ? mode : GL_MODULATE;
    draw.AddIf(!isKnown, Leftover::VendorCombiner);
    draw.AddIf(GetEnvironment(GL_TEXTURE_LOD_BIAS, GL_TEXTURE_FILTER_CONTROL)[0] != 0, Leftover::LodBias);
}

// Returns whether the coordinate comes from the normal.
bool ReadGeneration(SCall& call, int unit, int axis, SDraw& draw)
{
    static constexpr const char* EYE_PLANES[] = {"gl_EyePlaneS[#]", "gl_EyePlaneT[#]", "gl_EyePlaneR[#]",
                                                 "gl_EyePlaneQ[#]"};
    static constexpr const char* OBJECT_PLANES[] = {"gl_ObjectPlaneS[#]", "gl_ObjectPlaneT[#]",
                                                    "gl_ObjectPlaneR[#]", "gl_ObjectPlaneQ[#]"};
    const auto get = [&](GLenum name) {
        Vector value = {};
        g_getTexGen(GL_S + axis, name, value.data());
        return value;
    };
    const GLint mode =
        IsEnabled(GL_TEXTURE_GEN_S + axis) ? static_cast<GLint>(get(GL_TEXTURE_GEN_MODE)[0]) : 0;
    draw.state[{Switch::TexGenS + axis, unit}] = mode;
    if (mode == GL_EYE_LINEAR)
    {
        See(call, EYE_PLANES[axis], unit, get(GL_EYE_PLANE));
    }
    if (mode == GL_OBJECT_LINEAR)
    {
        See(call, OBJECT_PLANES[axis], unit, get(GL_OBJECT_PLANE));
    }
    return IsAmong(mode, {GL_SPHERE_MAP, GL_NORMAL_MAP, GL_REFLECTION_MAP});
}

bool HasTextureMatrix()
{
    std::array<GLfloat, 16> matrix = {};
    g_getMatrix(GL_TEXTURE_MATRIX, matrix.data());
    return matrix != std::array<GLfloat, 16>{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
}
} // namespace

bool ReadTextureUnit(SCall& call, int unit, bool drawsSprites, SDraw& draw)
{
    const GLenum target = FindEnabledTarget();
    if (target == GL_NONE || !IsComplete(target))
    {
        draw.AddIf(target != GL_NONE, Leftover::IncompleteTexture);
        return false;
    }
    draw.state[{Switch::Texture, unit}] = 1;
    draw.state[{Switch::TextureTarget, unit}] = target;
    draw.state[{Switch::CoordReplace, unit}] =
        drawsSprites && GetEnvironment(GL_COORD_REPLACE, GL_POINT_SPRITE)[0] != 0;
    ReadFormat(target, unit, draw);
    ReadEnvironment(call, unit, draw);
    draw.terms |= HasTextureMatrix() ? fixed::TextureMatrix << unit : 0U;
    bool needsNormal = false;
    for (int axis = 0; axis < 4; ++axis)
    {
        needsNormal |= ReadGeneration(call, unit, axis, draw);
    }
    return needsNormal;
}

} // namespace portcheck::query
