#include "ScanText.h"
#include "portcheck/source/Files.h"
#include "tests/portcheck/Check.h"

TEST(PortcheckSource, CommentsStringsAndLookAlikesDoNotCount)
{
    EXPECT_EQ(ScanText(R"c(// glBegin(GL_QUADS) \
        glEnd();
        /* glEnd(); */ puts("glEnd(); \" glEnd()"); c = '"'; n = 1'000; glPopMatrix();
        myglBegin(); glBeginner(); glBegin2(); glColor(red); glTranslateThing(); GL_QUADS_X; _glEnd();
        s = R"x(glEnd(); )" glEnd();)x"; glBeginQuery(a, b);
        #include <GL/*/glEnd.h>
        #ifdef GL_CLAMP
        #error glBegin isn't here
        #endif
        int glAccum = 0; f(glAccum); void APIENTRY glEnd(void); enum { GL_FOG = 1 };
        puts("gl_FragColor is old; so is the varying attribute"); b = x == "varying" && y == "vec4" && z == ";";
        glPushMatrix();)c"),
              "3 glPopMatrix, 12 glPushMatrix");
}

TEST(PortcheckSource, EveryBranchCountsButADeadOne)
{
    EXPECT_EQ(
        ScanText("#if 0\nit's glEnd();\n#ifdef A\n#else\nglEnd();\n#endif\n#elif "
                 "B\nglEnd();\n#else\nglEnd();\n#endif\n"
                 "#if 1\nglEnd();\n#else\nglEnd();\n#endif\n#define DONE \\\n glEnd()\nCHECK\nglEnd();"),
        "8 glEnd, 10 glEnd, 13 glEnd, 18 glEnd, 20 glEnd");
}

TEST(PortcheckSource, AConstantCountsOnlyWhereItIsRemoved)
{
    EXPECT_EQ(ScanText("glBindTexture(GL_TEXTURE_2D, t); target = GL_TEXTURE_2D;\n"
                       "CHECK(glEnable(flat ? (GLenum)(GL_TEXTURE_2D) : pick(GL_TEXTURE_3D)));\n"
                       "glCullFace(GL_FRONT); glGetStringi(GL_EXTENSIONS, 0); glEnable(GL_BLEND);\n"
                       "glGetString(\nGL_EXTENSIONS); mode = GL_QUADS;\n"
                       "glTexImage2D(GL_TEXTURE_2D, 1, 3, 2, 2, 0, GL_ALPHA, GL_FLOAT, p);\n"
                       "glLineWidth(1.0f); glLineWidth(2.5f);"),
              "2 GL_TEXTURE_2D, 5 GL_EXTENSIONS, 5 GL_QUADS, 6 internal format 1, 2, 3 or 4, 6 GL_ALPHA, 7 "
              "wide lines");
}

TEST(PortcheckSource, GluAndGlutCountWhereTheyNeedTheFixedPipeline)
{
    EXPECT_EQ(
        ScanText("gluLookAt(); glutSolidTeapot(1); gluErrorString(e); gluProject(); glutSwapBuffers();\n"
                 "gluTessCallback(t, GLU_TESS_BEGIN, (Callback)glBegin); glOrthof();"),
        "1 gluLookAt, 1 glutSolidTeapot, 2 glBegin, 2 glOrthof");
}

TEST(PortcheckSource, TheTargetDecides)
{
    const char* text = "glMapBuffer(a, b);\nglMapBufferRange(a);\nglDispatchCompute(1, 1, 1);";
    EXPECT_EQ(ScanText(text), "");
    EXPECT_EQ(ScanText(text, Language::C, portcheck::Target::MacOS), "3 glDispatchCompute");
    EXPECT_EQ(ScanText(text, Language::C, portcheck::Target::WebGl2),
              "1 glMapBuffer, 2 glMapBufferRange, 3 glDispatchCompute");
}

TEST(PortcheckSource, Python)
{
    EXPECT_EQ(ScanText(R"py(from OpenGL.GL import (glBegin,
                glEnd)
def draw():
    """Calls glEnd(), as in
    gl_FragColor = texture2D(a, b);"""
    n = 7 // 2; GL.glColor(1, 0, 0)  # glEnd()
    if not glIsList(n): print('glEnd()', r'\'')
    glUniform(1); glVertexPointerf(p)
SHADER = f'''
varying vec2 uv;
'''
)py",
                       Language::Python),
              "6 glColor, 7 glIsList, 8 glVertexPointerf, 10 varying");
}

