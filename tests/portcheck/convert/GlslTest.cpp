#include "portcheck/glsl/RemovedWords.h"
#include "tests/portcheck/Check.h"

namespace
{
Strings ListUses(const std::string& source)
{
    Strings uses;
    for (const portcheck::glsl::SRemovedWord& word : portcheck::glsl::FindRemovedWords(source))
    {
        uses.push_back(word.name + "@" + std::to_string(word.line));
    }
    return uses;
}

// The body begins on line 2.
Strings ListUsesIn150(const std::string& body)
{
    return ListUses("#version 150\n" + body);
}
} // namespace

TEST(PortcheckGlsl, FindsKeywordsBuiltInsAndFunctions)
{
    EXPECT_THAT(
        ListUsesIn150("attribute vec2 a; varying vec4 b;\nb = texture2D (s, a) * gl_LightSource[0].diffuse;\n"
                      "gl_Position = ftransform(); return shadow2D(s, a);"),
        ElementsAre("attribute@2", "varying@2", "texture2D@3", "gl_LightSource@3", "ftransform@4",
                    "shadow2D@4"));
}

TEST(PortcheckGlsl, LeavesWhatCoreProfileKeepsAndTheShadersOwnNames)
{
    EXPECT_THAT(
        ListUsesIn150(
            "gl_Position gl_VertexID gl_PointSize gl_PointCoord gl_FrontFacing gl_FragCoord gl_FragDepth "
            "gl_ClipDistance texture(s, a) my_varying attributes glBegin() sampler2D texture2D;"),
        IsEmpty());
    EXPECT_THAT(
        ListUsesIn150("vec4 texture2D(sampler2D s, vec2 a) { return texture(s, a); }\nc = texture2D(s, a);"),
        IsEmpty());
}

TEST(PortcheckGlsl, SaysWhenTheNewLookUpWouldClashWithTheShadersOwnName)
{
    const auto getNote = [](const std::string& body) {
        return portcheck::glsl::FindRemovedWords("#version 150\n" + body).at(0).note;
    };
    EXPECT_THAT(getNote("uniform sampler2D texture; c = texture2D(texture, a);"), HasSubstr("'texture'"));
    EXPECT_THAT(getNote("float textureLod; c = textureCubeLod(s, a, 0.0);"), HasSubstr("'textureLod'"));
    EXPECT_EQ(getNote("uniform sampler2D texture0; c = texture2D(texture0, a) + texture(s, m.texture);"), "");
    EXPECT_THAT(CCheck({SCENES, "compat", "clash"}).GetResult().out,
                HasSubstr("rename the shader's own 'texture'"));
}

TEST(PortcheckGlsl, FindsOldVersions)
{
    EXPECT_THAT(ListUses("void main() {}"), ElementsAre("no #version@1"));
    EXPECT_THAT(ListUses("// first\n # version 130\nint a;"), ElementsAre("#version 130@2"));
    EXPECT_THAT(ListUses("#version 330 compatibility\nint a;"), ElementsAre("#version 330 compatibility@1"));
    for (const std::string version : {"140", "150 core", "300 es", "460"})
    {
        EXPECT_THAT(ListUses("#version " + version + "\nint a;"), IsEmpty());
    }
}

TEST(PortcheckGlsl, SkipsCommentsAndCountsEveryKindOfLineEnd)
{
    EXPECT_THAT(
        ListUsesIn150(
            "// varying \\\r\n varying\r/*/ varying\n*/ vary\\\ning vary/**/ing // /*\ngl_Color /* varying"),
        ElementsAre("varying@5", "gl_Color@7"));
    EXPECT_THAT(ListUsesIn150("// \\\\\n\nvarying"), ElementsAre("varying@4"));
}

TEST(PortcheckGlsl, FollowsTheStepsOfOneSource)
{
    const std::string body = "#if STEP < 2\ngl_Vertex\n#elif STEP < 4\ngl_Normal\n#else\nvertex\n#endif\n";
    EXPECT_THAT(ListUsesIn150("#define STEP 1\n" + body), ElementsAre("gl_Vertex@4"));
    EXPECT_THAT(ListUsesIn150("#define STEP 3\n" + body), ElementsAre("gl_Normal@6"));
    EXPECT_THAT(ListUsesIn150("#define STEP 4\n" + body), IsEmpty());
}

TEST(PortcheckGlsl, AMacroCountsWhereItIsUsed)
{
    EXPECT_THAT(ListUsesIn150("#define OUT varying\n#define UNUSED gl_Color\nOUT vec2 a;"),
                ElementsAre("varying@4"));
    EXPECT_THAT(ListUsesIn150("#define TAP(a) texture2D(s, a)\nc = TAP(gl_TexCoord[0]);"),
                ElementsAre("texture2D@3", "gl_TexCoord@3"));
    EXPECT_THAT(ListUsesIn150("#define varying out\nvarying a;\n#undef varying\nvarying b;"),
                ElementsAre("varying@5"));
}

TEST(PortcheckGlsl, KnowsTheVersionButNotTheDriversExtensions)
{
    EXPECT_THAT(ListUsesIn150("#if __VERSION__ < 130 || defined(GL_ES)\nvarying\n#endif"), IsEmpty());
    EXPECT_THAT(ListUsesIn150("#ifdef GL_ARB_gpu_shader5\ngl_Color\n#else\ngl_Normal\n#endif"),
                ElementsAre("gl_Color@3", "gl_Normal@5"));
    EXPECT_THAT(ListUsesIn150("#if defined GL_ARB_gpu_shader5 && 0\ngl_Color\n#endif"), IsEmpty());
}

TEST(PortcheckGlsl, BrokenDirectivesHideNothing)
{
    for (const std::string directive :
         {"#endif", "#else", "#if", "#if (1", "#if 1 / 0", "#if 1 << 99", "#define", "#define F(", "#"})
    {
        EXPECT_THAT(ListUsesIn150(directive + "\nvarying"), ElementsAre("varying@3")) << directive;
    }
    EXPECT_THAT(ListUsesIn150("#if " + std::string(100000, '(') + "\nvarying"), ElementsAre("varying@3"));
}

TEST(PortcheckGlsl, MacrosThatNeverEndAreCutOff)
{
    std::string macros = "#define SELF SELF\n#define M0 " + std::string(1000, 'x') + "\n";
    for (int i = 1; i <= 60; ++i)
    {
        const std::string previous = " M" + std::to_string(i - 1);
        macros.append("#define M").append(std::to_string(i)).append(previous).append(previous).append("\n");
    }
    EXPECT_THAT(ListUsesIn150(macros + "SELF M60 varying"), ElementsAre("varying@64"));
}
