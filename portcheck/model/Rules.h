#pragma once

// Constants alone, since the preloaded library reads them too.
namespace portcheck
{

enum class Kind : unsigned
{
    Function,
    Enum,
    State,
    Glsl,
    Error // the driver's own
};

// A finding that is not named after a function or a constant. Baselines hold the names, so they never change.
struct SRule
{
    const char* name;
    const char* adviceId;
    Kind kind = Kind::State;
};

namespace rule
{
inline constexpr SRule CLIENT_INDICES = {"client-side index array", "client-array"};
inline constexpr SRule CLIENT_INDIRECT_DRAW = {"client-side indirect draw", "client-indirect"};
inline constexpr SRule CLIENT_VERTICES = {"client-side vertex array", "client-array"};
inline constexpr SRule COMPATIBILITY_CONTEXT = {"compatibility context", "compatibility-context"};
inline constexpr SRule COMPONENT_COUNT = {"internal format 1, 2, 3 or 4", "component-count"};
inline constexpr SRule DEPTH_AS_GREY = {"depth texture read as grey", "depth-texture"};
inline constexpr SRule DRAW_WITH_NO_PROGRAM = {"draw with no program", "no-program"};
inline constexpr SRule DRAW_WITH_NO_VAO = {"draw with no VAO", "no-vao"};
inline constexpr SRule NO_FRAGMENT_SHADER = {"colours drawn with no fragment shader", "no-fragment-shader"};
inline constexpr SRule NO_VERTEX_SHADER = {"program with no vertex shader", "no-vertex-shader"};
inline constexpr SRule POLYGON_MODE_FOR_ONE_FACE = {"polygon mode for one face", "polygon-mode"};
inline constexpr SRule PROFILE_MACRO = {"test of a compatibility macro", "glsl-profile", Kind::Glsl};
inline constexpr SRule ROUNDED_POINTS = {"points of a fractional size", "point-sprite"};
inline constexpr SRule ROUND_POINTS = {"points drawn as discs by multisampling", "point-sprite"};
inline constexpr SRule TEXTURE_BORDER = {"texture border", "texture-border"};
inline constexpr SRule WIDE_LINES = {"wide lines", "wide-lines"};
} // namespace rule

} // namespace portcheck
