// Toolkits other than GLU and SDL are tried by scripts/platforms toolkits.
#include "tests/portcheck/Check.h"

namespace
{
const std::string SITES = R"jq(.sites[] | "\(.file):\(.line) \(.count) \(.via)")jq";
}

TEST(PortcheckSites, EachHasItsCountAndACallThroughGluIsAtTheUsersLine)
{
    CCheck check({SCENES, "compat", "glu"});
    const std::string first = FindInScenes("gluLookAt(0, 0, 1");
    const std::string second = FindInScenes("gluLookAt(0, 0, 2");
    EXPECT_THAT(check.Query(".findings[] | .name, .count, (" + SITES + ")"),
                testing::ElementsAreArray(Strings{"glMultMatrixf", "6", first + " 3 GLU", second + " 3 GLU",
                                                  "glTranslated", "7", first + " 3 GLU", second + " 3 GLU",
                                                  FindInScenes("glTranslated(") + " 1 null"}));
    EXPECT_THAT(check.GetResult().out, HasSubstr(second + ": glTranslated, 3 uses via GLU\n"));
}

// On OpenGL 2.1, GLEW has no other way to list the extensions.
TEST(PortcheckSites, WhatALibraryDoesForItselfIsListedApart)
{
    CCheck check({SCENES, "compat"}, {"MESA_GL_VERSION_OVERRIDE=2.1"});
    EXPECT_EQ(check.GetResult().status, 0) << check.GetResult().out;
    EXPECT_THAT(check.Query(".toolkit_findings[] | select(.name == \"GL_EXTENSIONS\") | " + SITES),
                testing::Contains(testing::AllOf(StartsWith(FindInScenes("glewInit()")), HasSubstr("GLEW"))));
    EXPECT_THAT(check.GetResult().out, HasSubstr("by GLEW"));
}
