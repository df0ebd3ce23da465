// Files with both stages, branches for other versions, and what is said to have been checked.
#include "Fixture.h"

#include <set>

class PortcheckStages : public PortcheckConvert
{
protected:
    // As a program does it, with the stage's macro after the #version.
    SProcessResult DrawBoth(const std::string& profile, const std::string& text, const Strings& macros) const
    {
        const size_t start = text.starts_with("#version") ? text.find('\n') + 1 : 0;
        m_folder.Write("stage.vert", std::string(text).insert(start, macros[0] + "\n"));
        m_folder.Write("stage.frag", std::string(text).insert(start, macros[1] + "\n"));
        return Draw(profile, m_folder / "stage");
    }

    void ExpectSamePicture(const std::string& text, const Strings& macros)
    {
        const SProcessResult before = DrawBoth("compat", text, macros);
        ASSERT_EQ(before.status, 0) << before.err;
        EXPECT_GT(std::set(before.out.begin(), before.out.end()).size(), 10U);
        for (const char* target : {"core", "es3"})
        {
            const std::string converted = ConvertOne("both.glsl", text, target);
            EXPECT_THAT(m_result.out, HasSubstr("accepts 1."));
            const SProcessResult after = DrawBoth(target, converted, macros);
            ASSERT_EQ(after.status, 0) << after.err << converted;
            EXPECT_LE(GetLargestDifference(before.out, after.out), 1) << converted;
        }
    }
};

TEST_F(PortcheckStages, EachStageIsConvertedAsItsOwn)
{
    ExpectSamePicture(R"(#version 120
#if defined(VERTEX)
attribute vec4 position; varying vec2 uv; float k = 2;
void main() { uv = position.xy / k; gl_Position = position; }
#elif defined(FRAGMENT)
#extension GL_ARB_texture_rectangle : enable
#define RESULT gl_FragColor
varying vec2 uv; uniform float zero; int k = 3; float one = zero + 1;
void main() { RESULT = vec4(uv * k, k / 2, one); }
#endif
)",
                      {"#define VERTEX", "#define FRAGMENT"});
}

TEST_F(PortcheckStages, TheStagesMayShareDeclarationsAndMain)
{
    ExpectSamePicture(R"(varying vec2 uv;
vec4 shade() { return 2.0 * gl_Color; }
void main()
{
#ifndef SECOND
    uv = gl_Vertex.xy; gl_FrontColor = shade(); gl_Position = ftransform();
#else
    gl_FragColor = 0.3 * shade() + vec4(uv, 0.0, 0.0);
#endif
    if (uv.x > 0.0) return;
}
)",
                      {"", "#define SECOND"});
}

TEST_F(PortcheckStages, ANumberMayChooseTheStage)
{
    ExpectSamePicture(R"(#define PIXELS 2
varying float x;
#if PASS == 1
void main() { x = gl_Vertex.x; gl_Position = gl_Vertex; }
#endif
#if PASS == PIXELS
void main() { gl_FragColor = vec4(x); }
#endif
)",
                      {"#define PASS 1", "#define PASS 2"});
}

TEST_F(PortcheckStages, AShaderKeepsItsOwnOutputForNewerVersions)
{
    const std::string text = R"(#ifdef VERTEX
attribute vec4 position;
void main() { gl_Position = position; }
#else
#ifdef GL_ES
precision highp float;
#endif
#if __VERSION__ >= 130
out vec4 colour;
#else
#define colour gl_FragColor
#endif
void main() { colour = gl_FragCoord / 32.0; gl_FragColor.b = 0.5; }
#endif
)";
    ExpectSamePicture(text, {"#define VERTEX", ""});
    EXPECT_THAT(Slurp(m_folder / "new/both.glsl"), HasSubstr("#define colour gl_FragColor"));
    EXPECT_THAT(m_result.out, Not(HasSubstr("Check what")));
}

