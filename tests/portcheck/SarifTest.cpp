#include "Check.h"
#include "portcheck/report/Writers.h"

#include <random>

namespace
{
portcheck::SFinding MakeFinding(const char* name, const std::vector<portcheck::SSite>& sites)
{
    return {portcheck::Kind::Function, name, chapter3::FindAdvice("immediate-mode"), sites};
}

Strings QueryLog(const std::string& log, const std::string& filter)
{
    const CTempFolder folder;
    return SplitLines(
        RunProcess({"jq", "--raw-output", ".runs[0] | " + filter, folder.Write("log", log)}).out);
}
} // namespace

TEST(PortcheckSarif, ASiteWithNoPlaceIsLaidAtTheScript)
{
    const portcheck::SReport report = {
        .findings = {MakeFinding("glEnd", {{}, {.module = "/top/game", .offset = 9}})}};
    const portcheck::SSarifLog log = FormatAsSarif(report, "/top", {"python3", "-u", "src/game.py"});
    EXPECT_THAT(
        QueryLog(log.text,
                 ".results[].locations[0].physicalLocation | .artifactLocation.uri, .region.startLine"),
        ElementsAre("src/game.py", "1", "game", "1"));
    EXPECT_THAT(log.text, HasSubstr("glEnd, at an unknown line"));
    EXPECT_EQ(log.omission, "");
}

TEST(PortcheckSarif, KeepsEveryFindingWithin25000Results)
{
    const portcheck::SSite site = {.file = "a.c", .line = 1};
    const portcheck::SReport report = {
        .findings = {MakeFinding("glVertex2f", std::vector(30'000, site)), MakeFinding("glEnd", {site})}};
    EXPECT_THAT(QueryLog(FormatAsSarif(report, "/", {}).text,
                         "(.results | length, .[-1].message.text), "
                         ".invocations[0].toolExecutionNotifications[].message.text"),
                ElementsAre("25000", StartsWith("glEnd"), HasSubstr("leaves out 5001 sites")));
}

TEST(PortcheckSarif, StaysUnder10MegabytesCompressed)
{
    std::minstd_rand random(1);
    std::vector<portcheck::SSite> sites(4000, {.file = "a.c", .line = 1, .note = std::string(4000, ' ')});
    for (portcheck::SSite& site : sites)
    {
        std::generate(site.note.begin(), site.note.end(), [&] { return char(' ' + random() % 95); });
    }
    const CTempFolder folder;
    const portcheck::SSarifLog log =
        portcheck::FormatAsSarif({.findings = {MakeFinding("glEnd", sites)}}, "/", {});
    EXPECT_LT(RunProcess({"gzip", "-1", "--stdout", folder.Write("log", log.text)}).out.size(), 10'000'000U);
    EXPECT_THAT(log.omission, HasSubstr("leaves out"));
}
