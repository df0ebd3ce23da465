#include "Validator.h"

#include "portcheck/system/Process.h"

#include <charconv>
#include <sstream>

namespace portcheck::convert
{
namespace
{
// Later errors mostly follow from the first.
SVerdict ReadErrors(const std::string& output)
{
    bool lacksFunction = false;
    std::istringstream lines(output);
    for (std::string line; std::getline(lines, line);)
    {
        line.erase(line.find_last_not_of(" \r") + 1);
        if (!line.starts_with("ERROR: "))
        {
            continue;
        }
        if (line.find("No function definition") != std::string::npos)
        {
            lacksFunction = true; // which another file of the program may have
            continue;
        }
        // As in "ERROR: stdin:12: 'x' : undeclared identifier". The linker's have no line.
        SProblem problem = {1, line.substr(line.find(' ') + 1)};
        const char* const end = problem.why.data() + problem.why.size();
        const auto [rest, error] =
            std::from_chars(problem.why.data() + problem.why.find(':') + 1, end, problem.line);
        if (error == std::errc())
        {
            problem.why.erase(0, rest - problem.why.data() + 2);
        }
        const bool lacksMain = problem.why.starts_with("Linking") &&
                               problem.why.find("Missing entry point") != std::string::npos;
        return {lacksMain ? SVerdict::NoMain : SVerdict::Invalid, problem};
    }
    return {lacksFunction ? SVerdict::Valid : SVerdict::Invalid,
            {1, "it failed, and said: " + output.substr(0, 200)}};
}
} // namespace

SVerdict Validate(const std::string& text, const SCompilation& compilation)
{
    // Only linking, -l, shows that the macros left no main.
    SCommand command = {.words = {"glslangValidator", "--stdin", "-S",
                                  compilation.stage == Stage::Vertex ? "vert" : "frag", "-l"},
                        .input = text,
                        .secondsLimit = 10,
                        .outputLimit = size_t{16} << 20};
    for (const auto& [name, body] : compilation.defines)
    {
        if (body)
        {
            command.words.push_back("-D" + name + "=" + *body);
        }
    }
    const std::optional<SOutcome> outcome = RunToEnd(command);
    if (!outcome || outcome->ending != Ending::Exited)
    {
        return outcome ? SVerdict{SVerdict::NoAnswer, {1, outcome->description}}
                       : SVerdict{SVerdict::NotInstalled};
    }
    return outcome->HasSucceeded() ? SVerdict{} : ReadErrors(outcome->output);
}

bool IsValidAsLegacy(const std::string& text, const SCompilation& compilation)
{
    // A second #version is an error, so a shader that has one gets no second chance.
    return Validate(text, compilation).kind == SVerdict::Valid ||
           Validate("#version 110\n" + text, compilation).kind == SVerdict::Valid;
}

} // namespace portcheck::convert
