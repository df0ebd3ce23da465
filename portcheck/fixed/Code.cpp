#include "Code.h"

#include "Switches.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <sstream>

namespace portcheck::fixed
{
namespace
{
struct SCase
{
    Code condition;
    Code code;
};

// From the highest value down, so that "on" comes before "off".
using Groups = std::map<int, States, std::greater<>>;

Groups GroupByValue(const States& states, SSwitch which)
{
    Groups groups;
    for (const SState* state : states)
    {
        groups[(*state)[which]].push_back(state);
    }
    groups.erase(SState::IDLE);
    return groups;
}

// Values with the same code share a case. The last case needs no condition, so one that does nothing goes
// there.
std::vector<SCase> ListCases(const States& states, SSwitch which, const Branch& write)
{
    std::vector<SCase> cases;
    for (const auto& [value, group] : GroupByValue(states, which))
    {
        const Code code = write(NameValue(value), group);
        const Code condition = IsBoolean(which) ? (value == 0 ? "!" : "") + GetUniform(which)
                                                : GetUniform(which) + " == " + NameValue(value);
        if (const auto same = std::ranges::find(cases, code, &SCase::code); same != cases.end())
        {
            same->condition += " || " + condition;
        }
        else
        {
            cases.push_back({condition, code});
        }
    }
    std::ranges::stable_sort(cases, {}, [](const SCase& item) {
        return std::pair(item.code.empty(), std::ranges::count(item.condition, '|'));
    });
    return cases;
}

// Each arm is a head, such as "else", and its lines. Short statements stay on the line of their head.
Code WriteArms(const std::vector<SCase>& arms)
{
    constexpr size_t MAX_WIDTH = 100;
    const bool areShort = std::ranges::all_of(arms, [](const SCase& arm) {
        return std::ranges::count(arm.code, '\n') == 1 && !arm.code.starts_with("if ") &&
               arm.condition.size() + arm.code.size() <= MAX_WIDTH;
    });
    Code lines;
    for (const SCase& arm : arms)
    {
        lines += arm.condition + (areShort ? " " + arm.code : "\n" + Block(arm.code));
    }
    return lines;
}

// An `if` with no `else` and no `||`, and nothing after it.
bool IsLoneIf(const Code& lines)
{
    const size_t second = lines.find('\n') + 1;
    const bool isOneBlock = lines.compare(second, 1, "{") == 0 && lines.find("\n}\n") == lines.size() - 3;
    return lines.starts_with("if (") && lines.find("||") > second && (second == lines.size() || isOneBlock);
}
} // namespace

Code Choose(const States& states, SSwitch which, const Branch& writeLines)
{
    std::vector<SCase> cases = ListCases(states, which, writeLines);
    if (cases.size() <= 1)
    {
        return cases.empty() ? "" : cases[0].code;
    }
    if (cases.size() == 2 && cases[1].code.empty())
    {
        return If(cases[0].condition, cases[0].code);
    }
    for (SCase& item : cases)
    {
        item.condition = &item == &cases.back()
                             ? "else"
                             : (&item == cases.data() ? "if (" : "else if (") + item.condition + ")";
    }
    std::erase_if(cases, [](const SCase& item) { return item.code.empty(); });
    return WriteArms(cases);
}

Code Pick(const States& states, SSwitch which, const Branch& writeExpression)
{
    const std::vector<SCase> cases = ListCases(states, which, writeExpression);
    Code expression;
    for (const SCase& item : cases)
    {
        const bool isLast = &item == &cases.back();
        const bool isNested = !isLast && item.code.find('?') != Code::npos;
        const Code value = isNested ? "(" + item.code + ")" : item.code;
        expression += isLast ? value : item.condition + " ? " + value + " : ";
    }
    return expression;
}

Code When(const States& states, SSwitch which, const std::function<Code(const States&)>& writeLines)
{
    return Choose(states, which, [&](const std::string& value, const States& some) {
        return value == "0" ? "" : writeLines(some);
    });
}

Code When(const States& states, SSwitch which, const Code& lines)
{
    return When(states, which, [&](const States&) { return lines; });
}

Code If(const Code& condition, const Code& lines)
{
    if (IsLoneIf(lines) && condition.find("||") == Code::npos)
    {
        return "if (" + condition + " && " + lines.substr(4);
    }
    return WriteArms({{"if (" + condition + ")", lines}});
}

Code GetNumber(const States& states, SSwitch which)
{
    const Groups groups = GroupByValue(states, which);
    return groups.size() == 1 ? std::to_string(groups.begin()->first) : GetUniform(which);
}

States SelectOn(const States& states, SSwitch which)
{
    States selection = states;
    std::erase_if(selection, [&](const SState* state) { return !state->IsOn(which); });
    return selection;
}

bool IsEverOn(const States& states, SSwitch which)
{
    return !SelectOn(states, which).empty();
}

bool Mentions(const Code& code, const std::string& word)
{
    const auto isLetter = [&](size_t i) {
        return i < code.size() && (std::isalnum(code[i]) != 0 || code[i] == '_');
    };
    for (size_t i = code.find(word); i != Code::npos; i = code.find(word, i + 1))
    {
        const size_t lineStart = code.rfind('\n', i) + 1;
        const bool isInComment = code.substr(lineStart, i - lineStart).find("//") != Code::npos;
        if (!isInComment && !isLetter(i - 1) && !isLetter(i + word.size()))
        {
            return true;
        }
    }
    return false;
}

Code Define(const std::vector<SDefinition>& definitions, const Code& code)
{
    Code lines;
    for (size_t i = definitions.size(); i-- > 0;)
    {
        const SDefinition& definition = definitions[i];
        if (Mentions(code, definition.name) || Mentions(lines, definition.name))
        {
            lines.insert(0, definition.lines);
        }
    }
    return lines;
}

Code Declare(const Code& type, const Code& name, const Code& assignments)
{
    return type + " " + (assignments.starts_with(name) ? "" : name + ";\n") + assignments;
}

Code Paragraph(const Code& lines)
{
    return lines.empty() || lines.ends_with("\n\n") ? lines : lines + "\n";
}

Code Paragraph(const std::string& comment, const Code& lines)
{
    return lines.empty() ? "" : "// " + comment + "\n" + Paragraph(lines);
}

Code Block(const Code& lines)
{
    Code block = "{\n";
    std::istringstream stream(lines.substr(0, lines.find_last_not_of('\n') + 1));
    for (std::string line; std::getline(stream, line);)
    {
        block += (line.empty() ? "" : "    ") + line + "\n";
    }
    return block + "}\n";
}

} // namespace portcheck::fixed
