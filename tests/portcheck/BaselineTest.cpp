#include "portcheck/report/Baseline.h"
#include "Check.h"
#include "portcheck/report/Writers.h"

#include <fstream>
#include <sstream>

namespace
{
using portcheck::SSite;

portcheck::SReport MakeReport(const std::vector<SSite>& sites)
{
    return {
        .findings = {{portcheck::Kind::Function, "glBegin", chapter3::FindAdvice("immediate-mode"), sites}}};
}

Strings ListNewSites(const std::vector<SSite>& before, const std::vector<SSite>& now)
{
    portcheck::SReport report = MakeReport(now);
    std::istringstream json(FormatAsJson(MakeReport(before)));
    portcheck::CBaseline(json).LeaveOutOf(report);
    Strings places;
    for (const portcheck::SFinding& finding : report.findings)
    {
        for (const SSite& site : finding.sites)
        {
            places.push_back(site.Describe());
        }
    }
    return places;
}

SSite At(const char* file, int line, const char* code)
{
    return {.file = file, .line = line, .code = code};
}
} // namespace

TEST(PortcheckBaseline, SurvivesLinesAndCheckoutsThatMoveAndStillNamesTheNewLine)
{
    const std::vector before = {At("/a/src/x.c", 10, "one"), At("/a/src/x.c", 20, "two")};
    EXPECT_THAT(ListNewSites(before, {At("/b/src/x.c", 31, "two"), At("/b/src/x.c", 40, "one")}), IsEmpty());
    EXPECT_THAT(ListNewSites(before, {At("/a/src/x.c", 10, "edited"), At("/a/src/x.c", 20, "two")}),
                IsEmpty());
    EXPECT_THAT(ListNewSites(before, {At("/a/src/x.c", 10, "new"), At("/a/src/x.c", 20, "one"),
                                      At("/a/src/x.c", 30, "two")}),
                ElementsAre("/a/src/x.c:10"));
    EXPECT_THAT(ListNewSites(before, {At("/a/src/y.c", 10, "one")}), ElementsAre("/a/src/y.c:10"));
}

TEST(PortcheckBaseline, ANamesakeInAnotherFolderIsAnotherFile)
{
    const std::vector before = {At("./src/menu/draw.c", 10, "one")};
    EXPECT_THAT(ListNewSites(before, {At("src/hud/draw.c", 10, "one")}), testing::SizeIs(1));
    for (const char* path : {"src/menu/draw.c", "menu/draw.c", "/b/src/menu/draw.c", "C:\\src\\menu\\draw.c"})
    {
        EXPECT_THAT(ListNewSites(before, {At(path, 10, "one")}), IsEmpty()) << path;
    }
}

