#include "Libraries.h"

#include <algorithm>
#include <iterator>

namespace portcheck::source
{
namespace
{
// Only the names that draw, or that start the library: a program may keep sf::Image and sf::Clock.
constexpr CLibraryReader::SSign SIGNS[] = {
    {"library-sfml", "sf::", "RenderWindow RenderTexture RenderTarget Texture Shader", "sf"},
    {"library-sfml", "SFML", "RenderWindow RenderTexture sfRenderWindow_create* sfRenderTexture_create*"},
    {"library-sfml", "sfml", "RenderWindow RenderTexture"},
    {"library-sfml", "namespace sf", "RenderWindow RenderTexture"},
    {"library-ftgl", "FT",
     "FTBitmapFont FTBufferFont FTExtrudeFont FTOutlineFont FTPixmapFont FTPolygonFont FTTextureFont "
     "FTGLBitmapFont FTGLExtrdFont FTGLOutlineFont FTGLPixmapFont FTGLPolygonFont FTGLTextureFont"},
    {"library-ftgl", "ftglCreate", "ftglCreate*"},
    {"library-system-fonts", "glUseFont", "wglUseFontBitmaps* wglUseFontOutlines* aglUseFont"},
    {"library-system-fonts", "glXUseXFont", "glXUseXFont"},
    {"library-system-fonts", "FL/gl.h", "gl_draw"},
    {"library-system-fonts", "QGLWidget", "renderText"},
    {"library-system-fonts", "glcRender", "glcRenderChar glcRenderString glcRenderCountedString"},
    {"library-system-fonts", "opengl.util.awt", "TextRenderer"},
    {"library-glui", "GLUI_Master", "GLUI_Master"},
    {"library-imgui", "ImGui_ImplOpenGL2", "ImGui_ImplOpenGL2_Init"},
    {"library-plib", "plib/", "puInit puDisplay fntRenderer ssgInit ssgCullAndDraw"},
    {"library-inventor", "Inventor/",
     "SoGLRenderAction SoRenderManager SoSceneManager *ExaminerViewer *RenderArea"},
    {"library-gle", "gle.h",
     "gleExtrusion gleSuperExtrusion gleTwistExtrusion glePolyCylinder glePolyCone "
     "gleHelicoid gleToroid gleLathe gleScrew gleSpiral"},
    {"library-gl2ps", "gl2psBeginPage", "gl2psBeginPage"},
    {"library-lwjgl", "lwjgl.util.glu", "Sphere Cylinder Disk PartialDisk"},
    {"library-lwjgl", "newdawn.slick", "AppGameContainer TrueTypeFont UnicodeFont AngelCodeFont"}};
} // namespace

CLibraryReader::CLibraryReader(std::string_view text, const CFrontEnd& frontEnd, std::vector<SUse>& uses)
    : m_frontEnd(frontEnd)
    , m_uses(uses)
{
    std::copy_if(std::begin(SIGNS), std::end(SIGNS), std::back_inserter(m_signs),
                 [&](const SSign& sign) { return text.find(sign.hint) != text.npos; });
}

void CLibraryReader::Read(const SWindow& at)
{
    if (at.now.type != SLexeme::Word || m_frontEnd.IsInImport())
    {
        return;
    }
    const auto sign = std::find_if(m_signs.begin(), m_signs.end(), [&](const SSign& candidate) {
        return (candidate.receiver.empty() || candidate.receiver == at.GetReceiver()) &&
               Matches(at.now.text, candidate.words);
    });
    if (sign == m_signs.end())
    {
        return;
    }
    const bool isDeclared = at.IsDefined() || IsAmong(at.last.text, "class struct") ||
                            (at.next.Is('(') && at.last.text != "new" && m_frontEnd.IsDeclared(at));
    // Ogre and VTK have a RenderWindow too.
    const bool isOthers = sign->adviceId == "library-sfml" && at.HasReceiver() &&
                          !IsAmong(at.GetReceiver(), "sf graphics Graphics");
    if (!isDeclared && !isOthers)
    {
        const std::string prefix = sign->receiver.empty() ? "" : std::string(sign->receiver) + "::";
        m_uses.push_back(
            {Kind::Function, prefix + std::string(at.now.text), FindAnyAdvice(sign->adviceId), at.now.line});
    }
}

} // namespace portcheck::source
