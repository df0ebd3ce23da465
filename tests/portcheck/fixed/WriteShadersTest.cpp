#include "tests/portcheck/Check.h"
#include "tests/support/Text.h"

namespace
{
Strings Write(const std::string& folder, const std::string& scene)
{
    return {"--write-shaders", folder, "--", FIXED_SCENES, scene};
}

const std::string STATES = R"jq(.states[] | "\(.draws): \(.switches | join(" "))")jq";
const std::string UNIFORMS = ".states[].uniforms | tojson";

std::string GetSceneLine(const std::string& text)
{
    return std::to_string(FindLine(Slurp(FIXED_SCENES_SOURCE), text));
}

std::string ReadPair(const std::string& folder)
{
    return Slurp(folder + "/fixed.vert") + Slurp(folder + "/fixed.frag");
}
} // namespace

TEST(WriteShaders, BuildsInWhatNeverChangedAndLeavesOutWhatWasNeverUsed)
{
    const CTempFolder out;
    CCheck check(Write(out.GetPath(), "plain"));
    EXPECT_THAT(check.Query(STATES), ElementsAre("2: "));
    EXPECT_THAT(check.Query(UNIFORMS), ElementsAre("{}"));
    EXPECT_THAT(check.Query(".states[].sites[].line"), ElementsAre(GetSceneLine("// a tile")));
    EXPECT_THAT(check.Query(".supply[].name"),
                testing::UnorderedElementsAre("a_Vertex", "a_Color", "u_ModelViewProjectionMatrix"));
    EXPECT_THAT(ReadPair(out / "legacy"), Not(testing::ContainsRegex("uniform|Light|Fog|normal|texture")));
    EXPECT_THAT(Slurp(out / "legacy/fixed.vert"), StartsWith("#version 120\n"));
    EXPECT_THAT(Slurp(out / "fixed.vert"), StartsWith("#version 150"));
}

TEST(WriteShaders, FollowsPopAttribAndListsTheValuesWithTheirDefaults)
{
    const CTempFolder out;
    CCheck check(Write(out.GetPath(), "lit"));
    EXPECT_THAT(check.Query(STATES), ElementsAre("2: GL_LIGHTING GL_LIGHT0", "1: "));
    EXPECT_THAT(check.Query(UNIFORMS), ElementsAre(R"({"u_Lighting":1})", R"({"u_Lighting":0})"));
    // The first values are those of tables 2.10 and 6.11 of the specification.
    EXPECT_THAT(check.Query(R"jq(.supply[] | select(.seen != []) | "\(.name) \(.seen | join(" "))")jq"),
                ElementsAre("u_FrontMaterial.ambient vec4(0.2, 0.2, 0.2, 1)",
                            "u_FrontMaterial.diffuse vec4(0.8, 0.8, 0.8, 1) vec4(1, 0.5, 0, 1)",
                            "u_LightModel.ambient vec4(0.2, 0.2, 0.2, 1)",
                            "u_LightSource[0].ambient vec4(0, 0, 0, 1)",
                            "u_LightSource[0].diffuse vec4(1, 1, 1, 1)",
                            "u_LightSource[0].position vec4(0, 0, 1, 0)"));
    EXPECT_THAT(check.GetResult().out,
                HasSubstr("State 1, 2 draws\n    GL_LIGHTING, GL_LIGHT0\n    u_Lighting = 1\n"));
    EXPECT_THAT(Slurp(out / "supply.txt"),
                testing::ContainsRegex("u_LightModel.ambient: replaces glLightModel[^\n]*Seen: vec4.0.2,"));
    EXPECT_THAT(ReadPair(out / "legacy"), Not(testing::ContainsRegex("specular|spot|Attenuation|emission")));
}

TEST(WriteShaders, SeesTheStatesInsideDisplayListsAndChangesNothing)
{
    const CTempFolder out;
    CCheck check(Write(out.GetPath(), "lists"));
    EXPECT_THAT(check.Query(STATES),
                ElementsAre("1: ", "2: GL_LIGHTING GL_LIGHT0",
                            "2: GL_FOG GL_FOG_MODE=GL_EXP GL_FOG_COORD_SRC=GL_FRAGMENT_DEPTH"));
    EXPECT_THAT(check.Query(".states[1].sites[].line"), ElementsAre(GetSceneLine("// the outer list")));
    const std::string alone = RunProcess({FIXED_SCENES, "lists"}, OFFSCREEN).out;
    EXPECT_THAT(alone, StartsWith("lists 0 1\nerror 0x501, drawn"));
    EXPECT_THAT(check.GetResult().out, StartsWith(alone));
    EXPECT_EQ(check.GetCounts(), CCheck({"--", FIXED_SCENES, "lists"}).GetCounts());
}

