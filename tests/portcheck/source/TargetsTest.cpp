#include "portcheck/glsl/RemovedWords.h"
#include "tests/portcheck/Check.h"

TEST(PortcheckTargets, EachAddsWhatItLacksWithItsReplacement)
{
    const Strings onEs = {"glPolygonMode es-polygon-mode", "GL_SHADER_STORAGE_BUFFER compute",
                          "glMemoryBarrier compute", "#version 150 es-glsl"};
    const std::pair<const char*, Strings> cases[] = {
        {"core", {}},
        {"macos", {"GL_SHADER_STORAGE_BUFFER compute", "glMemoryBarrier compute"}},
        {"es3", onEs + Strings{"glMapBuffer es-map-buffer"}},
        {"webgl2", onEs + Strings{"glMapBuffer webgl-map-buffer", "glMapBufferRange webgl-map-buffer"}}};
    for (const auto& [target, expected] : cases)
    {
        CCheck check({"--target", target, SCENES, "core", "program", "vao", "buffers", "draw", "wireframe",
                      "map", "map-range", "storage-buffer", "barrier"});
        EXPECT_THAT(check.Query(R"jq(.findings[] | "\(.name) \(.advice)")jq"),
                    testing::UnorderedElementsAreArray(expected));
        EXPECT_THAT(check.Query(".target"), ElementsAre(target));
    }
}

TEST(PortcheckTargets, AnEsProgramIsCleanForEsAndTheWeb)
{
    for (const char* target : {"es3", "webgl2"})
    {
        const SProcessResult result =
            CCheck({"--target", target, SCENES, "es3", "program", "vao", "buffers", "draw"}).GetResult();
        EXPECT_EQ(result.status, 0) << result.out;
    }
}

TEST(PortcheckTargets, TheTableOfNamesAgreesWithTheSpecifications)
{
    const std::pair<const char*, std::string> lackingTargets[] = {
        {"glBegin", "1111"},
        {"glLockArraysEXT", "1111"},
        {"GL_LUMINANCE32F_ARB", "1111"},
        {"glDispatchCompute", "0111"},
        {"glInvalidateFramebuffer", "0100"},
        {"glPatchParameteri", "0011"},
        {"glGetBufferSubData", "0010"},
        {"GL_TEXTURE_SWIZZLE_R", "0001"},
        {"GL_COMPRESSED_SRGB_S3TC_DXT1_EXT", "0011"},
        {"GL_VERTEX_ARRAY", "0111"},
        {"glDrawArraysInstanced", "0000"}};
    for (const auto& [name, expected] : lackingTargets)
    {
        std::string lacks;
        for (const char* target : {"core", "macos", "es3", "webgl2"})
        {
            lacks += portcheck::FindLack(portcheck::ParseTarget(target).value(), name) ? '1' : '0';
        }
        EXPECT_EQ(lacks, expected) << name;
    }
}
