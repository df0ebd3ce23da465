#include "tests/portcheck/Check.h"
#include "tests/support/VirtualDisplay.h"

TEST(PortcheckFeatures, AModernProgramIsCleanOnEveryProfileAndSystem)
{
    const CVirtualDisplay display;
    for (const Strings& system : {OFFSCREEN, display.GetEnvironment()})
    {
        for (const char* profile : {"compat", "core", "es3"})
        {
            const SProcessResult result =
                CCheck({SCENES, profile, "program", "vao", "buffers", "draw", "describe"}, system)
                    .GetResult();
            EXPECT_EQ(result.status, 0) << profile << result.out << result.err;
            EXPECT_THAT(result.out, StartsWith("error 0, drawn"));
            EXPECT_THAT(result.out,
                        HasSubstr("No removed feature was used. The program exited with status 0"));
        }
    }
}

TEST(PortcheckFeatures, FindsRemovedArguments)
{
    CCheck check({SCENES, "compat", "removed-arguments"});
    EXPECT_EQ(check.GetCounts("enum"), (Counts{{"GL_LIGHTING", 2},
                                               {"GL_TEXTURE_2D", 1},
                                               {"GL_LUMINANCE", 1},
                                               {"GL_ALPHA", 1},
                                               {"GL_CLAMP", 2},
                                               {"GL_GENERATE_MIPMAP", 1},
                                               {"GL_PERSPECTIVE_CORRECTION_HINT", 1},
                                               {"GL_ACCUM_BUFFER_BIT", 1},
                                               {"GL_EXTENSIONS", 1},
                                               {"GL_MODELVIEW_MATRIX", 1}}));
    EXPECT_EQ(check.GetCounts("state"), (Counts{{"internal format 1, 2, 3 or 4", 1},
                                                {"texture border", 1},
                                                {"wide lines", 1},
                                                {"polygon mode for one face", 1}}));
    EXPECT_THAT(check.Query(".findings[] | select(.advice | startswith(\"removed-\")) | .name"), IsEmpty());
}

TEST(PortcheckFeatures, LeavesArgumentsThatACoreContextAccepts)
{
    const SProcessResult result = CCheck({SCENES, "core", "kept-arguments", "describe"}).GetResult();
    EXPECT_THAT(result.out, StartsWith("error 0,"));
    EXPECT_EQ(result.status, 0) << result.out;
}

TEST(PortcheckFeatures, FindsWhatEachDrawLacks)
{
    const std::pair<Strings, Counts> cases[] = {
        {{"program", "buffers", "draw", "draw", "vao", "buffers", "draw"},
         {{"draw with no VAO", 2},
          {"glVertexAttribPointer with no VAO", 1},
          {"glEnableVertexAttribArray with no VAO", 1}}},
        {{"vao", "buffers", "draw", "program", "draw"}, {{"draw with no program", 1}}},
        {{"vao", "program", "client-draw"},
         {{"client-side vertex array", 1}, {"client-side index array", 1}}},
        {{"vao", "program", "buffers", "quads"}, {{"GL_QUADS", 1}}},
        {{"immediate"},
         {{"glBegin", 1},
          {"GL_POLYGON", 1},
          {"glColor3f", 3},
          {"glVertex2fv", 3},
          {"glEnd", 1},
          {"draw with no program", 1}}}};
    for (const auto& [scenes, expected] : cases)
    {
        Counts found = CCheck(Strings{SCENES, "compat"} + scenes).GetCounts();
        found.erase("GL_INVALID_OPERATION in glVertexAttribPointer"); // a VAO takes no pointers
        EXPECT_EQ(found, expected);
    }
}

TEST(PortcheckFeatures, ReadsShadersAsTheyAreSent)
{
    CCheck check({SCENES, "compat", "legacy-program", "legacy-program", "shader-in-pieces"});
    EXPECT_EQ(check.GetCounts("glsl"),
              (Counts{{"#version 120", 4}, {"attribute", 2}, {"gl_FragColor", 2}, {"gl_Vertex", 1}}));
    EXPECT_THAT(check.Query(".findings[] | select(.name == \"gl_FragColor\") | .shader_line"),
                ElementsAre("3"));
}

