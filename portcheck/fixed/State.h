#pragma once
#include <array>
#include <cstdint>

// What the fixed pipeline was set to do at one draw. The preloaded library fills these in, so they are plain.
namespace portcheck::fixed
{

// The number of lights, of clip planes and of texture units.
inline constexpr int MAX_INDEX = 8;

// All that chooses between formulas. Switches.cpp has the name and the old call of each.
// clang-format off
enum class Switch
{
    Lighting, Light, LocalViewer, TwoSide, SeparateSpecular,
    ColorMaterial, ColorMaterialFace, ColorMaterialMode,
    Normalize, RescaleNormal, FlatShading, ColorSum, ClipPlane,
    Fog, FogMode, FogSource, AlphaTest, AlphaFunc, AlphaRef,
    // Those of a texture unit.
    Texture, TextureTarget, TextureFormat, TextureDepth, TextureCompare, CoordReplace,
    TexGenS, TexGenT, TexGenR, TexGenQ, EnvMode,
    CombineRgb, RgbScale, Src0Rgb, Src1Rgb, Src2Rgb, Operand0Rgb, Operand1Rgb, Operand2Rgb,
    CombineAlpha, AlphaScale, Src0Alpha, Src1Alpha, Src2Alpha, Operand0Alpha, Operand1Alpha, Operand2Alpha,
    Count
};
// clang-format on

// As in GL_SRC0_RGB + 1.
constexpr Switch operator+(Switch first, int offset)
{
    return static_cast<Switch>(static_cast<int>(first) + offset);
}

struct SSwitch
{
    Switch kind;
    int index = 0; // of the light, the plane or the unit
};

// A switch is 0 or 1, a small number, or a constant of OpenGL.
struct SState
{
    // The value of a switch that has no effect on the draw, as that of a light while GL_LIGHTING is off.
    static constexpr uint16_t IDLE = 0xFFFF;
    static constexpr int SIZE = static_cast<int>(Switch::Count) * MAX_INDEX;

    constexpr SState() { values.fill(IDLE); }

    uint16_t& operator[](SSwitch which)
    {
        return values[static_cast<int>(which.kind) * MAX_INDEX + which.index];
    }
    uint16_t operator[](SSwitch which) const { return const_cast<SState&>(*this)[which]; }
    bool IsOn(SSwitch which) const { return (*this)[which] != IDLE && (*this)[which] != 0; }

    std::array<uint16_t, SIZE> values = {};
};

// Terms that most programs leave without effect. A shader can tell from the values whether each applies,
// so they need no switch: they are written if any draw had them.
enum Term : uint32_t
{
    Emission = 1 << 0,
    Specular = 1 << 1,
    Positional = 1 << 2,
    Attenuation = 1 << 3,
    Spot = 1 << 4,
    Points = 1 << 5,
    PointAttenuation = 1 << 6,
    TextureMatrix = 1 << 7 // and the next seven bits, for the other units
};

// What a pair of shaders cannot do for the program. Leftovers.cpp has the remedies.
enum class Leftover
{
    LineStipple,
    PolygonStipple,
    Pixels,
    Selection,
    Feedback,
    Accumulation,
    Evaluator,
    FlatQuads,
    WideLines,
    SmoothPoints,
    PointAttenuation,
    MaterialInBegin,
    OldFormat,
    IncompleteTexture,
    ClampWrap,
    LodBias,
    VendorCombiner,
    HalfProgram,
    AssemblyProgram,
    Count
};

struct SDraw
{
    SState state; // all idle if the pair is not to make this draw
    uint32_t terms = 0;
    uint32_t leftovers = 0; // a bit for each

    void AddIf(bool isThere, Leftover leftover)
    {
        leftovers |= (isThere ? 1U : 0U) << static_cast<int>(leftover);
    }
    bool Has(Leftover leftover) const { return (leftovers >> static_cast<int>(leftover) & 1) != 0; }
    bool IsForThePair() const { return state[{Switch::Lighting}] != SState::IDLE; }
};

// One value of a light, a material or the like.
struct SValue
{
    // No more than this many different ones are listed. One more is recorded, to show that there are others.
    static constexpr int MAX_LISTED = 4;

    char name[56]; // in GLSL 1.20, with # for the index
    int index;
    int size;
    float numbers[4];
};

// What the journal has for them in the place of an advice id. A draw is a line of hexadecimal numbers: the
// terms, the leftovers, and for each switch that is not idle its place times 0x10000 plus its value. A value
// is its bytes.
inline constexpr const char* DRAW_TAG = "fixed-draw";
inline constexpr const char* VALUE_TAG = "fixed-value";

} // namespace portcheck::fixed
