#include "Check.h"

#include <csignal>

class PortcheckReportFile : public testing::Test
{
protected:
    // The script gets portcheck as $0.
    SProcessResult RunScript(const std::string& script) const
    {
        return RunProcess({"sh", "-c", script, PORTCHECK}, OFFSCREEN, m_folder / "");
    }

    void ExpectNothingLost() const
    {
        EXPECT_EQ(Slurp(m_baseline), Slurp(STORED_DIR "/portcheck-2.json"));
        EXPECT_EQ(RunScript("ls -A").out, "a.c\nold.json\n");
    }

    CTempFolder m_folder;
    std::string m_source = m_folder.Write("a.c", Slurp(STORED_DIR "/portcheck-2.c"));
    std::string m_baseline = m_folder.Write("old.json", Slurp(STORED_DIR "/portcheck-2.json"));
};

TEST_F(PortcheckReportFile, SurvivesAFailedWriteAndACheckWithNoVerdict)
{
    for (const auto& [script, cause] :
         {std::pair("ulimit -f 1; \"$0\" --source a.c --json old.json", "File too large"),
          {"\"$0\" --source typo.c --json old.json", "is left as it was"},
          {"\"$0\" --json old.json -- ./typo", "is left as it was"}})
    {
        const SProcessResult result = RunScript(script);
        EXPECT_EQ(result.status, 1) << script;
        EXPECT_THAT(result.err, HasSubstr(cause));
        ExpectNothingLost();
    }
}

TEST_F(PortcheckReportFile, SurvivesTheDeathOfPortcheck)
{
    EXPECT_EQ(RunScript("exec \"$0\" --json old.json --sarif new.sarif sh -c 'kill -KILL $PPID'").status,
              128 + SIGKILL);
    ExpectNothingLost();
}

TEST_F(PortcheckReportFile, ACleanOneDoesNotOutliveItsVerdict)
{
    m_folder.Write("a.c", "int main() {}");
    EXPECT_THAT(RunScript("\"$0\" --source a.c --json r; \"$0\" --json r ./typo; jq .error r").out,
                HasSubstr("typo"));
}

TEST_F(PortcheckReportFile, GetsNoTextWhenStdoutIsClosed)
{
    const SProcessResult result = RunScript("\"$0\" --source a.c --json r >&-");
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("cannot write to stdout"));
    EXPECT_EQ(RunScript("jq --slurp length r").out, "1\n");
}

TEST_F(PortcheckReportFile, AnEditedShaderSurvivesAFailedConversion)
{
    const std::string edited = "// " + std::string(5000, 'x') + "\n";
    m_folder.Write("a.frag", edited + "void main() { gl_FragColor = vec4(1); }");
    std::filesystem::create_directory(m_folder / "new");
    m_folder.Write("new/a.frag", edited);
    EXPECT_EQ(RunScript("ulimit -f 1; \"$0\" --convert a.frag --out new").status, 1);
    EXPECT_EQ(RunScript("ls -A new").out, "a.frag\n");
    EXPECT_EQ(Slurp(m_folder / "new/a.frag"), edited);
}