// With MESA_DEBUG, Mesa prints every error. The deliberate one at the end shows that it does.
TEST(PortcheckFeatures, ChangesNoPixelAndAddsNoError)
{
    const std::pair<Strings, Strings> cases[] = {
        {{"compat", "immediate", "lists"}, {}},
        {{"compat", "immediate", "legacy-program", "client-draw"}, {"MESA_GL_VERSION_OVERRIDE=2.1"}},
        {{"compat", "legacy-program", "client-draw", "lists"}, {}},
        {{"core", "program", "vao", "buffers", "draw"}, {"MESA_GL_VERSION_OVERRIDE=3.2FC"}},
        {{"es2", "legacy-program", "client-draw"}, {"MESA_GLES_VERSION_OVERRIDE=2.0"}}};
    for (const auto& [scenes, version] : cases)
    {
        SCOPED_TRACE(testing::PrintToString(scenes));
        const Strings command = Strings{SCENES} + scenes + Strings{"describe", "mistake"};
        const Strings driver = version + Strings{"MESA_DEBUG=1"};
        const SProcessResult alone = RunProcess(command, OFFSCREEN + driver);
        EXPECT_THAT(alone.out, HasSubstr("drawn"));
        EXPECT_THAT(alone.err, HasSubstr("GL_INVALID_ENUM in glDepth"));

        const SProcessResult checked = CCheck(command, driver).GetResult();
        EXPECT_THAT(checked.out, StartsWith(alone.out));
        EXPECT_EQ(checked.err, alone.err);
    }
}

TEST(PortcheckFeatures, LeavesTheProgramItsOwnError)
{
    // Mesa 26 crashes on "client-draw" with no program, portcheck or not.
    CCheck check({SCENES, "compat", "mistake", "immediate", "legacy-program", "client-draw", "describe"});
    EXPECT_THAT(check.GetResult().out, StartsWith("error 0x500,")); // GL_INVALID_ENUM
}

TEST(PortcheckFeatures, ReportsTheDriversErrorsAndStillGivesThemToTheRightContext)
{
    const CVirtualDisplay display;
    for (const Strings& system : {OFFSCREEN, display.GetEnvironment()})
    {
        const Strings command = {SCENES, "compat", "two-contexts"};
        ASSERT_EQ(RunProcess(command, OFFSCREEN + system).out, "0 0x500 0\n");
        CCheck check(command, system);
        EXPECT_EQ(check.GetResult().status, 3);
        EXPECT_THAT(check.GetResult().out, StartsWith("0 0x500 0\n"));
        EXPECT_THAT(check.Query(".findings[] | .kind, .name, .site"),
                    ElementsAre("error", "GL_INVALID_ENUM in glCullFace", FindInScenes("glCullFace(0)"),
                                "error", "GL_INVALID_VALUE in glLineWidth", FindInScenes("glLineWidth(-1)")));
    }
}

TEST(PortcheckFeatures, ReportsTheLogOfAShaderThatFails)
{
    CCheck check({SCENES, "core", "bad-program"});
    EXPECT_THAT(check.Query(".findings[] | select(.advice == \"shader-error\") | .name, .site"),
                ElementsAre("shader that does not compile", FindInScenes("glCompileShader("),
                            "program that does not link", FindInScenes("glLinkProgram(")));
    EXPECT_THAT(check.GetResult().out, HasSubstr("no_such_name"));
}

TEST(PortcheckFeatures, GivesNoVerdictOnShadersFromACache)
{
    const CTempFolder cache; // without one, Mesa has no binary format
    const SProcessResult result =
        CCheck({SCENES, "core", "program", "binary"},
               {"MESA_SHADER_CACHE_DISABLE=false", "MESA_SHADER_CACHE_DIR=" + cache.GetPath()})
            .GetResult();
    EXPECT_EQ(result.status, 1) << result.out;
    EXPECT_THAT(result.err, HasSubstr("glProgramBinary"));
}
