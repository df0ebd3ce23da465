#include <gmock/gmock.h>
#include <libchapter3/shader/ShaderText.h>
#include <map>

using namespace chapter3;

namespace
{
std::string Assemble(const std::string& content, const SGlslDialect& dialect = {})
{
    return CShaderText({"a.frag", content}, dialect).GetText();
}
} // namespace

TEST(ShaderText, GetsTheVersionOfTheContextUnlessItsOwnCompiles)
{
    EXPECT_EQ(Assemble("x"), "#version 150\nx\n");
    EXPECT_EQ(Assemble("#version 330\nx", {150, 450}), "#version 330\n\nx\n");
    EXPECT_EQ(Assemble("#version 330\nx", {140, 140}), "#version 140\n\nx\n");
    EXPECT_EQ(Assemble("#version 300 es\nx", {150, 450}), "#version 150\n\nx\n");
    EXPECT_EQ(Assemble("/*\n#version 120 */\nx"), "#version 150\n\n\nx\n");
}

TEST(ShaderText, SaysWhenItLowersTheVersion)
{
    const SShaderFile file{"a.frag", "\n#version 330 core\nx"};
    EXPECT_EQ(CShaderText(file, {140, 150}).GetWarning(),
              "warning: a.frag:2 asks for #version 330, and this driver ends at 150; compiling it as 140");
    EXPECT_EQ(CShaderText(file, {150, 330}).GetWarning(), "");
}

TEST(ShaderText, PutsThePrecisionOfEsAfterExtensions)
{
    EXPECT_THAT(Assemble("#ifdef A\n#extension A : enable\n#endif\nx", {300, 300, true}),
                testing::MatchesRegex("#version 300 es\n#ifdef A\n.*#endif\nprecision highp float;.*\nx\n"));
}

TEST(ShaderText, TranslatesEachVendorsLogThroughIncludes)
{
    const auto include = [](const std::string& name) {
        return SShaderFile{name, "one\n#include \"b\"\nthree"};
    };
    // Version, define, a:1, b:1, b:3, a:3.
    const CShaderText text({"a", "first\n#include \"b\"\nlast"}, {}, {{"X 1"}, include});
    EXPECT_EQ(text.GetText(), "#version 150\n#define X 1\nfirst\none\nthree\nlast\n");
    EXPECT_EQ(text.TranslateLog("0:5(12): error: x"), "\nb:3: error: x");
    EXPECT_EQ(text.TranslateLog("0(6) : error C1008"), "\na:3 : error C1008");
    EXPECT_EQ(text.TranslateLog("ERROR: 0:3: 'x'\nno place"), "\nERROR: a:1: 'x'\nno place");
}

TEST(ShaderText, NamesTheLineOfWhatNoDriverWouldExplain)
{
    EXPECT_THAT([] { Assemble("\nx = 1 – 2;"); },
                testing::ThrowsMessage<CShaderError>(testing::StartsWith("a.frag:2: a character")));
    EXPECT_THAT([] { Assemble("\n\n/* x"); },
                testing::ThrowsMessage<CShaderError>(testing::StartsWith("a.frag:3: this comment")));
}

namespace
{
// The text of real/a.frag among these files, without its version line.
std::string AssembleAmong(const std::string& content, const std::map<std::string, std::string>& files)
{
    const auto include = [&](const std::string& name) {
        const auto found = files.find(name);
        return found != files.end() ? SShaderFile{name, found->second} : throw CShaderError("no " + name);
    };
    const std::string text = CShaderText({"real/a.frag", content}, {}, {{}, include, "real"}).GetText();
    return text.substr(text.find('\n') + 1);
}
} // namespace

TEST(ShaderText, LooksForAnIncludeAtTheTopAndThenBesideItsFile)
{
    EXPECT_EQ(AssembleAmong("#include \"b\"", {{"b", "top"}, {"real/b", "beside"}}), "top\n");
    EXPECT_EQ(AssembleAmong("#include \"b\"", {{"real/b", "beside"}}), "beside\n");
    EXPECT_EQ(AssembleAmong("#include\"lib/b\"", {{"lib/b", "#include \"c\""}, {"lib/c", "deep"}}), "deep\n");
    EXPECT_EQ(AssembleAmong("#include \"../b\"\n#include \"./b\"\n#include \"b\"", {{"b", "once"}}),
              "once\n");
}

TEST(ShaderText, TakesAShaderOnceThatIncludesItselfThroughAnother)
{
    const std::string top = "#include \"b\"\nmain";
    EXPECT_EQ(AssembleAmong(top, {{"b", "#include \"real/a.frag\"\nhelper"}, {"real/a.frag", top}}),
              "helper\nmain\n");
}

TEST(ShaderText, NamesWhoAskedForAMissingInclude)
{
    EXPECT_THAT(
        [] {
            AssembleAmong("#include \"b\"", {{"b", "\n#include \"gone\""}});
        },
        testing::ThrowsMessage<CShaderError>("b:2: cannot include \"gone\": no gone"));
}

TEST(ShaderText, RefusesIncludesThatMultiplyWithoutEnd)
{
    std::map<std::string, std::string> files = {{"40", ""}};
    for (int i = 0; i < 40; ++i)
    {
        const std::string next = "#include \"" + std::to_string(i + 1) + "\"\n";
        files[std::to_string(i)] =
            std::string("#if A\n").append(next).append("#else\n").append(next).append("#endif");
    }
    EXPECT_THAT([&] { AssembleAmong("#include \"0\"", files); },
                testing::ThrowsMessage<CShaderError>(testing::HasSubstr("more than 200000 lines")));
}
