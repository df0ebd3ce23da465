#include "Check.h"

TEST(PortcheckReport, AFindingHasEveryField)
{
    CCheck check({SCENES, "compat", "removed-arguments"});
    EXPECT_THAT(
        check.Query(
            ".findings[] | select(.name == \"GL_LIGHTING\") | .kind, (.count | type), .topic, .replacement, "
            ".site, .advice, .tutorial"),
        ElementsAre("enum", "number", "Lights and materials", HasSubstr("as uniforms"),
                    FindInScenes("glEnable(GL_LIGHTING)"), "fixed-lighting",
                    "docs/tutorial.md#lights-and-materials"));
}

TEST(PortcheckReport, TheTextFollowsTheTutorialAndNotTheProgram)
{
    const std::string text = CCheck({SCENES, "compat", "glew", "immediate", "matrix"}).GetResult().out;
    const Strings parts = {"Matrices (docs/tutorial.md#matrices)",
                           "pass them as uniforms",
                           FindInScenes("glMatrixMode(") + ": glMatrixMode, 1 use\n",
                           "Buffer objects (",
                           "glVertex2fv",
                           "3 uses",
                           "Attributes and the mesh (",
                           "glColor3f",
                           "Legacy features and their replacements (",
                           "glWindowPos2i",
                           "8 findings"};
    size_t position = 0;
    for (const std::string& part : parts)
    {
        position = text.find(part, position);
        ASSERT_NE(position, std::string::npos) << part << " is missing or out of order in\n" << text;
    }
}

TEST(PortcheckReport, WithoutDebugInformationTheSiteIsModuleAndOffset)
{
    const CTempFolder folder;
    const std::string program = folder / "a \"b\" %s \\ $(c)";
    ASSERT_EQ(RunProcess({"strip", "-o", program, SCENES}).status, 0);
    const std::string site = CCheck({program, "none", "matrix"}).Query(".findings[].site").at(0);
    ASSERT_THAT(site, StartsWith(std::filesystem::canonical(program).string() + "+0x"));
    const std::string offset = site.substr(site.rfind('+') + 1);
    EXPECT_THAT(RunProcess({"addr2line", "-e", SCENES, offset}).out,
                StartsWith(FindInScenes("glMatrixMode(")));
}

TEST(PortcheckReport, APositionIndependentProgramGetsItsFileToo)
{
    CCheck check({CALL_BY_NAME, "SDL", "glLoadIdentity"});
    const std::string site = check.Query(".findings[].site").at(0);
    EXPECT_THAT(site, HasSubstr("programs/CallByName.cpp:"));
}

TEST(PortcheckReport, WithoutAddr2lineTheReportStillComes)
{
    CCheck check({SCENES, "none", "matrix"}, {"PATH=/no/such/folder"});
    EXPECT_EQ(check.GetResult().status, 3);
    EXPECT_THAT(check.GetResult().err, HasSubstr("install binutils"));
    EXPECT_THAT(check.Query(".findings[].site"), ElementsAre(HasSubstr("portcheck_scenes+0x")));
}

TEST(PortcheckReport, AnyBytesInAPathBecomeValidJson)
{
    const CTempFolder folder;
    folder.Write("a\"b\\c\x1f é🌍 caf\xe9 \xed\xa0.c", "void f() { glEnd(); }");
    EXPECT_THAT(CCheck({"--source", folder / ""}).Query(".findings[].sites[].file"),
                ElementsAre(testing::EndsWith("/a\"b\\c\x1f é🌍 caf\uFFFD \uFFFD\uFFFD.c")));
}
