#include "ScanText.h"
#include "tests/portcheck/Check.h"
#include "tests/support/Text.h"

#include <sstream>

TEST(PortcheckSpellings, NumbersStandForConstantsWhereOneIsTaken)
{
    EXPECT_EQ(ScanText(R"java(GL11.glDisable(3008); GL11.glEnable(0x0DE1); GL11.glEnable(2929);
        GL11.glTexParameterf(3553, 10243, 10496.0F); GL11.glTexParameteri(3553, 33085, 10496);
        GL11.glDrawArrays(9, 7, 8); GL11.glDrawArrays(4, 7, 2896); GL11.glViewport(0, 0, 2896, 3008);
        GL11.glTexImage2D(3553, 0, 6409, 6409, 6410, 0, lit ? 6408 : 6406, 5121, pixels);
        GL11.glGetFloat(2982, matrix); GL11.glGetString(7939); GL11.glGetString(7938);
        GL11.glClear(16640); GL11.glClear(16896); GL11.glEnable(2896 + i); glEnable(pick(2896));
        glUniform1iv(at, new int[] {7, 2896}); glVertexPointer(3, 8, buffer); int lighting = 2896;)java",
                       Language::Java),
              "1 GL_ALPHA_TEST, 1 GL_TEXTURE_2D, 2 GL_CLAMP, 3 GL_POLYGON, 4 GL_LUMINANCE, 4 GL_ALPHA, "
              "5 GL_MODELVIEW_MATRIX, 5 GL_EXTENSIONS, 6 GL_ACCUM_BUFFER_BIT, 7 glVertexPointer");
}

TEST(PortcheckSpellings, EachNumberOfTheSystemsHeaderIsJudgedAsItsNameIs)
{
    size_t found = 0;
    for (const std::string& line : SplitLines(Slurp(GL_HEADERS "/GL/gl.h")))
    {
        std::string directive;
        std::string name;
        std::string value;
        std::istringstream(line) >> directive >> name >> value;
        // The bits of masks are numbered apart, and vendors' constants are not judged.
        if (directive == "#define" && value.starts_with("0x") && value.size() == 6 &&
            !name.ends_with("_BIT") && !name.ends_with("MESA") && !name.ends_with("_ATI"))
        {
            const bool isLacked = !ScanText("glEnable(" + name + ");").empty();
            EXPECT_EQ(!ScanText("glEnable(" + value + ");").empty(), isLacked) << name;
            found += isLacked ? 1 : 0;
        }
    }
    EXPECT_GT(found, 300U);
}

TEST(PortcheckSpellings, ACastHidesNothing)
{
    EXPECT_EQ(ScanText("glEnable(GLenum(GL_TEXTURE_2D)); glEnable(static_cast<GLenum>(2896));\n"
                       "glDrawArrays((GLenum)7, 0, 4); glTexImage2D(t, 0, GLint(3u), w, h, 0, f, u, p);"),
              "1 GL_TEXTURE_2D, 1 GL_LIGHTING, 2 GL_QUADS, 2 internal format 1, 2, 3 or 4");
    EXPECT_EQ(ScanText("glEnable(int(GL_TEXTURE_2D))\nmode = GL_QUADS.real", Language::Python),
              "1 GL_TEXTURE_2D, 2 GL_QUADS");
    EXPECT_EQ(ScanText("GL.TexParameter(t, TextureParameterName.TextureWrapS, (int)TextureWrapMode.Clamp);\n"
                       "GL.Enable((EnableCap)2896);",
                       Language::CSharp),
              "1 GL_CLAMP, 2 GL_LIGHTING");
}

TEST(PortcheckSpellings, ABindingsConstantCountsOutsideACallToo)
{
    EXPECT_EQ(ScanText(R"cs(using Api = OpenTK.Graphics.OpenGL.GL;
        var mode = PrimitiveType.Quads; var tool = RenderMode.Select; var lamp = LightType.Ambient;
        var caps = new[] { EnableCap.Fog, EnableCap.Blend }; int wrap = (int)All.Clamp;
        void Draw(GL silk) { silk.Enable(GLEnum.Lighting); Api.End(); batch.End(); })cs",
                       Language::CSharp),
              "2 GL_QUADS, 3 GL_FOG, 3 GL_CLAMP, 4 GL_LIGHTING, 4 glEnd");
    EXPECT_EQ(ScanText("var shape = PrimitiveType.Quads;", Language::CSharp), "");
    EXPECT_EQ(
        ScanText("mode = gl::QUADS; gl::End(); m_gl->PopMatrix(); for (i = gl.begin(); i != gl.end();)"),
        "1 GL_QUADS, 1 glEnd, 1 glPopMatrix");
}

