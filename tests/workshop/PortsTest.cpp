// Right ports pass the tasks that they have done, and no others.
#include "Workshop.h"

using testing::ElementsAre;

namespace
{
const Strings STRICT = {"CXXFLAGS=-Wall -Wextra -Wpedantic -Wshadow -Werror"};
const Strings LEGACY_MAC = {"MESA_GL_VERSION_OVERRIDE=2.1", "MESA_GLSL_VERSION_OVERRIDE=120",
                            "MAC_HAS_APPLE_VAO=1", "LD_PRELOAD=" MAC_DRIVER};
const Strings ONLY_CORE = {"MESA_GL_VERSION_OVERRIDE=3.2FC", "MESA_GLSL_VERSION_OVERRIDE=150"};
} // namespace

TEST(WorkshopPorts, SolutionsUpTo4PassOnTheLegacyContextOfAMac)
{
    const std::string withoutApple =
        Replace(GetSolution(4), "if (glGenVertexArrays == nullptr)", "if (false)");
    EXPECT_THAT(
        Mark({GetSolution(0), GetSolution(1), GetSolution(2), GetSolution(3), GetSolution(4), withoutApple},
             LEGACY_MAC + STRICT),
        ElementsAre(StartsWith("1,1,0,0,0,0,0,0,"), StartsWith("2,1,1,0,0,0,0,0,"),
                    StartsWith("3,1,1,1,0,0,0,0,"), StartsWith("4,1,1,1,1,0,0,0,"),
                    StartsWith("5,1,1,1,1,1,0,0,"),
                    AllOf(StartsWith(NONE_PASSED), HasSubstr("call glGenVertexArraysAPPLE"))));
}

TEST(WorkshopPorts, TheLastTwoSolutionsPassOnAStrictCoreContext)
{
    EXPECT_THAT(Mark({GetSolution(5), GetSolution(6)}, ONLY_CORE + STRICT),
                ElementsAre(StartsWith("6,1,1,1,1,1,1,0,"), ALL_PASSED));
}

TEST(WorkshopPorts, OtherStylesPass)
{
    // Light by vertex, with no #version, and the spheres in display lists that are made before the program.
    std::string lists = Replace(GetSolution(0), "#version 120", "");
    lists = Replace(lists, "#version 120", "");
    lists = Replace(lists, "gl_Position = gl_ProjectionMatrix * gl_ModelViewMatrix * gl_Vertex;",
                    "gl_Position = ftransform(); gl_FrontColor = gl_FrontLightModelProduct.sceneColor + "
                    "gl_FrontLightProduct[0].diffuse * max(0.0, dot(normalize(normalInView), "
                    "gl_LightSource[0].position.xyz));");
    lists = Replace(lists, "gl_FrontMaterial.diffuse * light", "gl_Color");
    lists = Replace(lists, "DrawSphere(body.sphere);", "glCallList(body.texture);");
    lists = Replace(lists, "glClearColor(",
                    "glUseProgram(0); for (const SBody* body : {&earth, &moon}) { glNewList(body->texture, "
                    "GL_COMPILE); DrawSphere(body->sphere); glEndList(); } glClearColor(");
    EXPECT_THAT(Mark({Slurp(SOURCE_DIR "/tests/workshop/ports/DirectStateAccess.cpp"), lists}),
                ElementsAre(ALL_PASSED, StartsWith("1,1,0,0,0,0,0,0,")));
}

// It holds a port in a third style.
TEST(WorkshopPorts, AStoredFolderOfVersion1StillPasses)
{
    const CTempFolder folder;
    std::filesystem::copy(SOURCE_DIR "/tests/stored/workshop-1", folder.GetPath());
    const SProcessResult result = RunWorkshop({"check"}, {}, folder.GetPath());
    EXPECT_EQ(result.status, 0) << result.out << result.err;
    EXPECT_THAT(result.out, HasSubstr("All seven tasks are passed"));
}

TEST(WorkshopPorts, WhatTheTextHidesIsStillLeft)
{
    // The driver takes an old shader on a core context, and no scan of earth.cpp can see this one's version.
    const std::string oldShader =
        Replace(GetSolution(5), "glShaderSource(shader, 1, &text, nullptr);",
                "char old[4096]; SDL_strlcpy(old, text, sizeof(old)); old[10] = '3'; text = old;"
                "glShaderSource(shader, 1, &text, nullptr);");
    std::string clientIndices = Replace(GetSolution(4), "GLsizei indexCount = 0;",
                                        "GLsizei indexCount = 0; std::vector<GLuint> indices;");
    clientIndices = Replace(clientIndices, "return mesh;", "mesh.indices = sphere.indices; return mesh;");
    clientIndices =
        Replace(clientIndices, "glDrawElements(GL_TRIANGLES, mesh.indexCount, GL_UNSIGNED_INT, nullptr);",
                "glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0); glDrawElements(GL_TRIANGLES, "
                "mesh.indexCount, GL_UNSIGNED_INT, mesh.indices.data());");
    EXPECT_THAT(Mark({oldShader, clientIndices}),
                ElementsAre(AllOf(StartsWith("5,1,1,1,1,1,0,0,"), HasSubstr("#version 130")),
                            AllOf(StartsWith("4,1,1,1,0,1,0,0,"), HasSubstr("your program's memory"))));
}
