#include "Leftovers.h"

#include "portcheck/model/Target.h"

#include <iterator>

namespace portcheck::fixed
{
namespace
{
struct SRemedy
{
    const char* name;
    const char* adviceId; // of the advice that says what to do, if there is one
    const char* more = "";
};

// In the order of the enum.
constexpr SRemedy REMEDIES[] = {
    {"Line stipple", "stipple"},
    {"Polygon stipple", "stipple"},
    {"Bitmaps, pixel rectangles and the raster position", "pixel-drawing",
     "Until then, call glUseProgram(0) before them."},
    {"Selection mode", "selection"},
    {"Feedback mode", "feedback"},
    {"The accumulation buffer", "accumulation"},
    {"Evaluators", "evaluator"},
    {"Flat quads and polygons", "",
     "A flat triangle has the colour of its last vertex. So end both triangles of a quad with its last "
     "vertex, "
     "and each triangle of a GL_POLYGON with the polygon's first."},
    {"Wide lines", "wide-lines"},
    {"Smooth points", "",
     "Draw them with blending, and lower the alpha where length(gl_PointCoord - 0.5) nears 0.5."},
    {"Points that shrink with distance", "",
     "The pair writes gl_PointSize, which counts only after glEnable(GL_VERTEX_PROGRAM_POINT_SIZE), or on "
     "ES."},
    {"glMaterial between glBegin and glEnd", "",
     "A uniform cannot change within a draw. Move the call before glBegin, or use glColorMaterial and "
     "glColor."},
    {"Alpha, luminance and intensity textures", "",
     "The pair reads them as old OpenGL did: (0, 0, 0, A), (L, L, L, 1), (L, L, L, A) and (I, I, I, I). "
     "Where the target lacks the format, upload RGBA with those channels, or set a swizzle."},
    {"Texturing with an incomplete texture", "",
     "The fixed pipeline skips such a unit, but a shader reads black. The state has the unit off: "
     "set its uniform so, or give the texture its image and mipmaps."},
    {"GL_CLAMP with linear filtering", "",
     "It blends the border colour into the edge. GL_CLAMP_TO_EDGE does not, so expect the edge to change."},
    {"The LOD bias of glTexEnv", "", "The target has none. Pass it as the last argument of the look-up."},
    {"A vendor's texture combiner", "",
     "The pair has GL_MODULATE in its place. Write the formula there by hand."},
    {"A program with only one stage", "",
     "The fixed pipeline ran the other stage, and those draws are not among the states. Write that stage, "
     "with the pair as a model."},
    {"Assembly programs", "assembly-program", "Their draws are not among the states."},
};
static_assert(std::size(REMEDIES) == static_cast<size_t>(Leftover::Count));
} // namespace

SLeftover Explain(Leftover leftover)
{
    const SRemedy& remedy = REMEDIES[static_cast<int>(leftover)];
    const chapter3::SAdvice* advice = FindAnyAdvice(remedy.adviceId);
    const std::string start =
        advice ? std::string(advice->replacement) + (*remedy.more != '\0' ? " " : "") : "";
    return {remedy.name, start + remedy.more, {}};
}

} // namespace portcheck::fixed
