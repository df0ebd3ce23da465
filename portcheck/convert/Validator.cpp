#include "Validator.h"

#include "portcheck/system/Process.h"

#include <charconv>
#include <sstream>

namespace portcheck::convert
{

std::optional<std::vector<SProblem>> Validate(const std::string& text, Stage stage)
{
    const std::optional<SOutcome> result =
        RunToEnd({.words = {"glslangValidator", "--stdin", "-S", stage == Stage::Vertex ? "vert" : "frag"},
                  .input = text});
    if (!result)
    {
        return std::nullopt;
    }
    if (result->HasSucceeded())
    {
        return std::vector<SProblem>();
    }
    // As in "ERROR: 0:12: 'x' : undeclared identifier". Later errors mostly follow from the first.
    constexpr std::string_view START = "ERROR: 0:";
    std::istringstream lines(result->output);
    for (std::string line; std::getline(lines, line);)
    {
        if (line.starts_with(START))
        {
            SProblem problem = {1};
            line.erase(line.find_last_not_of(" \r") + 1);
            const char* end =
                std::from_chars(line.data() + START.size(), line.data() + line.size(), problem.line).ptr;
            problem.why = line.substr(std::min<size_t>(end - line.data() + 2, line.size()));
            return std::vector{problem};
        }
    }
    return std::vector<SProblem>{{1, "it failed, and said: " + result->output.substr(0, 200)}};
}

bool IsValidAsLegacy(const SShader& shader)
{
    const auto isValid = [&](const char* start) {
        const auto problems = Validate(start + shader.text, shader.stage);
        return problems && problems->empty();
    };
    return isValid("") || (!shader.hasVersion && isValid("#version 110\n"));
}

} // namespace portcheck::convert