TEST_F(PortcheckStages, EachStageIsValidated)
{
    for (const std::string stage : {"vertex", "fragment"})
    {
        std::string text =
            "#ifdef VERTEX\nvoid main() { gl_Position = vec4(vertex); }\n#elif defined(FRAGMENT)\n"
            "void main() { gl_FragColor = vec4(fragment); }\n#endif\n";
        m_folder.Write("old/a.glsl", text);
        const std::string other = stage == "vertex" ? "fragment=1" : "vertex=1";
        const SProcessResult result =
            Run({"--convert", "old", "--out", "new", "--define", other, "--define", "VERTEX"});
        EXPECT_EQ(result.status, 3);
        EXPECT_THAT(result.out, HasSubstr(std::string("(").append(stage).append(" stage): '").append(stage)));
        EXPECT_THAT(result.out, HasSubstr("accepts 0."));
    }
}

TEST_F(PortcheckStages, OnlyWhatWasCompiledCounts)
{
    const std::string text = "#ifdef ON\nuniform float x;\nvoid main() { gl_FragColor = vec4(x * "
                             "COUNT);\n#ifdef FOG\n#endif\n}\n#endif\n";
    ConvertOne("a.frag", text, "es3");
    EXPECT_THAT(m_result.out, HasSubstr("new/a.frag: its main is under a macro"));
    EXPECT_THAT(m_result.out, HasSubstr("accepts 0. It did not check 1."));
    EXPECT_THAT(ConvertOne("a.frag", text, "es3", {"--define", "ON", "--define", "COUNT=2"}),
                HasSubstr("x * float(COUNT)"));
    EXPECT_THAT(m_result.out,
                HasSubstr("accepts 1.\nIt saw no code that needs these macros, which --define gives: FOG."));
}

TEST_F(PortcheckStages, AValidatorThatGivesNoAnswerIsNoVerdict)
{
    namespace fs = std::filesystem;
    fs::permissions(m_folder.Write("glslangValidator", "#!/bin/sh\nkill -SEGV $$\n"), fs::perms::owner_all);
    const SProcessResult result = RunProcess(
        {PORTCHECK, "--convert", LEGACY_SHADERS, "--out", m_folder / "new"}, {"PATH=" + m_folder / ""});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.out, HasSubstr("accepts 0. It did not check 6."));
}

TEST_F(PortcheckStages, WhatManyFilesHaveIsSaidOnce)
{
    for (int i = 0; i < 200; ++i)
    {
        m_folder.Write("old/" + std::to_string(i) + ".vert",
                       "void main() {\n#if __VERSION__ >= 130\ngl_Position = gl_Vertex;\n#endif\n}");
    }
    const std::string out = Run({"--convert", "old", "--out", "new"}, false).out;
    EXPECT_THAT(out, HasSubstr("0.vert:2: __VERSION__"));
    EXPECT_THAT(out, HasSubstr("179 more"));
    EXPECT_LT(SplitLines(out).size(), 25U);
}

TEST_F(PortcheckStages, EveryOldNameThatStaysIsReported)
{
    const std::tuple<std::string, std::string, std::string> cases[] = {
        {"template.vert", "void main() { gl_Position =\ngl_MultiTexCoord@unit; }", "gl_MultiTexCoord"},
        {"paste.vert", "\n#define GET(x) gl_Normal ## x\nvoid main() { gl_Position = vec4(1); }",
         "gl_Normal"},
        {"paste.frag", "\n#define GET(x) texture##x\nvoid main() { discard; }", "texture"},
        {"stage.vert", "void main() { gl_Position = vec4(1.0);\ngl_FragColor = vec4(1.0); }", "gl_FragColor"},
        {"fetch.frag", "void main() {\ngl_FragColor = gl_LastFragData[0]; }", "gl_LastFragData"}};
    for (const auto& [name, text, word] : cases)
    {
        m_folder.Write("old/" + name, text);
    }
    m_folder.Write("old/newer.frag", "#version 150\n#ifdef FRAGMENT\nvarying float x;\n#endif\n");
    const SProcessResult result = Run({"--convert", "old", "--out", "new"}, false);
    EXPECT_EQ(result.status, 3);
    for (const auto& [name, text, word] : cases)
    {
        EXPECT_THAT(result.out,
                    HasSubstr(std::string(name).append(":2: ").append(word).append(" is left as it was")));
    }
    EXPECT_THAT(
        result.out,
        HasSubstr("newer.frag:3: this is GLSL 150, which is not converted, and the target has no varying"));
}