TEST(PortcheckSource, Java)
{
    EXPECT_EQ(ScanText(R"java(import static org.lwjgl.opengl.GL11.glEnd;
        gl.glBegin(GL2.GL_QUADS); GL11.glLoadMatrix(m); // \
        glu.gluOrtho2D(0, 1, 0, 1);
        String s = "attribute vec4 p;" +
                   "void main() {" + "gl_Position = gl_ModelViewMatrix * p; }";
        String t = """
            glEnd(); " glEnd();
            """;)java",
                       Language::Java),
              "2 glBegin, 2 GL_QUADS, 2 glLoadMatrix, 3 gluOrtho2D, 4 no #version, 4 attribute, 5 "
              "gl_ModelViewMatrix");
}

TEST(PortcheckSource, CSharp)
{
    EXPECT_EQ(ScanText(R"cs(#region Don't glEnd()
        GL.Begin(PrimitiveType.Quads); GL.Vertex3(light.Position); list.End();
        GL.Enable(EnableCap.Texture2D); GL.BindTexture(TextureTarget.Texture2D, t); GL.Uniform1(a, b);
        var path = @"C:\"; Gl.glEnd(); var text = @"a ""glEnd()""
        glEnd()"; GL.Disable(EnableCap.Light0);)cs",
                       Language::CSharp),
              "2 glBegin, 2 GL_QUADS, 2 glVertex3, 3 GL_TEXTURE_2D, 4 glEnd, 5 GL_LIGHT0");
    EXPECT_EQ(ScanText("using UnityEngine;\nGL.Begin(GL.QUADS);", Language::CSharp), "");
}

TEST(PortcheckSource, Rust)
{
    EXPECT_EQ(
        ScanText(R"rs(use gl::{types::*, End, PopMatrix as pop, QUADS};
        #[inline] fn draw<'a>(api: &'a Gl, c: char) { unsafe { gl::Begin(gl::POLYGON); End(); pop(); } }
        /* a /* nested */ gl::End(); */ let c = '"'; let s = r#"a " gl::End()"#; let mode = QUADS;
        api.Enable(gl::TEXTURE_2D as u32); gl_call!(LoadIdentity()); Rectf(0, 0, 1, 1); list.end();
        gl.polygon_mode(glow::FRONT, m); gl.tex_image_2d(t, 0, 3 as i32, w, h, 0, f, u, None);
        match mode { gl::QUAD_STRIP => gl::LineWidth(2.0f32), _ => () }
        let last: extern "C" fn() = transmute(get_proc_address("glEndList\0")); last();
        const SHADER: &str = "#version 120
            varying vec2 uv;";)rs",
                 Language::Rust),
        "2 glBegin, 2 GL_POLYGON, 2 glEnd, 2 glPopMatrix, 3 GL_QUADS, 4 GL_TEXTURE_2D, 4 glLoadIdentity, "
        "5 GL_FRONT, 5 internal format 1, 2, 3 or 4, 6 GL_QUAD_STRIP, 6 wide lines, 7 glEndList, "
        "8 #version 120, 9 varying");
    EXPECT_EQ(ScanText("use gl::*;\nfn Begin() { End(); let m = QUADS; }", Language::Rust),
              "2 glEnd, 2 GL_QUADS");
}

TEST(PortcheckSource, Go)
{
    EXPECT_EQ(ScanText(R"go(import (
            old "github.com/go-gl/gl/v2.1/gl"
            "container/list"
        )
        func (s *Scene) End() {
            gl.Begin(gl.QUADS)
            defer old.End()
            gl.Enable(uint32(gl.TEXTURE_2D)); C.glPopMatrix(); list.End(); quote := '"'; gl.LineWidth(2)
            compile(`#version 120
                // \ gl.End()
                varying vec2 uv;` + "\x00")
            compile("#version 110\n" +
                "attribute vec4 p;")
        })go",
                       Language::Go),
              "6 glBegin, 6 GL_QUADS, 7 glEnd, 8 GL_TEXTURE_2D, 8 glPopMatrix, 8 wide lines, 9 #version 120, "
              "11 varying, 12 #version 110, 13 attribute");
    EXPECT_EQ(ScanText("import . \"github.com/go-gl/gl/v2.1/gl\"\nfunc Begin() { End() }", Language::Go),
              "2 glEnd");
}

