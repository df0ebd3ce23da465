#include "Workshop.h"

#include <csignal>

namespace
{
namespace fs = std::filesystem;

// These have no header to compile, so they are quick.
const std::string BAD_SYNTAX = "int main()\n{\n    return missing;\n}\n";

std::string MakeProgram(const std::string& body)
{
    return "#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\nint main() { " + body + " }\n";
}

std::string MakeWorkshop(const CTempFolder& folder)
{
    std::string path = folder / "Земля 1";
    EXPECT_EQ(RunWorkshop({"new", path}).status, 0);
    return path;
}
} // namespace

TEST(WorkshopCommands, AStudentGoesFromTheStarterToTheNextTask)
{
    const CTempFolder folder;
    const std::string path = MakeWorkshop(folder);
    EXPECT_EQ(CountIn(Slurp(path + "/TASKS.md"), "\n## Task "), 7);
    CProcess watch({WORKSHOP, "watch", path}, PLAIN);
    const auto shows = [&](int verdicts) {
        return Eventually([&] { return CountIn(watch.GetOut(), "Waiting for") == verdicts; });
    };
    ASSERT_TRUE(shows(1));
    EXPECT_THAT(watch.GetOut(), AllOf(HasSubstr("Task 0: Shaders"), Not(HasSubstr("passed"))));

    // Saved by a rename, as Windows PowerShell writes: UTF-16, with CR LF. The header is not the check's.
    std::string wide = "\xFF\xFE";
    for (const char letter : GetSolution(0))
    {
        wide += letter == '\n' ? std::string("\r\0\n\0", 4) : std::string{letter, '\0'};
    }
    fs::remove(path + "/workshop.h");
    fs::rename(folder.Write("saved", wide), path + "/earth.cpp");
    ASSERT_TRUE(shows(2));
    EXPECT_THAT(watch.GetOut(), AllOf(HasSubstr("passed   0  Shaders"), HasSubstr("Task 1: Matrices")));
    watch.Signal(SIGINT);
    EXPECT_EQ(watch.Wait().status, 3);
    EXPECT_EQ(Slurp(path + "/earth.cpp"), wide);

    // A file that is broken keeps its task.
    fs::rename(folder.Write("saved", BAD_SYNTAX), path + "/earth.cpp");
    for (const std::string number : {"1", "2", "3"})
    {
        EXPECT_THAT(RunWorkshop({"hint", path}).out,
                    AllOf(StartsWith("Task 1: Matrices\n"), HasSubstr("Hint " + number + " of 3"),
                          HasSubstr("earth.cpp:3:")));
    }
    EXPECT_THAT(RunWorkshop({"hint", path}).out, AllOf(HasSubstr("Hint 1"), HasSubstr("solution 1")));
    EXPECT_THAT(RunWorkshop({"hint", path, "--task", "6"}).out,
                AllOf(StartsWith("Task 6"), HasSubstr("Hint 1")));
}

TEST(WorkshopCommands, NoFileOfTheStudentsIsReplaced)
{
    for (const std::string name : {"earth.cpp", "CMakeLists.txt", "moon.bmp"})
    {
        const CTempFolder folder;
        const std::string mine = folder.Write(name, "mine");
        const SProcessResult result = RunWorkshop({"new", folder.GetPath()});
        EXPECT_EQ(result.status, 1);
        EXPECT_THAT(result.err, HasSubstr(name));
        EXPECT_EQ(RunWorkshop({"check", folder.GetPath(), "--json", mine}).status, 1);
        EXPECT_EQ(Slurp(mine), "mine");
        EXPECT_EQ(folder.CountFiles(), 1);
    }
}

TEST(WorkshopCommands, MarkingOutlivesEverySubmission)
{
    const CTempFolder folder;
    fs::create_directory(folder / "empty");
    fs::create_directory(folder / "later");
    folder.Write("later/workshop.json", "{\"version\": 2}");
    folder.Write("=1+1", BAD_SYNTAX);
    folder.Write("007", MakeProgram("abort();"));
    folder.Write("a \"b\",\nc", MakeProgram("for (;;) puts(\"again\");"));
    folder.Write("Mar1", MakeProgram("pause();"));
    folder.Write("-quits", MakeProgram(""));
    const SProcessResult result = RunWorkshop(
        {"mark", "=1+1", "007", "a \"b\",\nc", "Mar1", "-quits", "empty", "later"}, {}, folder.GetPath());
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.out,
                StartsWith("submission,passed,task0,task1,task2,task3,task4,task5,task6,reason\n"));
    EXPECT_EQ(CountIn(result.out, "\n"), 8);
    for (const Strings& row : {Strings{"./=1+1", "earth.cpp:3: The file does not build"},
                               {"./007", "The program was ended by signal"},
                               {"a \"\"b\"\", c", "The program printed too much"},
                               {"./Mar1", "The program took too long"},
                               {"./-quits", "The program showed 0 of the 4 views"},
                               {"empty", "It cannot be read: there is no 'empty/earth.cpp'"},
                               {"later", "It cannot be read: 'later/workshop.json' is of version 2"}})
    {
        EXPECT_THAT(result.out, HasSubstr("\n\"" + row[0] + "\"," + NONE_PASSED + '"' + row[1]));
    }
    EXPECT_FALSE(fs::exists(folder / "workshop-output")) << "marking leaves no trace";
}

TEST(WorkshopCommands, WhatTheSystemLacksIsNotHeldAgainstTheStudent)
{
    const CTempFolder folder;
    const std::string file = folder.Write("earth.cpp", MakeProgram(""));
    const std::vector<Strings> cases = {{"PATH=" + folder.GetPath(), "no C++ compiler"},
                                        {"CXX=no-such-compiler", "no-such-compiler"},
                                        {"CXXFLAGS=-nostdinc", "even the starter does not build"},
                                        {"MESA_GL_VERSION_OVERRIDE=1.5", "OpenGL does not work here"}};
    for (const Strings& row : cases)
    {
        const SProcessResult result = RunWorkshop({"mark", file}, {row[0]});
        EXPECT_EQ(result.status, 1);
        EXPECT_EQ(result.out, "");
        EXPECT_THAT(result.err, AllOf(HasSubstr(row[1]), HasSubstr("apt install g++ libsdl2-dev")));
    }
}

TEST(WorkshopCommands, WrongUsageIsNamed)
{
    const CTempFolder folder;
    for (const Strings& arguments : {Strings{"grade"},
                                     {"new"},
                                     {"mark"},
                                     {"solution", "7"},
                                     {"check", "--json"},
                                     {"hint", "--json"},
                                     {"check", "a", "b"}})
    {
        const SProcessResult result = RunWorkshop(arguments, {}, folder.GetPath());
        EXPECT_EQ(result.status, 2);
        EXPECT_THAT(result.err, HasSubstr(arguments.back()));
    }
    EXPECT_THAT(RunWorkshop({"check"}, {}, folder.GetPath()).err, HasSubstr("no earth.cpp"));
    EXPECT_THAT(GetSolution(3), Not(HasSubstr("[listing")));
}