TEST(PortcheckSpellings, WrappedCalls)
{
    EXPECT_EQ(ScanText(R"c(#define PASTED(call) gl##call
        #define ON(what) glEnable(what)
        { CHECKED(glEnable, GL_TEXTURE_2D); CHECKED(glBindTexture, GL_TEXTURE_2D, t); }
        CHECKED(glDisable)(GL_TEXTURE_3D); (glEnd)();
        PASTED(PopMatrix()); PASTED(Enable(GL_TEXTURE_1D)); OTHER(End());
        ON(GL_TEXTURE_2D); TRACED glEnd(); GLAPI void WINAPI glEnd(void);
        state.disable(GL_TEXTURE_2D); state.bind(GL_TEXTURE_2D, t); pglEnd(); glad_glEnd();
        #define glDrawBox(size) glRectf(0, 0, size, size)
        glDrawBox(2);)c"),
              "3 GL_TEXTURE_2D, 4 GL_TEXTURE_3D, 4 glEnd, 5 glPopMatrix, 5 GL_TEXTURE_1D, 6 GL_TEXTURE_2D, "
              "6 glEnd, 7 GL_TEXTURE_2D, 7 glEnd, 7 glEnd, 8 glRectf, 9 glRectf");
}

TEST(PortcheckSpellings, APointerIsFollowedWhateverItsName)
{
    EXPECT_EQ(ScanText(R"c(void f() { first = (PFN)SDL_GL_GetProcAddress("glBegin");
        void (*second)(void) = Get("glEnd"); *(void**)(&third) = dlsym(gl, "glEnable");
        api->push = Get("glPushMatrix"); Get(&pop, "glPopMatrix"); SEntry all[] = {{"glFogf", (void**)&fog}};
        first(m); (*second)(); third(GL_TEXTURE_2D);
        api->push(); stack.push(); pop(); fog(a, b); list.first();
        first = Get("glFlush"); first();
        if (!(glListPointer = Get("glCallList"))) return; else glListPointer(1);
        void (*second)(void); })c"),
              "4 glBegin, 4 glEnd, 4 GL_TEXTURE_2D, 5 glPushMatrix, 5 glPopMatrix, 5 glFogf, 7 glCallList");
    EXPECT_EQ(ScanText("self.done = getattr(GL, 'glEnd')\non = GL.glEnable\nself.done(); on(GL_TEXTURE_2D)",
                       Language::Python),
              "3 glEnd, 3 GL_TEXTURE_2D");
}

TEST(PortcheckSpellings, ALookUpThatCannotBeFollowedCountsItself)
{
    EXPECT_EQ(ScanText("table[3] = wglGetProcAddress(\"glBegin\"); ((PFN)dlsym(gl, \"glEnd\"))();\n"
                       "CheckError(context, \"glEnd\"); ok = Report(\"glEnd\"); name = \"glEnd\";\n"
                       "Load(glGenVertexArrays, \"glGenVertexArraysAPPLE\"); glGenVertexArrays(1, &vao);"),
              "1 glBegin, 1 glEnd");
    EXPECT_EQ(ScanText(R"([DllImport("opengl32", EntryPoint = "glEnd")] static extern void Done();)",
                       Language::CSharp),
              "1 glEnd");
}

TEST(PortcheckSpellings, JoglsMatrixClassIsACure)
{
    EXPECT_EQ(ScanText(R"java(private PMVMatrix camera; var other = new PMVMatrix();
        camera.glMatrixMode(GLMatrixFunc.GL_PROJECTION); other.gluPerspective(45, Ratio(w, h), 1, 9);
        state.getPMVMatrix().glPushMatrix(); this.pmvMatrix.glGetFloatv(GL2.GL_MODELVIEW_MATRIX, m);
        gl.glMatrixMode(GLMatrixFunc.GL_PROJECTION); gl.glLoadMatrixf(camera.glGetPMatrixf());)java",
                       Language::Java),
              "4 glMatrixMode, 4 GL_PROJECTION, 4 glLoadMatrixf");
}

TEST(PortcheckSpellings, MacsHaveSomeExtensions)
{
    const char* text =
        "glTextureRangeAPPLE(t, n, p); glVertexAttribDivisorARB(0, 1); glBlendFunciARB(0, a, b);\n"
        "glBindVertexArrayAPPLE(v); glSetFenceAPPLE(f);";
    EXPECT_EQ(ScanText(text, Language::C, portcheck::Target::MacOS),
              "2 glBindVertexArrayAPPLE, 2 glSetFenceAPPLE");
    EXPECT_EQ(ScanText(text), "1 glTextureRangeAPPLE, 2 glBindVertexArrayAPPLE, 2 glSetFenceAPPLE");
}
