#include "Check.h"

TEST(PortcheckCommandLine, WrongUsageExitsWith2AndNamesTheCause)
{
    const std::pair<Strings, std::string> cases[] = {
        {{}, "no program"},
        {{"--frames", "3", "--"}, "no program"},
        {{"--frames"}, "--frames needs a value"},
        {{"--json", "--", "true"}, "--json needs a value"},
        {{"--frames", "0", "true"}, "not '0'"},
        {{"--frames", "-1", "true"}, "not '-1'"},
        {{"--frames=2x", "true"}, "not '2x'"},
        {{"--frames", "99999999999999999999", "true"}, "not '99999999999999999999'"},
        {{"--seconds", "0", "true"}, "not '0'"},
        {{"--seconds", "1,5", "true"}, "not '1,5'"},
        {{"--target", "vulkan", "true"}, "not 'vulkan'"},
        {{"--by", "size", "true"}, "not 'size'"},
        {{"--define", "A B", "--convert", "a", "--out", "b"}, "not 'A B'"},
        {{"--define", "A", "true"}, "--define needs --convert"},
        {{"--source", ".", "--compare", "a"}, "need a program"},
        {{"--tolerance", "3", "true"}, "--tolerance needs --compare"},
        {{"--%s%n", "true"}, "unknown option '--%s%n'"}};
    for (const auto& [arguments, cause] : cases)
    {
        const SProcessResult result = RunProcess(Strings{PORTCHECK} + arguments);
        EXPECT_EQ(result.status, 2) << cause;
        EXPECT_THAT(result.err, HasSubstr(cause));
        EXPECT_EQ(result.out, "");
    }
}

TEST(PortcheckCommandLine, HelpAndVersionGoToStdout)
{
    for (const auto& [option, start] :
         {std::pair{"--help", "Usage: portcheck [--frames N]"}, {"--version", "portcheck "}})
    {
        const SProcessResult result = RunProcess({PORTCHECK, option});
        EXPECT_EQ(result.status, 0);
        EXPECT_THAT(result.out, StartsWith(start));
    }
}

TEST(PortcheckCommandLine, ArgumentsReachTheProgramAsTyped)
{
    CCheck check({"--", "printf", "[%s]", "$HOME; *", "--frames", ""});
    EXPECT_EQ(check.GetResult().out, "[$HOME; *][--frames][]");
}

TEST(PortcheckCommandLine, AProgramThatCannotRunExitsWith1)
{
    CCheck check({"--", "/no/such \"%s\" program"});
    const std::string message = "cannot run '/no/such \"%s\" program': No such file or directory";
    EXPECT_EQ(check.GetResult().status, 1);
    EXPECT_THAT(check.GetResult().err, HasSubstr(message));
    EXPECT_THAT(check.Query(".error"), ElementsAre(message));
}

TEST(PortcheckCommandLine, NoUseOfOpenGLIsNeverClean)
{
    const std::pair<Strings, std::string> cases[] = {
        {{"true"}, "no use of OpenGL was seen"},
        {{SCENES, "none", "version"}, "no use of OpenGL was seen"}, // a call, but no context
        {{"/sbin/ldconfig", "--version"}, "Is it static"}};
    for (const auto& [command, cause] : cases)
    {
        const SProcessResult result = CCheck(command).GetResult();
        EXPECT_EQ(result.status, 1) << command[0];
        EXPECT_THAT(result.err, HasSubstr(cause));
        EXPECT_THAT(result.out, Not(HasSubstr("No removed feature")));
    }
}

TEST(PortcheckCommandLine, ABadJsonPathFailsBeforeTheProgramRuns)
{
    const CTempFolder folder;
    const SProcessResult result = RunProcess({PORTCHECK, "--json", folder / "missing/a.json", "echo", "ran"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("missing/a.json': No such file or directory"));
    EXPECT_EQ(result.out, "");
}

TEST(PortcheckCommandLine, AFullDiskIsAFailure)
{
    const SProcessResult result = RunProcess({PORTCHECK, "--json", "/dev/full", SCENES, "core"}, OFFSCREEN);
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("No space left"));
}

TEST(PortcheckCommandLine, JsonOnStdoutIsAlone)
{
    const CTempFolder folder;
    const SProcessResult result =
        RunProcess({PORTCHECK, "--json", "-", SCENES, "compat", "matrix", "describe"}, OFFSCREEN);
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.err, HasSubstr("pixels"));
    const SProcessResult names = RunProcess({"jq", ".findings[].name", folder.Write("out", result.out)});
    EXPECT_EQ(names.status, 0);
    EXPECT_EQ(names.out, "\"glMatrixMode\"\n");
}

TEST(PortcheckCommandLine, WorksWhenInstalledInAFolderThatLdPreloadCannotName)
{
    const CTempFolder folder;
    const std::string prefix = folder / "my tools:1";
    ASSERT_EQ(
        RunProcess({CMAKE_PROGRAM, "--install", PORTCHECK_BUILD_DIR, "--prefix", prefix}, {"DESTDIR"}).status,
        0);
    const SProcessResult result =
        RunProcess({prefix + "/bin/portcheck", SCENES, "compat", "matrix"}, OFFSCREEN);
    EXPECT_EQ(result.status, 3) << result.err;
    EXPECT_THAT(result.out, HasSubstr("glMatrixMode"));
}

TEST(PortcheckCommandLine, AMissingLibraryIsNamed)
{
    const CTempFolder folder;
    std::filesystem::copy_file(PORTCHECK, folder / "portcheck");
    const SProcessResult result = RunProcess({folder / "portcheck", "true"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("libportcheck_preload.so; the installation is incomplete"));
}
