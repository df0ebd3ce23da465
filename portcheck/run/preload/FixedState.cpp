#include "FixedState.h"

#include "Context.h"
#include "FixedQueries.h"
#include "Recorder.h"
#include "Table.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace portcheck::query
{
namespace
{
using fixed::Leftover;
using fixed::SDraw;
using fixed::Switch;

constinit CDriverFunction<GLboolean(GLenum)> g_isEnabled("glIsEnabled");
constinit CDriverFunction<void(GLenum, GLint*)> g_getIntegerv("glGetIntegerv");
constinit CDriverFunction<void(GLenum, GLfloat*)> g_getFloatv("glGetFloatv");
constinit CDriverFunction<void(GLenum, GLenum, GLfloat*)> g_getLight("glGetLightfv");
constinit CDriverFunction<void(GLenum, GLenum, GLfloat*)> g_getMaterial("glGetMaterialfv");
constinit CDriverFunction<void(GLenum, GLdouble*)> g_getClipPlane("glGetClipPlane");
constinit CDriverFunction<void(GLenum)> g_activeTexture("glActiveTexture");
constinit CDriverFunction<void(GLuint, GLsizei, GLsizei*, GLuint*)> g_getAttachedShaders(
    "glGetAttachedShaders");
constinit CDriverFunction<void(GLuint, GLenum, GLint*)> g_getShaderInteger("glGetShaderiv");

struct SSeen
{
    std::atomic<int> count;
    Vector values[fixed::SValue::MAX_LISTED + 1];
};

constinit CTable<SSeen> g_seen;

bool IsBlack(const Vector& colour)
{
    return colour[0] == 0 && colour[1] == 0 && colour[2] == 0;
}

// Returns whether the light can make a highlight.
bool ReadLight(SCall& call, int light, SDraw& draw)
{
    const auto read = [&](GLenum parameter, const char* name, int size) {
        Vector value = {};
        g_getLight(GL_LIGHT0 + light, parameter, value.data());
        See(call, name, light, value, size);
        return value;
    };
    read(GL_AMBIENT, "gl_LightSource[#].ambient", 4);
    read(GL_DIFFUSE, "gl_LightSource[#].diffuse", 4);
    read(GL_SPOT_DIRECTION, "gl_LightSource[#].spotDirection", 3);
    read(GL_SPOT_EXPONENT, "gl_LightSource[#].spotExponent", 1);
    const bool isSpot = read(GL_SPOT_CUTOFF, "gl_LightSource[#].spotCutoff", 1)[0] != 180;
    const bool hasPlace = read(GL_POSITION, "gl_LightSource[#].position", 4)[3] != 0;
    const Vector attenuation = {
        read(GL_CONSTANT_ATTENUATION, "gl_LightSource[#].constantAttenuation", 1)[0],
        read(GL_LINEAR_ATTENUATION, "gl_LightSource[#].linearAttenuation", 1)[0],
        read(GL_QUADRATIC_ATTENUATION, "gl_LightSource[#].quadraticAttenuation", 1)[0]};
    draw.terms |= (isSpot ? fixed::Spot : 0U) | (hasPlace ? fixed::Positional : 0U) |
                  (hasPlace && attenuation != Vector{1} ? fixed::Attenuation : 0U);
    return !IsBlack(read(GL_SPECULAR, "gl_LightSource[#].specular", 4));
}

// Returns whether the material can show a highlight.
bool ReadMaterial(SCall& call, GLenum face, SDraw& draw)
{
    const bool tracks = draw.state.IsOn({Switch::ColorMaterial}) &&
                        draw.state[{Switch::ColorMaterialFace}] != (face == GL_FRONT ? GL_BACK : GL_FRONT);
    const GLenum tracked = tracks ? draw.state[{Switch::ColorMaterialMode}] : GL_NONE;
    const auto shows = [&](GLenum parameter, const char* frontName, const char* backName) {
        if (tracked == parameter ||
            (tracked == GL_AMBIENT_AND_DIFFUSE && (parameter == GL_AMBIENT || parameter == GL_DIFFUSE)))
        {
            return true;
        }
        Vector value = {};
        g_getMaterial(face, parameter, value.data());
        See(call, face == GL_FRONT ? frontName : backName, 0, value, parameter == GL_SHININESS ? 1 : 4);
        return !IsBlack(value);
    };
    shows(GL_AMBIENT, "gl_FrontMaterial.ambient", "gl_BackMaterial.ambient");
    shows(GL_DIFFUSE, "gl_FrontMaterial.diffuse", "gl_BackMaterial.diffuse");
    shows(GL_SHININESS, "gl_FrontMaterial.shininess", "gl_BackMaterial.shininess");
    draw.terms |=
        shows(GL_EMISSION, "gl_FrontMaterial.emission", "gl_BackMaterial.emission") ? fixed::Emission : 0U;
    return shows(GL_SPECULAR, "gl_FrontMaterial.specular", "gl_BackMaterial.specular");
}

// Reads a switch of glEnable into the state, and returns it.
bool ReadSwitch(SDraw& draw, fixed::SSwitch which, GLenum name)
{
    draw.state[which] = IsEnabled(name);
    return draw.state.IsOn(which);
}

void ReadLighting(SCall& call, SDraw& draw)
{
    fixed::SState& state = draw.state;
    state[{Switch::LocalViewer}] = GetInteger(GL_LIGHT_MODEL_LOCAL_VIEWER) != 0;
    state[{Switch::TwoSide}] = GetInteger(GL_LIGHT_MODEL_TWO_SIDE) != 0;
    state[{Switch::SeparateSpecular}] =
        GetInteger(GL_LIGHT_MODEL_COLOR_CONTROL) == GL_SEPARATE_SPECULAR_COLOR;
    if (ReadSwitch(draw, {Switch::ColorMaterial}, GL_COLOR_MATERIAL))
    {
        state[{Switch::ColorMaterialFace}] = GetInteger(GL_COLOR_MATERIAL_FACE);
        state[{Switch::ColorMaterialMode}] = GetInteger(GL_COLOR_MATERIAL_PARAMETER);
    }
    See(call, "gl_LightModel.ambient", 0, GetVector(GL_LIGHT_MODEL_AMBIENT));
    bool makesHighlight = false;
    for (int light = 0; light < fixed::MAX_INDEX; ++light)
    {
        makesHighlight |=
            ReadSwitch(draw, {Switch::Light, light}, GL_LIGHT0 + light) && ReadLight(call, light, draw);
    }
    bool showsHighlight = ReadMaterial(call, GL_FRONT, draw);
    showsHighlight |= state.IsOn({Switch::TwoSide}) && ReadMaterial(call, GL_BACK, draw);
    draw.terms |= makesHighlight && showsHighlight ? fixed::Specular : 0U;
}

void ReadFog(SCall& call, SDraw& draw)
{
    const GLint mode = GetInteger(GL_FOG_MODE);
    draw.state[{Switch::FogMode}] = mode;
    draw.state[{Switch::FogSource}] = GetInteger(GL_FOG_COORD_SRC) == GL_FOG_COORD ? GL_FOG_COORD
                                      : GetInteger(GL_FOG_DISTANCE_MODE_NV) == GL_EYE_RADIAL_NV
                                          ? GL_EYE_RADIAL_NV
                                          : GL_FRAGMENT_DEPTH;
    See(call, "gl_Fog.color", 0, GetVector(GL_FOG_COLOR));
    if (mode == GL_LINEAR)
    {
        See(call, "gl_Fog.start", 0, GetVector(GL_FOG_START), 1);
        See(call, "gl_Fog.end", 0, GetVector(GL_FOG_END), 1);
    }
    else
    {
        See(call, "gl_Fog.density", 0, GetVector(GL_FOG_DENSITY), 1);
    }
}

// GLSL has no built-in name for the reference, so it is a switch too.
void ReadAlphaTest(SDraw& draw)
{
    const GLint function = GetInteger(GL_ALPHA_TEST_FUNC);
    draw.state[{Switch::AlphaFunc}] = function;
    if (function != GL_ALWAYS && function != GL_NEVER)
    {
        const float reference = GetVector(GL_ALPHA_TEST_REF)[0];
        draw.state[{Switch::AlphaRef}] = std::lround(reference > 0 ? std::min(reference, 1.F) * 255 : 0);
    }
}

void ReadClipPlanes(SCall& call, SDraw& draw)
{
    for (int plane = 0; plane < fixed::MAX_INDEX; ++plane)
    {
        if (ReadSwitch(draw, {Switch::ClipPlane, plane}, GL_CLIP_PLANE0 + plane))
        {
            GLdouble equation[4] = {};
            g_getClipPlane(GL_CLIP_PLANE0 + plane, equation);
            Vector value = {};
            std::ranges::copy(equation, value.begin());
            See(call, "gl_ClipPlane[#]", plane, value);
        }
    }
}

// Returns whether a unit needs the normal.
bool ReadTextureUnits(SCall& call, bool drawsSprites, SDraw& draw)
{
    const GLint activeUnit = GetInteger(GL_ACTIVE_TEXTURE);
    const GLint unitCount = std::max(GetInteger(GL_MAX_TEXTURE_UNITS), 1);
    bool needsNormal = false;
    for (int unit = 0; unit < fixed::MAX_INDEX; ++unit)
    {
        draw.state[{Switch::Texture, unit}] = 0;
        if (unit < unitCount)
        {
            g_activeTexture(GL_TEXTURE0 + unit);
            needsNormal |= ReadTextureUnit(call, unit, drawsSprites, draw);
        }
    }
    g_activeTexture(activeUnit);
    return needsNormal;
}

void ReadPoints(SCall& call, SDraw& draw)
{
    Vector attenuation = {1};
    g_getFloatv(GL_POINT_DISTANCE_ATTENUATION, attenuation.data());
    See(call, "gl_Point.size", 0, GetVector(GL_POINT_SIZE), 1);
    See(call, "gl_Point.sizeMin", 0, GetVector(GL_POINT_SIZE_MIN), 1);
    See(call, "gl_Point.sizeMax", 0, GetVector(GL_POINT_SIZE_MAX), 1);
    See(call, "gl_Point.distanceConstantAttenuation", 0, {attenuation[0]}, 1);
    See(call, "gl_Point.distanceLinearAttenuation", 0, {attenuation[1]}, 1);
    See(call, "gl_Point.distanceQuadraticAttenuation", 0, {attenuation[2]}, 1);
    draw.terms |= fixed::Points | (attenuation != Vector{1} ? fixed::PointAttenuation : 0U);
    draw.AddIf(attenuation != Vector{1}, Leftover::PointAttenuation);
    draw.AddIf(IsEnabled(GL_POINT_SMOOTH) && !IsEnabled(GL_POINT_SPRITE), Leftover::SmoothPoints);
}

void ReadRasterisation(SCall& call, Primitive primitive, SDraw& draw)
{
    const bool isFace = primitive == Primitive::Triangles || primitive == Primitive::Quads;
    const Vector modes = GetVector(GL_POLYGON_MODE);
    if (primitive == Primitive::Points)
    {
        ReadPoints(call, draw);
    }
    if (primitive == Primitive::Lines || (isFace && (modes[0] == GL_LINE || modes[1] == GL_LINE)))
    {
        draw.AddIf(IsEnabled(GL_LINE_STIPPLE), Leftover::LineStipple);
        draw.AddIf(GetVector(GL_LINE_WIDTH)[0] > 1, Leftover::WideLines);
    }
    draw.AddIf(isFace && IsEnabled(GL_POLYGON_STIPPLE), Leftover::PolygonStipple);
    draw.AddIf(primitive == Primitive::Quads && draw.state.IsOn({Switch::FlatShading}), Leftover::FlatQuads);
}

// The shaders may have been detached after the link. Then the program counts as whole.
bool HasOneStage()
{
    GLuint shaders[64] = {};
    GLsizei count = 0;
    g_getAttachedShaders(GetInteger(GL_CURRENT_PROGRAM), std::size(shaders), &count, shaders);
    const auto has = [&](GLint stage) {
        return std::any_of(shaders, shaders + count, [&](GLuint shader) {
            GLint type = 0;
            g_getShaderInteger(shader, GL_SHADER_TYPE, &type);
            return type == stage;
        });
    };
    return has(GL_VERTEX_SHADER) != has(GL_FRAGMENT_SHADER);
}
} // namespace

bool IsEnabled(GLenum name)
{
    return g_isEnabled(name) != GL_FALSE;
}

GLint GetInteger(GLenum name)
{
    GLint value = 0;
    g_getIntegerv(name, &value);
    return value;
}

Vector GetVector(GLenum name)
{
    Vector value = {};
    g_getFloatv(name, value.data());
    return value;
}

void See(SCall& call, const char* name, int index, const Vector& value, int size)
{
    SSeen& seen = g_seen.FindOrAdd({name, nullptr, static_cast<uint64_t>(index)});
    int count = seen.count;
    if (count == std::ssize(seen.values) ||
        std::find(seen.values, seen.values + count, value) != seen.values + count ||
        !seen.count.compare_exchange_strong(count, count + 1))
    {
        return;
    }
    seen.values[count] = value;
    fixed::SValue record = {.index = index, .size = size};
    std::strncpy(record.name, name, sizeof(record.name) - 1);
    std::ranges::copy(value, record.numbers);
    RecordText(call, Kind::State, "", fixed::VALUE_TAG,
               {reinterpret_cast<const char*>(&record), sizeof(record)});
}

SDraw ReadState(SCall& call, Primitive primitive)
{
    SDraw draw;
    if (!IsNothingBound(Binding::Program))
    {
        draw.AddIf(HasOneStage(), Leftover::HalfProgram);
        return draw;
    }
    const GLint renderMode = GetInteger(GL_RENDER_MODE);
    draw.AddIf(primitive == Primitive::Pixels, Leftover::Pixels);
    draw.AddIf(renderMode == GL_SELECT, Leftover::Selection);
    draw.AddIf(renderMode == GL_FEEDBACK, Leftover::Feedback);
    draw.AddIf(IsEnabled(GL_VERTEX_PROGRAM_ARB) || IsEnabled(GL_FRAGMENT_PROGRAM_ARB),
               Leftover::AssemblyProgram);
    if (draw.leftovers != 0 || renderMode != GL_RENDER) // Core Profile does not know the question
    {
        return draw;
    }

    const bool isLit = ReadSwitch(draw, {Switch::Lighting}, GL_LIGHTING);
    if (isLit)
    {
        ReadLighting(call, draw);
    }
    else
    {
        ReadSwitch(draw, {Switch::ColorSum}, GL_COLOR_SUM);
    }
    const bool needsNormal =
        ReadTextureUnits(call, primitive == Primitive::Points && IsEnabled(GL_POINT_SPRITE), draw);
    if ((isLit || needsNormal) && !ReadSwitch(draw, {Switch::Normalize}, GL_NORMALIZE))
    {
        ReadSwitch(draw, {Switch::RescaleNormal}, GL_RESCALE_NORMAL);
    }
    if (ReadSwitch(draw, {Switch::Fog}, GL_FOG))
    {
        ReadFog(call, draw);
    }
    if (ReadSwitch(draw, {Switch::AlphaTest}, GL_ALPHA_TEST))
    {
        ReadAlphaTest(draw);
    }
    draw.state[{Switch::FlatShading}] = GetInteger(GL_SHADE_MODEL) == GL_FLAT;
    ReadClipPlanes(call, draw);
    ReadRasterisation(call, primitive, draw);
    return draw;
}

} // namespace portcheck::query
