#include "Options.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cstdlib>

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

double ParseSecondsLimit(const std::string& text)
{
    char* end = nullptr;
    const double limit = std::strtod(text.c_str(), &end);
    if (text.find_first_not_of("0123456789.") != std::string::npos || *end != '\0' || limit <= 0)
    {
        throw CUsageError("--seconds takes a number above 0, such as 2.5, not '" + text + "'");
    }
    return limit;
}

Target ParseTargetName(const std::string& text)
{
    const std::optional<Target> target = ParseTarget(text);
    return target ? *target
                  : throw CUsageError("--target takes core, macos, es3 or webgl2, not '" + text + "'");
}

STolerance ParseToleranceText(const std::string& text)
{
    const std::optional<STolerance> tolerance = ParseTolerance(text);
    return tolerance ? *tolerance
                     : throw CUsageError("--tolerance takes levels from 0 to 255, a percentage, or both, "
                                         "such as 8, 2% or 8,2%, not '" +
                                         text + "'");
}

bool ParseIsByFile(const std::string& text)
{
    return text == "file" || text == "topic"
               ? text == "file"
               : throw CUsageError("--by takes topic or file, not '" + text + "'");
}

std::string ParseDefine(const std::string& text)
{
    const std::string name = text.substr(0, text.find('='));
    const bool isName = !name.empty() && !std::isdigit(static_cast<unsigned char>(name[0])) &&
                        std::all_of(name.begin(), name.end(), [](unsigned char letter) {
                            return std::isalnum(letter) || letter == '_';
                        });
    return isName && text.find_first_of("\r\n") == text.npos
               ? text
               : throw CUsageError("--define takes NAME or NAME=VALUE, not '" + text + "'");
}

struct SOptionWithValue
{
    std::string_view name;
    void (*store)(SRequest& request, const std::string& value);
};

constexpr SOptionWithValue OPTIONS_WITH_VALUES[] = {
    {"--frames",
     [](SRequest& request, const std::string& value) { request.frameLimit = ParseFrameLimit(value); }},
    {"--seconds",
     [](SRequest& request, const std::string& value) { request.secondsLimit = ParseSecondsLimit(value); }},
    {"--target",
     [](SRequest& request, const std::string& value) { request.target = ParseTargetName(value); }},
    {"--json", [](SRequest& request, const std::string& value) { request.jsonPath = value; }},
    {"--sarif", [](SRequest& request, const std::string& value) { request.sarifPath = value; }},
    {"--baseline", [](SRequest& request, const std::string& value) { request.baselinePath = value; }},
    {"--source", [](SRequest& request, const std::string& value) { request.sourcePaths.push_back(value); }},
    {"--convert", [](SRequest& request, const std::string& value) { request.convertPaths.push_back(value); }},
    {"--exclude",
     [](SRequest& request, const std::string& value) { request.excludedPatterns.push_back(value); }},
    {"--out", [](SRequest& request, const std::string& value) { request.outFolder = value; }},
    {"--define",
     [](SRequest& request, const std::string& value) { request.defines.push_back(ParseDefine(value)); }},
    {"--by", [](SRequest& request, const std::string& value) { request.isByFile = ParseIsByFile(value); }},
    {"--save-frames", [](SRequest& request, const std::string& value) { request.saveFolder = value; }},
    {"--compare", [](SRequest& request, const std::string& value) { request.compareFolder = value; }},
    {"--tolerance",
     [](SRequest& request, const std::string& value) { request.tolerance = ParseToleranceText(value); }},
    {"--write-shaders", [](SRequest& request, const std::string& value) { request.shaderFolder = value; }},
};

void Refuse(bool isWrong, const std::string& why)
{
    if (isWrong)
    {
        throw CUsageError(why);
    }
}

