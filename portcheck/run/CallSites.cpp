#include "CallSites.h"

#include "portcheck/system/Process.h"

#include <charconv>
#include <filesystem>
#include <sstream>
#include <system_error>
#include <unistd.h>

namespace portcheck
{
namespace
{
std::string ToHex(uint64_t number)
{
    char digits[16];
    return "0x" + std::string(digits, std::to_chars(digits, std::end(digits), number, 16).ptr);
}

// addr2line answers "??:0" or "file:?" when it does not know.
void AddSourceLine(const std::string& answer, std::vector<SSourceLine>& lines)
{
    const std::string place = answer.substr(0, answer.rfind(" (discriminator "));
    const size_t colon = place.rfind(':');
    const int line = colon == std::string::npos ? 0 : std::atoi(place.c_str() + colon + 1);
    if (line <= 0 || place.starts_with("??"))
    {
        return;
    }
    // Builds often name their sources as build/../src/main.c.
    const std::filesystem::path file = place.substr(0, colon);
    std::error_code error;
    const bool isSame = std::filesystem::equivalent(file, file.lexically_normal(), error) || error;
    lines.push_back({isSame ? file.lexically_normal() : file, line});
}

// Each address comes back on a line of its own, before its answers.
void ReadAnswers(const std::string& output, LinesByOffset& lines)
{
    std::vector<SSourceLine>* current = nullptr;
    std::istringstream answers(output);
    for (std::string answer; std::getline(answers, answer);)
    {
        if (answer.starts_with("0x") && answer.find(':') == std::string::npos)
        {
            current = &lines[std::strtoull(answer.c_str(), nullptr, 16)];
        }
        else if (current && !answer.starts_with("addr2line: "))
        {
            AddSourceLine(answer, *current);
        }
    }
}
} // namespace

bool FindSourceLines(const std::string& module, LinesByOffset& lines)
{
    constexpr size_t MAX_ARGUMENTS = 5000;
    for (auto next = lines.begin(); next != lines.end() && access(module.c_str(), R_OK) == 0;)
    {
        SCommand command = {{"addr2line", "--addresses", "--inlines", "-e", module}};
        for (; next != lines.end() && command.words.size() < MAX_ARGUMENTS; ++next)
        {
            command.words.push_back(ToHex(next->first));
        }
        const std::optional<SOutcome> outcome = RunToEnd(command);
        if (!outcome)
        {
            return false;
        }
        ReadAnswers(outcome->output, lines);
    }
    return true;
}

} // namespace portcheck
