// The judge is a real core context: what it refuses and a compatibility context accepts, portcheck must find.
#include "tests/portcheck/Check.h"
#include "tests/portcheck/Registry.h"

#include <algorithm>

namespace
{
// With its cache, Mesa takes a shader that another context compiled without a look.
const Strings NO_SHADER_CACHE = {"MESA_SHADER_CACHE_DISABLE=true"};
constexpr int INVALID_OPERATION = 0x502;
const std::string OWN_FINDINGS = ".findings[] | select(.kind != \"error\")";

std::string WriteCases(const CTempFolder& folder, const Strings& cases)
{
    std::string text;
    for (const std::string& line : cases)
    {
        text += line + "\n";
    }
    return folder.Write("cases", text);
}

Strings RunCases(const Strings& arguments)
{
    const SProcessResult result = RunProcess(Strings{CASES} + arguments, OFFSCREEN + NO_SHADER_CACHE);
    EXPECT_EQ(result.status, 0) << result.err;
    return SplitLines(result.out);
}

// A case with nonsense for arguments fails on both, but in another way if the function itself is missing.
Strings KeepWhatOnlyCoreRefuses(const Strings& cases)
{
    const CTempFolder folder;
    const Strings onCompatibility = RunCases({"compat", WriteCases(folder, cases)});
    const Strings onCore = RunCases({"core", folder / "cases"});
    Strings refused;
    for (size_t i = 0; i < cases.size(); ++i)
    {
        const int error = std::stoi(onCore.at(i));
        const int oldError = std::stoi(onCompatibility.at(i));
        if (error > 0 && (oldError == 0 || (error == INVALID_OPERATION && oldError != error)))
        {
            refused.push_back(cases[i]);
        }
    }
    return refused;
}

Strings QueryCases(const Strings& cases, const std::string& filter)
{
    const CTempFolder folder;
    return CCheck({CASES, "compat", WriteCases(folder, cases)}).Query(OWN_FINDINGS + " | " + filter);
}

std::string GetSubject(const std::string& text)
{
    const size_t start = text.find(' ') + 1;
    return text.substr(start, text.find(' ', start) - start);
}
} // namespace

TEST(PortcheckDifferential, EveryConstantInEachUse)
{
    const CTempFolder folder;
    const std::set<std::string> values = ReadRegistry().values;
    const std::string file = WriteCases(folder, {values.begin(), values.end()});
    std::map<std::string, Strings> refusedByLine;
    const Strings refused = KeepWhatOnlyCoreRefuses(RunCases({"compat", file, "values"}));
    for (const std::string& text : refused)
    {
        refusedByLine[GetSubject(text)].push_back(text);
    }
    RecordProperty("refused", static_cast<int>(refused.size()));
    ASSERT_GT(refused.size(), 300U);

    // No case can give two findings, so equal counts mean that each gave one.
    std::map<std::string, Strings> foundByLine;
    const Strings fields = QueryCases(refused, ".name as $name | .sites[] | .line, .count, $name");
    for (size_t i = 0; i < fields.size(); i += 3)
    {
        Strings& found = foundByLine[fields[i]];
        found.insert(found.end(), std::stoi(fields.at(i + 1)), fields.at(i + 2));
    }
    for (const auto& [line, cases] : refusedByLine)
    {
        EXPECT_THAT(foundByLine[line], testing::SizeIs(cases.size())) << testing::PrintToString(cases);
    }
}

TEST(PortcheckDifferential, EveryFunctionOfTheRegistryWithAndWithoutAVao)
{
    const SRegistry registry = ReadRegistry();
    for (const std::string kind : {"function", "no-vao"})
    {
        Strings cases;
        for (const auto& [name, shape] : registry.shapes)
        {
            // The removed ones have a test of their own, and would leave the context in glNewList or glBegin.
            if (!registry.removedCommands.contains(name) && !name.starts_with("glDebugMessageCallback"))
            {
                cases.push_back(std::string(kind).append(" ").append(name).append(" ").append(shape));
            }
        }
        const Strings refused = KeepWhatOnlyCoreRefuses(cases);
        RecordProperty(kind, static_cast<int>(refused.size()));
        ASSERT_GT(refused.size(), 300U);

        const Strings names = QueryCases(refused, ".name | rtrimstr(\" with no VAO\")");
        const std::set<std::string> found(names.begin(), names.end());
        Strings draws; // their findings are not named after the function, and so are counted
        for (const std::string& text : refused)
        {
            if (!found.contains(GetSubject(text)))
            {
                draws.push_back(text);
            }
        }
        EXPECT_THAT(draws, testing::Each(HasSubstr("Draw")));
        const std::string name = kind == "no-vao" ? "draw with no VAO" : "client-side indirect draw";
        EXPECT_THAT(QueryCases(draws, "select(.name == \"" + name + "\") | .count"),
                    ElementsAre(std::to_string(draws.size())))
            << testing::PrintToString(draws);
    }
}