void CheckCombination(const SRequest& request)
{
    const bool scans = !request.sourcePaths.empty();
    const bool converts = !request.convertPaths.empty();
    const bool runs = !request.command.empty();
    Refuse(!scans && !converts && !runs, "no program to check, and no --source or --convert");
    Refuse(converts == request.outFolder.empty(), "--convert PATH and --out DIR go together");
    Refuse(converts && (scans || !(request.jsonPath + request.sarifPath + request.baselinePath).empty()),
           "--convert does not go with --source, --json, --sarif or --baseline");
    Refuse(!scans && !converts && !request.excludedPatterns.empty(), "--exclude needs --source or --convert");
    Refuse(!runs && (request.frameLimit != 0 || request.secondsLimit != 0),
           "--frames and --seconds need a program");
    Refuse(!runs && (request.requiresCore ||
                     !(request.saveFolder + request.compareFolder + request.shaderFolder).empty()),
           "--save-frames, --compare, --require-core and --write-shaders need a program");
    Refuse(request.tolerance && request.compareFolder.empty(), "--tolerance needs --compare");
    Refuse(!converts && !request.defines.empty(), "--define needs --convert");
    Refuse(converts && request.isByFile, "--by does not go with --convert");
    Refuse(!request.jsonPath.empty() && request.jsonPath == request.sarifPath,
           "--json and --sarif cannot both write to '" + request.jsonPath + "'");
}
} // namespace

SRequest ParseOptions(const std::vector<std::string>& arguments)
{
    SRequest request;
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
        if (argument == "--require-core")
        {
            request.requiresCore = true;
            continue;
        }
        const auto* option = std::find_if(std::begin(OPTIONS_WITH_VALUES), std::end(OPTIONS_WITH_VALUES),
                                          [&](const SOptionWithValue& item) { return item.name == name; });
        if (option == std::end(OPTIONS_WITH_VALUES))
        {
            throw CUsageError("unknown option '" + argument + "'");
        }
        option->store(request, takeValue());
    }
    request.command.assign(next, arguments.end());
    // A shell makes "--source a.c b.c" of "--source *.c", and b.c must not be run.
    if (next != arguments.end() && !(request.sourcePaths.empty() && request.convertPaths.empty()))
    {
        Refuse(!request.convertPaths.empty() || next[-1] != "--",
               "unexpected '" + *next + "': give each path its own option, and put patterns in quotes" +
                   (request.convertPaths.empty() ? " and a program after --" : ""));
    }
    CheckCombination(request);
    return request;
}

const char* GetHelp()
{
    return R"(Usage: portcheck [--frames N] [--seconds S] [OPTION]... -- PROGRAM [ARGS...]
       portcheck --source PATH [OPTION]... [-- PROGRAM [ARGS...]]
       portcheck --convert PATH --out DIR [--target T]

Lists what an OpenGL program uses that Core Profile has removed, by reading its
source or, on Linux, by running it. The report of a run comes when the program
ends, however it ends: Ctrl-C is fine. It also converts legacy shaders, and
proves a port by its pictures.

Scan and convert
  --source PATH         Scan this file or folder; may repeat. With a program
                        too, mark which uses ran
  --convert PATH        Rewrite the shaders in this file or folder; may repeat
  --out DIR             Where the converted shaders go, under the same names
  --define NAME[=VALUE] A macro that the program gives its shaders; may repeat
  --exclude GLOB        Leave out such files and folders: vendor, '*_test.c'

Run and prove
  --frames N            Stop the program after N buffer swaps
  --seconds S           Stop the program after S seconds
  --write-shaders DIR   Write the shaders that replace its fixed pipeline
  --save-frames DIR     Save each frame as a PNG, with a clock that repeats
  --compare DIR         Compare each frame with those that were saved
  --tolerance T         What may differ: LEVELS (of 255), PERCENT% (of the
                        pixels), or LEVELS,PERCENT%
  --require-core        A compatibility context is a finding

Report
  --target T            What the port is for: core (the default), macos, es3
                        or webgl2
  --by file             Order the report as a plan, by file and function
  --json FILE           Write the report as JSON too. With -, stdout gets the
                        JSON alone, and the program's output goes to stderr
  --sarif FILE          Write it as SARIF 2.1.0 too; - as for --json
  --baseline FILE       Leave out what this earlier JSON report has
  --help, --version

Exit status: 0 clean, 3 findings or something left to convert, 4 frames that
differ, 2 wrong usage, 1 no verdict: a file could not be read, or the program
could not be run, failed before any finding, or was not seen to use OpenGL.

Examples: portcheck --source src
          portcheck --convert shaders --out shaders-es --target es3
          portcheck --frames 10 -- glxgears
          portcheck --frames 100 --save-frames before -- ./old_program
          portcheck --compare before --require-core -- ./new_program
)";
}

} // namespace portcheck
