#include "Fixture.h"

#include <set>

TEST_F(PortcheckConvert, ConvertedShadersDrawTheSamePicture)
{
    for (const std::string target : {"core", "es3"})
    {
        const SProcessResult result = Run({"--convert", LEGACY_SHADERS, "--out", target, "--target", target});
        ASSERT_EQ(result.status, 0) << result.out;
        EXPECT_THAT(result.out, HasSubstr("glslangValidator accepts 6."));
        EXPECT_EQ(Run({"--source", target, "--target", target}).status, 0);
    }
    for (const auto& [name, oldProfile] :
         {std::pair{"lit", "compat"}, {"layers", "compat"}, {"bands", "es2"}})
    {
        const SProcessResult before = Draw(oldProfile, LEGACY_SHADERS "/" + std::string(name));
        ASSERT_EQ(before.status, 0) << before.err;
        EXPECT_GT(std::set(before.out.begin(), before.out.end()).size(), 100U) << name << " is nearly blank";
        for (const std::string target : {"core", "es3"})
        {
            const SProcessResult after = Draw(target, m_folder / (target + "/" + name));
            ASSERT_EQ(after.status, 0) << after.err;
            EXPECT_LE(GetLargestDifference(before.out, after.out), 1) << name << " for " << target;
        }
    }
    EXPECT_NE(Draw("es3", LEGACY_SHADERS "/lit").status, 0);
}

TEST_F(PortcheckConvert, SaysWhatTheProgramMustSupply)
{
    const std::string out = Run({"--convert", LEGACY_SHADERS, "--out", "new"}, false).out;
    for (const char* line :
         {"lit.vert:12: uniform mat4 u_ModelViewProjectionMatrix: replaces glMatrixMode",
          "lit.vert:8: in vec3 a_Normal: replaces glNormal",
          "lit.vert:4: uniform vec4 u_LightSource[1].position: replaces glLight: GL_POSITION",
          "lit.frag:2: texture_: the new name of texture", "Install glslangValidator"})
    {
        EXPECT_THAT(out, HasSubstr(line));
    }
}

TEST_F(PortcheckConvert, ConvertingTwiceChangesNothing)
{
    for (const char* target : {"core", "macos", "es3", "webgl2"})
    {
        EXPECT_EQ(Run({"--convert", LEGACY_SHADERS, "--out", "once", "--target", target}, false).status, 0);
        EXPECT_EQ(Run({"--convert", "once", "--out", "twice", "--target", target}, false).status, 0);
        EXPECT_EQ(RunProcess({"diff", "-r", m_folder / "once", m_folder / "twice"}).status, 0) << target;
    }
}

TEST_F(PortcheckConvert, CommentsLayoutBranchesAndLineEndsStay)
{
    const std::string before =
        "#version 120\r\n// varying gl_FragColor caf\xE9\r\n\tvarying  vec2 uv; /* texture2D */\r\n"
        "uniform sampler2D map;\r\nvoid main() {\r\n#if 0\r\n  gl_FragColor = vec4(1.0);\r\n#else\r\n"
        "  gl_FragColor = texture2D (map, uv);\r\n#endif\r\n}";
    EXPECT_EQ(ConvertOne("a.frag", "\xEF\xBB\xBF" + before, "core", {"--define", "PORTCHECK_DRAW_BUFFERS=1"}),
              "#version 150\r\nout vec4 o_FragColor;\r\n// varying gl_FragColor caf\xE9\r\n\tin  vec2 uv; /* "
              "texture2D */\r\n"
              "uniform sampler2D map;\r\nvoid main() {\r\n#if 0\r\n  o_FragColor = vec4(1.0);\r\n#else\r\n"
              "  o_FragColor = texture (map, uv);\r\n#endif\r\n}");
}