TEST(PortcheckDifferential, EveryExtensionAndBuiltInOfShaders)
{
    // Each case has its subject on a line of its own, by which its finding is known.
    Strings cases;
    const auto add = [&](const char* stage, const std::string& text) {
        cases.push_back(std::string("shader ") + stage + " #version 150" +
                        std::string(cases.size() + 1, '|') + text);
    };
    for (const std::string& extension : ReadRegistry().extensions)
    {
        add("fragment", "#extension " + extension + " : require|void main() {}");
    }
    for (const char* stage : {"vertex", "fragment"})
    {
        for (const char* value : {"gl_Vertex",
                                  "gl_Color",
                                  "gl_MultiTexCoord7",
                                  "gl_FogCoord",
                                  "gl_FogFragCoord",
                                  "gl_TexCoord[0]",
                                  "gl_ClipVertex",
                                  "gl_ClipPlane[0]",
                                  "gl_NormalScale",
                                  "gl_ModelViewMatrixInverse",
                                  "gl_TextureMatrixTranspose[0]",
                                  "gl_Point.size",
                                  "gl_LightModel.ambient",
                                  "gl_BackLightModelProduct.sceneColor",
                                  "gl_Fog.end",
                                  "gl_EyePlaneQ[0]",
                                  "gl_TextureEnvColor[0]",
                                  "gl_MaxLights",
                                  "gl_MaxTextureUnits",
                                  "gl_MaxVaryingFloats",
                                  "gl_FragData[0]",
                                  "gl_BackSecondaryColor",
                                  "ftransform()"})
        {
            add(stage, std::string("void main() { ") + value + "; }");
        }
    }
    const Strings refused = KeepWhatOnlyCoreRefuses(cases);
    RecordProperty("refused", static_cast<int>(refused.size()));
    ASSERT_THAT(refused, testing::Contains(HasSubstr("GL_EXT_gpu_shader4")));

    const Strings lines = QueryCases(refused, ".sites[].shader_line");
    for (const std::string& text : refused)
    {
        const auto index = std::find(cases.begin(), cases.end(), text) - cases.begin();
        EXPECT_THAT(lines, testing::Contains(std::to_string(index + 2)))
            << text.substr(text.find_last_of("#{"));
    }
}

// Here the two must agree both ways.
TEST(PortcheckDifferential, CasesOfState)
{
    const Strings ready = {"program", "vao", "buffers"};
    const std::pair<Strings, const char*> cases[] = {
        {{"buffers"}, "glVertexAttribPointer with no VAO"},
        {{"own-buffer"}, "buffer name not from glGenBuffers"},
        {{"own-indexed-buffer"}, "buffer name not from glGenBuffers"},
        {{"own-texture"}, "texture name not from glGenTextures"},
        {{"deleted-texture"}, "texture name not from glGenTextures"},
        {{"unshared-texture"}, "texture name not from glGenTextures"},
        {{"own-framebuffer"}, "framebuffer name not from glGenFramebuffers"},
        {{"own-renderbuffer"}, "renderbuffer name not from glGenRenderbuffers"},
        {{"own-query"}, "query name not from glGenQueries"},
        {{"wide-line"}, "wide lines"},
        {{"border"}, "texture border"},
        {{"program", "vao", "client-draw"}, "client-side vertex array"},
        {ready + Strings{"indirect"}, "client-side indirect draw"},
        {{"shared-texture", "created-names"}, nullptr},
        {ready + Strings{"draw", "wireframe", "map"}, nullptr}};
    for (const auto& [scenes, finding] : cases)
    {
        SCOPED_TRACE(testing::PrintToString(scenes));
        CCheck check(Strings{SCENES, "compat"} + scenes);
        const std::string onCore =
            RunProcess(Strings{SCENES, "core"} + scenes + Strings{"describe"}, OFFSCREEN).out;
        EXPECT_THAT(onCore, StartsWith(finding ? "error 0x5" : "error 0,"));
        EXPECT_EQ(check.GetResult().status, finding ? 3 : 0) << check.GetResult().out;
        EXPECT_TRUE(!finding || check.GetCounts("state").contains(finding)) << check.GetResult().out;
    }
}

// Core Profile raises no error here: it only fails to draw.
TEST(PortcheckDifferential, AProgramWithNoVertexShader)
{
    const Strings scenes = {"fragment-alone", "vao", "buffers", "draw", "describe"};
    EXPECT_THAT(RunProcess(Strings{SCENES, "core"} + scenes, OFFSCREEN).out, HasSubstr("blank"));
    CCheck check(Strings{SCENES, "compat"} + scenes);
    EXPECT_THAT(check.GetResult().out, StartsWith("error 0, drawn"));
    EXPECT_EQ(check.GetCounts(), (Counts{{"program with no vertex shader", 1}}));
}
