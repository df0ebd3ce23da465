#pragma once
#include "libchapter3/debug/AdviceTable.h"

// Libraries that draw with the fixed pipeline. Their calls cannot be ported one by one, since they are in
// no line of the user's, and no core context can be asked for until the library is gone.
namespace portcheck
{

// The names are those that a run gives as `via`.
// clang-format off
inline constexpr auto LIBRARY_ADVICE = std::to_array<chapter3::SAdvice>({
    {"library-sfml", chapter3::topic::CONTEXT,
     "SFML's Graphics module needs a compatibility context.",
     "Draw sprites, shapes and text with shaders of your own; then open an sf::Window in place of the "
     "sf::RenderWindow. sf::Image and the other modules can stay.",
     "SFML"},
    {"library-ftgl", chapter3::topic::CONTEXT,
     "FTGL needs a compatibility context.",
     "Render the glyphs to a texture with FreeType or stb_truetype, and draw two triangles for each.",
     "FTGL"},
    {"library-glut-menus", chapter3::topic::CONTEXT,
     "GLUT's menus need a compatibility context, where freeglut draws them itself.",
     "Put the commands on keys, or in a panel of Dear ImGui. GLUT's windows and input can stay."},
    {"library-glut", chapter3::topic::CONTEXT,
     "GLUT's fonts and shapes are drawn with the fixed pipeline.",
     "Draw text from a texture of glyphs, and shapes from buffers of your own. GLUT's windows and input can "
     "stay.",
     "GLUT"},
    {"library-glu", chapter3::topic::CONTEXT,
     "GLU's quadrics, NURBS and mipmaps need a compatibility context.",
     "Make the meshes yourself, and the mipmaps with glGenerateMipmap. The tessellator and gluProject can "
     "stay.",
     "GLU"},
    {"library-system-fonts", chapter3::topic::CONTEXT,
     "The text of WGL, GLX, AGL, FLTK, QGLWidget, QuesoGLC and JOGL needs a compatibility context.",
     "Render the glyphs to a texture with FreeType or the toolkit's painter, and draw two triangles for each."},
    {"library-glui", chapter3::topic::CONTEXT,
     "GLUI needs a compatibility context.",
     "Rebuild the controls with Dear ImGui, or with a toolkit's own widgets."},
    {"library-imgui", chapter3::topic::CONTEXT,
     "Dear ImGui's OpenGL2 back end needs a compatibility context.",
     "Use imgui_impl_opengl3, which works on the old context too."},
    {"library-plib", chapter3::topic::CONTEXT,
     "PLIB's widgets, fonts and scene graph need a compatibility context.",
     "Replace the widgets with Dear ImGui, and draw the text and the scene with shaders of your own."},
    {"library-inventor", chapter3::topic::CONTEXT,
     "Coin and Open Inventor need a compatibility context.",
     "Collect the scene's triangles with an SoCallbackAction, and draw them yourself."},
    {"library-gle", chapter3::topic::CONTEXT,
     "GLE's tubes and extrusions need a compatibility context.",
     "Compute the meshes yourself, and keep them in buffer objects."},
    {"library-gl2ps", chapter3::topic::CONTEXT,
     "GL2PS reads the scene through feedback mode, which Core Profile lacks.",
     "Transform the primitives yourself, and hand them to gl2psAddPolyPrimitive."},
    {"library-lwjgl", chapter3::topic::CONTEXT,
     "Slick2D and the shapes of LWJGL's utilities need a compatibility context.",
     "Draw the shapes, sprites and text from buffers and shaders of your own."},
});
// clang-format on

constexpr bool IsAboutLibrary(const chapter3::SAdvice& advice)
{
    return advice.id.starts_with("library-");
}

} // namespace portcheck