TEST(WriteShaders, TheLegacyPairDrawsAnUnchangedProgramsPicture)
{
    const CTempFolder out;
    CCheck check(Write(out.GetPath(), "lists"));
    const auto bind = [&](const std::string& uniforms) {
        std::string lines;
        for (const std::string& line :
             check.Query(R"jq(.states[] | (.switches | map(. + " ") | join("")) + "\t" + )jq" + uniforms))
        {
            lines += line + "\n";
        }
        out.Write("states.txt", lines);
        const Strings binder = {"env", "BINDER_FOLDER=" + out.GetPath(),           "sh",
                                "-c",  R"(LD_PRELOAD="$LD_PRELOAD:$0" exec "$@")", BINDER};
        CCheck bound(Strings{"--write-shaders", out / "again", "--"} + binder +
                     Strings{FIXED_SCENES, "lists"});
        return SplitLines(bound.GetResult().out).at(1);
    };
    const std::string picture = SplitLines(check.GetResult().out).at(1);
    EXPECT_EQ(bind(R"jq((.uniforms | to_entries | map("\(.key) \(.value)") | join(" ")))jq"), picture);
    EXPECT_NE(bind(R"("")"), picture) << "the switches make no difference";
}

TEST(WriteShaders, CountsAnIncompleteTextureAsNone)
{
    const CTempFolder out;
    CCheck check(Write(out.GetPath(), "incomplete"));
    EXPECT_THAT(check.Query(UNIFORMS),
                ElementsAre(R"({"u_Texture0Enabled":0})", R"({"u_Texture0Enabled":1})"));
    EXPECT_THAT(check.Query(".not_replaced[].name"), ElementsAre(HasSubstr("incomplete texture")));
}

TEST(WriteShaders, NamesWhatItCannotReplace)
{
    const CTempFolder out;
    CCheck check(Write(out.GetPath(), "leftovers"));
    EXPECT_THAT(check.Query(".not_replaced[] | select(.remedy != \"\" and .sites[0].line > 0) | .name"),
                ElementsAre("Line stipple", "Polygon stipple", StartsWith("Bitmaps"), "Selection mode",
                            StartsWith("glMaterial between")));
    EXPECT_THAT(check.Query(STATES), ElementsAre("3: "));
}

TEST(WriteShaders, WritesNothingIfTheProgramHasItsOwn)
{
    const CTempFolder out;
    CCheck check(Write(out.GetPath(), "half"));
    EXPECT_THAT(check.Query(".states | length"), ElementsAre("0"));
    EXPECT_THAT(check.Query(".not_replaced[].name"), ElementsAre("A program with only one stage"));
    EXPECT_THAT(check.GetResult().out, HasSubstr("No shaders were written"));
    EXPECT_EQ(out.CountFiles(), 0);
}

TEST(WriteShaders, KeepsAnEditedResult)
{
    const CTempFolder out;
    CCheck(Write(out.GetPath(), "lit")).GetResult();
    const std::string written = Slurp(out / "legacy/fixed.frag");
    out.Write("legacy/fixed.frag", "mine");
    EXPECT_THAT(CCheck(Write(out.GetPath(), "lit")).GetResult().out, HasSubstr("fixed.frag.~1~"));
    EXPECT_EQ(Slurp(out / "legacy/fixed.frag.~1~"), "mine");
    EXPECT_EQ(Slurp(out / "legacy/fixed.frag"), written);
    EXPECT_FALSE(std::filesystem::exists(out / "fixed.vert.~1~"));
}

TEST(WriteShaders, RefusesAWrongFolderBeforeTheRun)
{
    const CTempFolder out;
    const SProcessResult result = CCheck(Write(out.Write("file", "mine"), "plain")).GetResult();
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("cannot make the folder"));
    EXPECT_THAT(result.out, Not(HasSubstr("pixels")));
    EXPECT_EQ(Slurp(out / "file"), "mine");
}

TEST(WriteShaders, ThousandsOfStatesGetABoundedReportAndAShortPair)
{
    const CTempFolder out;
    CCheck check(Write(out.GetPath(), "thousands"));
    EXPECT_THAT(check.Query(".state_count, (.states | length)"), ElementsAre("4096", "1000"));
    EXPECT_THAT(check.Query(R"(.supply[] | select(.had_others) | .name, (.seen | length))"),
                ElementsAre("u_FrontMaterial.diffuse", "4"));
    EXPECT_THAT(check.GetResult().out, HasSubstr("and 4066 more states"));
    EXPECT_LT(SplitLines(check.GetResult().out).size(), 400);
    EXPECT_LT(SplitLines(ReadPair(out / "legacy")).size(), 100);
}

TEST(WriteShaders, WithTheTutorialsExamplesMakesAWholePort)
{
    const CTempFolder out;
    CCheck before({"--write-shaders", out.GetPath(), "--", SMALL_PORT});
    const std::string picture = SplitLines(before.GetResult().out).at(0);
    EXPECT_THAT(picture, StartsWith("error 0, drawn"));
    const SProcessResult after = CCheck({"--", SMALL_PORT, out.GetPath()}).GetResult();
    EXPECT_EQ(after.status, 0) << after.out;
    EXPECT_EQ(SplitLines(after.out).at(0), picture);
}
