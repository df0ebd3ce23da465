// Usage: portcheck_fixed_scenes SCENE
// Draws one frame with the fixed pipeline, and describes it on stdout.
#define GL_GLEXT_PROTOTYPES
#include "tests/portcheck/programs/Frame.h"
#include "tests/portcheck/programs/Window.h"

#include <map>

namespace
{
// Each call fills the next eighth of the window, even in a display list.
void Tile(GLenum mode = GL_TRIANGLE_STRIP)
{
    glColor3f(1, 0.5F, 0.25F);
    glBegin(mode); // a tile
    for (const int corner : {0, 1, 2, 3})
    {
        glVertex2f(corner % 2 == 0 ? -1 : -0.75F, corner < 2 ? -1 : 1);
    }
    glEnd();
    glTranslatef(0.25F, 0, 0);
}

void Upload(GLenum format)
{
    constexpr GLubyte TEXELS[16] = {200, 100, 50, 150, 200, 100, 50, 150};
    glTexImage2D(GL_TEXTURE_2D, 0, format, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, TEXELS);
    glEnable(GL_TEXTURE_2D);
}

void DrawPlain()
{
    glEnable(GL_LIGHT1); // without effect, and so no new state
    Tile();
    glDisable(GL_LIGHT1);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    Tile();
}

void DrawLit()
{
    constexpr GLfloat ORANGE[] = {1, 0.5F, 0, 1};
    glEnable(GL_LIGHT0);
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_LIGHTING);
    Tile();
    glMaterialfv(GL_FRONT, GL_DIFFUSE, ORANGE);
    Tile();
    glPopAttrib();
    Tile();
}

// Lit twice and foggy once in the outer list; then the fog is still on.
void DrawLists()
{
    glNewList(1, GL_COMPILE);
    Tile();
    glEndList();
    glNewList(2, GL_COMPILE);
    glPushAttrib(GL_LIGHTING_BIT);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    Tile();
    glCallList(1);
    glPopAttrib();
    glEnable(GL_FOG);
    glCallLists(1, GL_2_BYTES, "\1\0");
    glEndList();
    glNewList(3, GL_COMPILE); // never called
    glEnable(GL_ALPHA_TEST);
    Tile();
    glEndList();

    glNewList(257, GL_COMPILE_AND_EXECUTE);
    Tile();
    glEndList();
    glListBase(1);
    glCallList(2); // the outer list
    glCallList(1);
    glDeleteLists(1, 1);
    glCallList(1);
    glNewList(0, GL_COMPILE); // an error, which the program must still see
    std::printf("lists %d %d\n", glIsList(1), glIsList(2));
}

void DrawIncomplete()
{
    Upload(GL_RGB); // the first filter wants mipmaps
    Tile();
    glGenerateMipmap(GL_TEXTURE_2D);
    Tile();
}

void DrawLeftovers()
{
    glEnable(GL_LINE_STIPPLE);
    Tile(GL_LINES);
    glEnable(GL_POLYGON_STIPPLE);
    Tile();
    glBitmap(0, 0, 0, 0, 0, 0, nullptr);
    glBegin(GL_POINTS);
    glMaterialf(GL_FRONT, GL_SHININESS, 1);
    glEnd();
    static GLuint hits[16];
    glSelectBuffer(std::size(hits), hits);
    glRenderMode(GL_SELECT);
    glEnable(GL_FOG);
    Tile();
    glRenderMode(GL_RENDER);
}

void DrawWithVertexShader()
{
    const char* text = "void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }";
    const GLuint program = glCreateProgram();
    const GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    Tile();
}

// 256 sets of lights times 16 references. Nothing is drawn, which spares the driver a shader for each.
void DrawThousands()
{
    glEnable(GL_LIGHTING);
    glEnable(GL_ALPHA_TEST);
    for (int i = 0; i < 4096; ++i)
    {
        for (int light = 0; light < 8; ++light)
        {
            (i >> light & 1) != 0 ? glEnable(GL_LIGHT0 + light) : glDisable(GL_LIGHT0 + light);
        }
        glAlphaFunc(GL_GREATER, static_cast<float>(i >> 8) / 16);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, std::vector<GLfloat>(4, static_cast<float>(i) / 4096).data());
        glDrawArrays(GL_TRIANGLES, 0, 0);
    }
}
} // namespace

int main(int argc, char* argv[])
{
    const std::map<std::string_view, void (*)()> scenes = {
        {"plain", DrawPlain},         {"lit", DrawLit},
        {"lists", DrawLists},         {"incomplete", DrawIncomplete},
        {"leftovers", DrawLeftovers}, {"half", DrawWithVertexShader},
        {"thousands", DrawThousands}};
    if (argc != 2 || !scenes.contains(argv[1]))
    {
        GiveUp("usage", "SCENE");
    }
    OpenWindow("compat");
    glClear(GL_COLOR_BUFFER_BIT);
    glTranslatef(0, 0, -0.5F);
    scenes.at(argv[1])();
    DescribeFrame();
}