// glslangValidator is the judge: ConvertOne fails unless it accepts the result.
TEST_F(PortcheckConvert, RarerFormsComeOutValid)
{
    // NOLINTBEGIN(bugprone-suspicious-missing-comma): a long shader takes two lines
    const std::string shaders[] = {
        "uniform sampler2DShadow s; void main() { gl_FragColor = shadow2D(s, vec3(0.5)).rrra; }",
        "#version 130\nuniform sampler2D s; in vec2 v; float w[1] = float[](1);\n"
        "void main() { gl_FragColor = texture(s, v) * 2 + texture2D(s, v) * w[0]; }",
        "#define REAL float\nuniform REAL a; REAL b = a;\n"
        "void main() { gl_FragColor = vec4(b, gl_MaxVaryingFloats, gl_MaxVaryingVectors, 1); }",
        "uniform sampler1D s; void main() { gl_FragData[1] = texture1D(s, 0.5); }",
        "#extension GL_ARB_texture_rectangle : enable\nuniform sampler2DRect s;\n"
        "void main() { gl_FragColor = texture2DRect(s, gl_FragCoord.xy); }",
        "varying vec4 gl_TexCoord[2]; uniform vec4 w[]; void main() { gl_FragColor = gl_TexCoord[1] * w[3]; "
        "}",
        "varying float distance; float pow(float x) { return x; } uniform vec4 o_FragColor;\n"
        "void main() { gl_FragColor = o_FragColor * pow(distance); }",
        "#version 120\ninvariant centroid varying vec2 v; uniform float k = 2; float f(float x) { return 1; "
        "}\n"
        "void main() { gl_FragColor = vec4(v * 2, f(3), k > 1 ? k : 0); }"};
    // NOLINTEND(bugprone-suspicious-missing-comma)
    for (const std::string& shader : shaders)
    {
        for (const char* target : {"core", "es3"})
        {
            ConvertOne("a.frag", shader, target);
            EXPECT_THAT(m_result.out, HasSubstr("accepts 1.")) << shader;
        }
    }
    EXPECT_THAT(m_result.out, HasSubstr("uniform k: set it to 2"));
}

TEST_F(PortcheckConvert, WhatItCannotConvertHasItsFileAndLine)
{
    m_folder.Write("old/clip.vert",
                   "void main() {\n gl_Position = gl_Vertex;\n gl_ClipVertex = gl_Vertex;\n}\n");
    m_folder.Write(
        "old/maps.frag",
        "uniform sampler2D s[2]; uniform int i;\nvoid main() { gl_FragColor = texture2D(s[i], vec2(0.0)); }");
    m_folder.Write("old/newer.frag", "#version 150\n\n\nvoid main() { gl_FragColor = vec4(1); }");
    m_folder.Write("old/macro.frag",
                   "#define texture2D(s, p) texture2D(s, p, -1.0)\nvec4 c = texture2D(s, p);");
    m_folder.Write("old/which.glsl", "varying vec2 uv;\n");
    m_folder.Write("old/zeros.frag", std::string(100, '\0'));
    m_folder.Write("old/good.frag", "void main() { gl_FragColor = vec4(1.0); }");
    const SProcessResult result = Run({"--convert", "old", "--out", "new", "--target", "es3"}, false);
    EXPECT_EQ(result.status, 3);
    for (const char* place :
         {"old/clip.vert:3: the target has no clip", "old/maps.frag:2: the target takes only a constant",
          "old/newer.frag:4: this is GLSL 150", "old/macro.frag:2: this no longer goes through",
          "old/which.glsl:1: varying", "old/zeros.frag:1: cannot read"})
    {
        EXPECT_THAT(result.out, HasSubstr(place));
    }
    EXPECT_THAT(Slurp(m_folder / "new/good.frag"), StartsWith("#version 300 es\n"));
}

TEST_F(PortcheckConvert, AChangeThatOverlapsAnotherIsReported)
{
    // The call is replaced as a whole, and the condition within it needs a change of its own.
    m_folder.Write("old/a.vert",
                   "void main() {\r\n gl_Position = ftransform(\r#ifdef GL_ARB_draw_buffers\n#endif\n); }");
    const SProcessResult result = Run({"--convert", "old", "--out", "new"}, false);
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.out,
                HasSubstr("a.vert:3: two changes overlap here, and this one was not made: 'HAS_ARB"));
}

TEST_F(PortcheckConvert, TheValidatorJudgesTheOutput)
{
    m_folder.Write("old/a $(b).frag", "void main() {\n gl_FragColor = missing;\n}\n");
    const SProcessResult result = Run({"--convert", "old", "--out", "new"});
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.out, HasSubstr("new/a $(b).frag:4: glslangValidator: 'missing'"));
    EXPECT_THAT(result.out, HasSubstr("the original does not compile"));
}