TEST(PortcheckBaseline, PairsThousandsOfNamesakesInAnotherCheckout)
{
    std::vector<SSite> before;
    std::vector<SSite> now;
    for (int i = 0; i < 10'000; ++i)
    {
        // Each has its own number of sites, so a wrong pairing shows.
        for (int line = 1; line <= 1 + i % 3; ++line)
        {
            before.push_back(At(("/old/" + std::to_string(i) + "/src/main.c").c_str(), line, "one"));
            now.push_back(At(("/new/place/" + std::to_string(i) + "/src/main.c").c_str(), line, "one"));
        }
    }
    now.push_back(At("/new/place/77/src/main.c", 9, "two"));
    EXPECT_THAT(ListNewSites(before, now), ElementsAre("/new/place/77/src/main.c:9"));
}

TEST(PortcheckBaseline, MayBeInUtf16OrHaveItsKeysSorted)
{
    const CTempFolder folder;
    folder.Write("é.c", "void f() { glEnd(); }");
    const Strings scan = {PORTCHECK, "--source", "."};
    ASSERT_EQ(RunProcess(scan + Strings{"--json", "a.json"}, {}, folder / "").status, 3);
    for (const Strings& change :
         {Strings{"iconv", "-f", "UTF-8", "-t", "UTF-16"}, Strings{"jq", "--sort-keys", "."}})
    {
        folder.Write("b.json", RunProcess(change + Strings{folder / "a.json"}).out);
        EXPECT_THAT(RunProcess(scan + Strings{"--baseline", "b.json"}, {}, folder / "").out,
                    HasSubstr("No new finding"));
    }
}

// Commit 62bef6c wrote this one, from a scan of that file.
TEST(PortcheckBaseline, TakesAStoredReportOfVersion2Whole)
{
    const CTempFolder folder;
    const std::string source = "\n\n" + Slurp(STORED_DIR "/portcheck-2.c");
    const std::string baseline = STORED_DIR "/portcheck-2.json";
    const Strings command = {PORTCHECK, "--source", "portcheck-2.c", "--baseline", baseline};
    folder.Write("portcheck-2.c", source);
    EXPECT_THAT(RunProcess(command, {}, folder / "").out,
                HasSubstr("No new finding. The baseline has 11 other sites."));
    folder.Write("portcheck-2.c", "void g() { glEnd(); }" + source);
    EXPECT_THAT(RunProcess(command, {}, folder / "").out, HasSubstr("portcheck-2.c:1: glEnd"));
}

TEST(PortcheckBaseline, FailsARunOnNewFindingsAlone)
{
    const CTempFolder folder;
    const std::string baseline = folder / "baseline.json";
    ASSERT_EQ(
        RunProcess({PORTCHECK, "--json", baseline, SCENES, "compat", "immediate", "glu"}, OFFSCREEN).status,
        3);

    const SProcessResult same =
        CCheck({"--baseline", baseline, SCENES, "compat", "glu", "immediate"}).GetResult();
    EXPECT_EQ(same.status, 0);
    EXPECT_THAT(same.out, HasSubstr("No new finding"));

    CCheck more({"--baseline", baseline, SCENES, "compat", "immediate", "matrix", "lists"});
    EXPECT_EQ(more.GetResult().status, 3);
    EXPECT_THAT(
        more.Query(".findings[] | select(.name == \"glBegin\" or .name == \"glMatrixMode\") | .sites[].line"),
        testing::SizeIs(2));
    EXPECT_FALSE(more.GetCounts().contains("glColor3f"));
}

// Version 1.0.0 wrote this one, for these scenes. It has every kind of finding, and one site for each.
TEST(PortcheckBaseline, TakesAStoredReportOfVersion1Whole)
{
    const Strings command = {SCENES,        "compat", "immediate", "legacy-program",
                             "client-draw", "quads",  "wide-line"};
    const Strings baseline = {"--baseline", STORED_DIR "/portcheck-1.json"};
    const Strings stored = SplitLines(RunProcess({"jq", "-r", ".findings[].name", baseline[1]}).out);
    ASSERT_GT(stored.size(), 10U);
    EXPECT_THAT(CCheck(command).Query(".findings[].name"), testing::IsSupersetOf(stored));
    EXPECT_EQ(CCheck(baseline + command + Strings{"matrix"}).GetCounts(), (Counts{{"glMatrixMode", 1}}));
}

TEST(PortcheckBaseline, ABadOneIsRefusedBeforeTheProgramRuns)
{
    const CTempFolder folder;
    for (const std::string& text :
         Strings{"", "{}", "{\"findings\": [{}]}", "{\"findings\": [", "{\"findings\": [1]}",
                 R"({"findings": [{"name": "a", "sites": [1]}]})", std::string(99999, '[')})
    {
        const SProcessResult result =
            RunProcess({PORTCHECK, "--baseline", folder.Write("b", text), "echo", "ran"});
        EXPECT_EQ(result.status, 1);
        EXPECT_THAT(result.err, HasSubstr("not a JSON report of portcheck"));
        EXPECT_EQ(result.out, "");
    }
    const std::string path = folder.Write("b", "{\"findings\": []}");
    EXPECT_EQ(RunProcess({PORTCHECK, "--baseline", path, "--json", path, "true"}).status, 2);
    EXPECT_EQ(Slurp(path), "{\"findings\": []}");
}
