#include "Commands.h"
#include "Kit.h"
#include "Reference.h"

#include <algorithm>
#include <portcheck/system/Console.h>
#include <stdexcept>

using namespace tutor;

namespace
{
constexpr const char* HELP = R"(Usage: lesson_17_workshop COMMAND

You port a small program from legacy OpenGL to Core Profile in seven tasks, and this judges each.

  new DIR         Make a folder with the starter, earth.cpp, and the tasks
  check [DIR]     Build and judge the file. --json FILE also writes the verdict as JSON; - is stdout
  watch [DIR]     Do that at each save, until Ctrl-C
  hint [DIR]      Give the next hint for the first task that is left, or for that of --task N
  run [DIR]       Build the file, and show it in a window
  solution N      Print the whole file as it is after task N, from 0 to 6
  mark PATH...    Judge a class's folders or files, and print a row of CSV for each.
                  This RUNS THE STUDENTS' CODE, with your rights

DIR is the current folder unless you name one. CXX, CXXFLAGS and LDFLAGS choose the compiler.
Exit status: 0 done, 3 tasks are left (check and watch), 1 a failure, 2 wrong usage.
The manual is docs/workshop.md.
)";

class CUsageError : public std::runtime_error
{
public:
    using runtime_error::runtime_error;
};

int ParseTask(const std::string& number)
{
    if (number.size() != 1 || number[0] < '0' || number[0] >= '0' + TASK_COUNT)
    {
        throw CUsageError("there is no task '" + number + "'; they go from 0 to 6");
    }
    return number[0] - '0';
}

ExitStatus PrintSolution(const SInvocation& invocation)
{
    portcheck::Print(GetTask(ParseTask(invocation.paths[0])).solution);
    return Success;
}

struct SCommand
{
    std::string_view name;
    ExitStatus (*run)(const SInvocation&);
    const char* needs = nullptr; // if it has no default
};

constexpr SCommand COMMANDS[] = {{"new", New, "a folder to make"},
                                 {"check", Check},
                                 {"watch", Watch},
                                 {"hint", Hint},
                                 {"run", Run},
                                 {"solution", PrintSolution, "a task's number"},
                                 {"mark", Mark, "folders or files"}};

SInvocation Parse(const SCommand& command, const std::vector<std::string>& words)
{
    SInvocation invocation{.program = words[0]};
    bool areOptionsOver = false;
    for (size_t i = 2; i < words.size(); ++i)
    {
        const std::string& word = words[i];
        const std::string name = word.substr(0, word.find('='));
        const auto takeValue = [&] {
            std::string value = name != word         ? word.substr(name.size() + 1)
                                : ++i < words.size() ? words[i]
                                                     : "";
            if (value.empty())
            {
                throw CUsageError(name + " needs a value");
            }
            return value;
        };
        // A student's file may have any name.
        const bool isOption = command.run == Mark ? word.starts_with("--") : word.starts_with('-');
        if (areOptionsOver || !isOption)
        {
            invocation.paths.push_back(word);
        }
        else if (word == "--")
        {
            areOptionsOver = true;
        }
        else if (command.run == Check && name == "--json")
        {
            invocation.jsonPath = takeValue();
        }
        else if (command.run == Hint && name == "--task")
        {
            invocation.task = ParseTask(takeValue());
        }
        else
        {
            throw CUsageError(words[1] + " has no option '" + word + "'");
        }
    }
    if (invocation.paths.empty() && command.needs == nullptr)
    {
        invocation.paths = {"."};
    }
    if (invocation.paths.empty() || invocation.paths[0].empty())
    {
        throw CUsageError(words[1] + " needs " + (command.needs != nullptr ? command.needs : "a folder"));
    }
    if (invocation.paths.size() > 1 && command.run != Mark)
    {
        throw CUsageError(words[1] + " takes one argument, so '" + invocation.paths[1] + "' is one too many");
    }
    return invocation;
}

int Dispatch(const std::vector<std::string>& words)
{
    const std::string name = words.size() > 1 ? words[1] : "--help";
    const auto optionsEnd = std::ranges::find(words, "--");
    if (name == "--help" || name == "-h" || name == "help" || std::ranges::find(words, "--help") < optionsEnd)
    {
        portcheck::Print(HELP);
        return Success;
    }
    if (name == "--version")
    {
        portcheck::Print("lesson_17_workshop " LESSON17_VERSION "\n");
        return Success;
    }
    // How CExaminer has the right pictures drawn.
    if (name == "--draw-starter" || name == "--draw-last-solution")
    {
        return name == "--draw-starter" ? RunStarter() : RunLastSolution();
    }
    const SCommand* command = std::ranges::find(COMMANDS, name, &SCommand::name);
    if (command == std::end(COMMANDS))
    {
        throw CUsageError("there is no command '" + name + "'");
    }
    return command->run(Parse(*command, words));
}
} // namespace

int main(int argc, char* argv[])
{
    portcheck::PrepareOutput();
    try
    {
        return Dispatch({argv, argv + argc});
    }
    catch (const CUsageError& error)
    {
        Complain(std::string(error.what()) + "\nTry 'lesson_17_workshop --help'.");
        return WrongUsage;
    }
    catch (const std::exception& error)
    {
        Complain(error.what());
        return Failure;
    }
}