TEST_F(PortcheckConvert, NeverWritesOverItsInput)
{
    namespace fs = std::filesystem;
    const std::string text = "void main() { gl_FragColor = vec4(1.0); }";
    for (const char* folder : {"old/sub", "soft", "hard"})
    {
        fs::create_directory(m_folder / folder);
    }
    const std::string input = m_folder.Write("old/a.frag", text);
    const std::string inner = m_folder.Write("old/sub/a.frag", text);
    fs::create_directory_symlink("old", m_folder / "link");
    fs::create_symlink(input, m_folder / "soft/a.frag");
    fs::create_hard_link(input, m_folder / "hard/a.frag");
    for (const char* path : {"old", "old/a.frag"})
    {
        for (const char* out : {"old", "old/", "old/sub/..", "link", "soft", "hard"})
        {
            EXPECT_EQ(Run({"--convert", path, "--out", out}, false).status, 2) << path << " to " << out;
        }
    }
    EXPECT_EQ(Run({"--convert", "old", "--out", "old/sub"}, false).status, 2);
    EXPECT_THAT(Run({"--convert", input, "--convert", inner, "--out", "new"}).err, HasSubstr("would become"));
    EXPECT_EQ(Slurp(input) + Slurp(inner), text + text);

    // A folder for the results may lie among the inputs, and is no input the next time.
    for (int i = 0; i < 2; ++i)
    {
        EXPECT_THAT(Run({"--convert", "old", "--out", "old/new"}, false).out, HasSubstr("Wrote 2 shaders"));
    }
}

TEST_F(PortcheckConvert, AResultThatWasEditedIsKept)
{
    const std::string old = "void main() { gl_FragColor = vec4(1.0); }";
    const std::string converted = ConvertOne("a.frag", old, "core");
    ConvertOne("a.frag", old, "core");
    EXPECT_FALSE(std::filesystem::exists(m_folder / "new/a.frag.~1~"));
    for (const std::string number : {"1", "2"})
    {
        m_folder.Write("new/a.frag", converted + number);
        EXPECT_EQ(ConvertOne("a.frag", old, "core"), converted);
        EXPECT_THAT(m_result.out, HasSubstr("now in new/a.frag.~" + number + "~"));
        EXPECT_EQ(Slurp(m_folder / ("new/a.frag.~" + number + "~")), converted + number);
    }
}

TEST_F(PortcheckConvert, WhatMayMeanSomethingElseIsNamed)
{
    ConvertOne("a.frag",
               "#ifdef GL_ES\nprecision mediump float;\n#endif\nvoid main() { // /\\\n\n"
               "#if __VERSION__ >= 130\ndiscard;\n#endif\n#ifdef GL_ES\nreturn;\n#endif\n}\n",
               "es3");
    EXPECT_THAT(m_result.out, Not(HasSubstr("a.frag:1:")));
    for (const char* place : {"a.frag:4: the backslash", "a.frag:6: __VERSION__", "a.frag:9: GL_ES"})
    {
        EXPECT_THAT(m_result.out, HasSubstr(place));
    }

    m_folder.Write("old/a.vert", "#define FINISH return\nvoid main() { gl_FrontColor = gl_Color; FINISH; }");
    const SProcessResult result = Run({"--convert", "old/a.vert", "--out", "new"});
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.out,
                HasSubstr("a.vert:1: if this returns from main, it must first run: v_Color = clamp"));
}

TEST_F(PortcheckConvert, WrongUsageAndBadPathsAreNamed)
{
    m_folder.Write("file", "");
    const std::tuple<Strings, int, std::string> cases[] = {
        {{"--convert", "old"}, 2, "go together"},
        {{"--convert", "a.vert", "b.vert", "--out", "new"}, 2, "unexpected 'b.vert'"},
        {{"--convert", "old", "--out", "new", "--json", "-"}, 2, "does not go with"},
        {{"--convert", "gone", "--out", "new"}, 1, "cannot read 'gone'"},
        {{"--convert", "old", "--out", "new"}, 1, "found no shader"},
        {{"--convert", LEGACY_SHADERS, "--out", "file"}, 1, "cannot write 'file/"}};
    for (const auto& [arguments, status, cause] : cases)
    {
        const SProcessResult result = Run(arguments, false);
        EXPECT_EQ(result.status, status) << cause;
        EXPECT_THAT(result.err, HasSubstr(cause));
    }
}
