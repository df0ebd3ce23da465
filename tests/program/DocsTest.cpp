#include "Common.h"

#include <libchapter3/debug/AdviceTable.h>
#include <regex>

namespace
{
SProcessResult CheckDocs(const Strings& pages = {})
{
    return RunProcess(Strings{SOURCE_DIR "/scripts/update-docs", "--check", "--bin", BIN_DIR} + pages);
}
} // namespace

TEST(Docs, ListingsLinksAndCommandsAreTrue)
{
    const SProcessResult result = CheckDocs();
    EXPECT_EQ(result.status, 0) << result.err;
}

TEST(Docs, EachKindOfDriftIsCaught)
{
    const std::vector<Strings> cases = {
        {"<!-- listing shaders/classic.vert whole -->\n```glsl\nold\n```\n", "drifted"},
        {"<!-- listing shaders/classic.vert since shaders/classic.vert -->\n", "does not differ"},
        {"<!-- listing shaders/classic.vert gone -->\n", "no listing gone"},
        {"[text](gone.md)\n", "no file"},
        {"# Here\n[text](#there)\n", "no heading"},
        {"```console\n$ lesson_17 --list-steps  # exit status 3\n```\n", "exit status 0, not 3"},
        {"```console\n$ lesson_17 --list-steps\nNo steps\n```\n", "drifted"},
    };
    const CTempFolder folder;
    for (const Strings& row : cases)
    {
        ExpectFailure(CheckDocs({folder.Write("page.md", row[0])}), 1, {row[1]});
    }
}

TEST(Docs, TheTutorialHasEachSectionThatAHintNames)
{
    const std::string tutorial = Slurp(SOURCE_DIR "/docs/tutorial.md");
    for (const chapter3::SAdvice& advice : chapter3::ADVICE)
    {
        EXPECT_NE(tutorial.find("\n## " + std::string(advice.topic) + "\n"), std::string::npos) << advice.id;
    }
}

TEST(Docs, TheManualHasEachOption)
{
    const std::string manual = Slurp(SOURCE_DIR "/docs/command-line.md");
    const std::string help = RunLesson({"--help"}).out;
    const std::regex option("\n  (--[a-z-]+)");
    int count = 0;
    for (std::sregex_iterator match(help.begin(), help.end(), option); match != std::sregex_iterator();
         ++match)
    {
        EXPECT_NE(manual.find('`' + match->str(1)), std::string::npos) << match->str(1);
        ++count;
    }
    EXPECT_GT(count, 20);
}
