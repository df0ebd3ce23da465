#include "Options.h"

#include <charconv>

namespace portcheck
{
namespace
{
uint64_t ParseFrameLimit(const std::string& text)
{
    uint64_t limit = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), limit);
    if (error != std::errc() || end != text.data() + text.size() || limit == 0)
    {
        throw CUsageError("--frames takes a whole number of 1 or more, not '" + text + "'");
    }
    return limit;
}
} // namespace

SOptions ParseOptions(const std::vector<std::string>& arguments)
{
    SOptions options;
    auto next = arguments.begin();
    while (next != arguments.end() && next->starts_with('-'))
    {
        const std::string& argument = *next++;
        const std::string name = argument.substr(0, argument.find('='));
        const auto takeValue = [&] {
            const bool isAttached = name != argument;
            const bool follows = next != arguments.end() && !next->starts_with("--");
            std::string value = isAttached ? argument.substr(name.size() + 1) : follows ? *next++ : "";
            if (value.empty())
            {
                throw CUsageError(name + " needs a value");
            }
            return value;
        };

        if (argument == "--")
        {
            break;
        }
        if (argument == "--help" || argument == "-h")
        {
            return {.wantsHelp = true};
        }
        if (argument == "--version")
        {
            return {.wantsVersion = true};
        }
        if (name == "--frames")
        {
            options.frameLimit = ParseFrameLimit(takeValue());
        }
        else if (name == "--json")
        {
            options.jsonPath = takeValue();
        }
        else
        {
            throw CUsageError("unknown option '" + argument + "'");
        }
    }
    options.command.assign(next, arguments.end());
    if (options.command.empty())
    {
        throw CUsageError("no program to check");
    }
    return options;
}

const char* GetHelp()
{
    return R"(Usage: portcheck [--frames N] [--json FILE] -- PROGRAM [ARGS...]

Runs an OpenGL program and lists what it used that Core Profile has removed.
The report comes when the program ends, however it ends: Ctrl-C is fine.

  --frames N    Stop the program after N buffer swaps
  --json FILE   Write the report as JSON too. With -, stdout gets the JSON alone,
                and the program's output goes to stderr
  --help        Show this text
  --version     Show the version

Exit status: 0 clean, 3 findings, 2 wrong usage, 1 no verdict: the program could
not be run, failed before any finding, or was not seen to use OpenGL.

Example: portcheck --frames 10 -- glxgears
)";
}

} // namespace portcheck