TEST(PortcheckSource, Kotlin)
{
    EXPECT_EQ(ScanText(R"kt(import org.lwjgl.opengl.GL11.glPopMatrix
        import org.lwjgl.opengl.GL11.glEnd as done
        fun glBegin(pmv: Int, eye: PMVMatrix?) { /* a /* nested */ glEnd() */
            if (lit) glEnable(GL_LIGHTING) else done()
            gl?.glLineWidth(2f); eye!!.glLoadIdentity(); val mode = GL_QUADS.toInt()
            val path = """C:\"""; glPushMatrix()
            val shader = """
                varying vec2 uv;""".trimIndent()
        })kt",
                       Language::Kotlin),
              "4 GL_LIGHTING, 4 glEnd, 5 wide lines, 5 GL_QUADS, 6 glPushMatrix, 8 varying");
}

TEST(PortcheckSource, RarerSpellings)
{
    EXPECT_EQ(ScanText("base = 2 * glGenLists(1); void *glMapBuffer(GLenum, GLenum);\n"
                       "glLineWidth((GLfloat)2); glLineWidth(GLfloat(2)); glLineWidth((float)1);\n"
                       "glTexImage2D(t, 1, f, 1, 1, 1, f, u, 0); glTexImage2D(t, 1, f, 1, 1, 0, f, u, 0);",
                       Language::C, portcheck::Target::Es3),
              "1 glGenLists, 2 wide lines, 2 wide lines, 3 texture border");
    EXPECT_EQ(ScanText("from OpenGL.GL import glBegin as begin, glClear as clear\nbegin(m); clear(m)\n"
                       "glDrawPixelsub(f, d); glTexImage2Dub(t, 0, 3, 0, f, d); glReadPixelsf(0, 0, 1, 1, f)",
                       Language::Python),
              "2 glBegin, 3 glDrawPixelsub, 3 internal format 1, 2, 3 or 4");
    EXPECT_EQ(ScanText("GL.Arb.MultiTexCoord2(u, s, t); GL.Ext.LockArrays(0, 3); End();\n"
                       "GL.TexImage2D(t, 0, PixelInternalFormat.Four, w, h, 0, f, u, d);",
                       Language::CSharp),
              "1 glMultiTexCoord2, 1 glLockArraysEXT, 2 internal format 1, 2, 3 or 4");
    EXPECT_EQ(
        ScanText("using static OpenTK.Graphics.OpenGL.GL;\nEnd(); list.End(); c = new Color4(1); Flush();",
                 Language::CSharp),
        "2 glEnd");
}

TEST(PortcheckSource, ShadersInStringsHaveTheLinesOfTheFile)
{
    EXPECT_EQ(ScanText(R"c(a = "#version 120\n" // varying
            "// attribute\nvarying vec2 uv;\n"
            "void main() { gl_Frag" "Color = vec4(1); }";
        b = R"(#version 150
            void main() { gl_Position = ftransform(); })";
        const char* c[] = {"gl_FragData[0] = mix(a,\n",
                           "texture2D(s, uv), t);\n"};
        d = SHADER_STRING(
            attribute vec4 p; void main() { gl_Position = p; });
        e = @"in vec4 p; void main() { gl_Position = p; }";)c"),
              "1 #version 120, 2 varying, 3 gl_FragColor, 5 ftransform, 6 gl_FragData, 7 texture2D, 8 no "
              "#version, 9 attribute");
}

TEST(PortcheckSource, AShaderFileCountsTheBranchesThatItsProgramMayChoose)
{
    EXPECT_EQ(ScanText("#version 150\n#ifdef FOG\nx = gl_Fog.color;\n#endif\n#if 0\nvarying float v;\n#endif",
                       Language::Glsl),
              "3 gl_Fog");
}

TEST(PortcheckSource, Patterns)
{
    using portcheck::source::MatchesEnd;
    for (const char* pattern :
         {"a.c", "*.c", "?.c", "lib/a.c", "src/*/a.c", "src/**", "**/a.c", "src/**/lib/a.c"})
    {
        EXPECT_TRUE(MatchesEnd(pattern, "src/lib/a.c")) << pattern;
    }
    for (const char* pattern : {".c", "a", "src/*.c", "ib/a.c", "lib?a.c", "*.cpp"})
    {
        EXPECT_FALSE(MatchesEnd(pattern, "src/lib/a.c")) << pattern;
    }
}
