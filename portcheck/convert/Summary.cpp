#include "Summary.h"

#include "Validator.h"
#include "portcheck/model/Wording.h"

#include <cstdint>
#include <map>

namespace portcheck::convert
{
namespace
{
std::string DescribePlace(const std::string& path, int line)
{
    return path + ":" + std::to_string(line);
}
} // namespace

void CSummary::Add(const SOriginal& original, const std::string& output, const SConversion& conversion)
{
    ++m_count;
    m_unchangedCount += conversion.text == original.text ? 1 : 0;
    for (const SDuty& duty : conversion.duties)
    {
        m_duties.push_back({DescribePlace(original.path, duty.line), duty.name + ": " + duty.what});
    }
    for (const SProblem& doubt : conversion.doubts)
    {
        m_doubts.push_back({DescribePlace(original.path, doubt.line), doubt.why});
    }
    for (const SProblem& problem : conversion.problems)
    {
        AddProblem(original.path, problem.line, problem.why);
    }
    m_notes.insert(conversion.notes.begin(), conversion.notes.end());
    // One that hangs on everything must not cost its time limit for each shader.
    constexpr size_t MAX_SILENCES = 2;
    if (conversion.problems.empty() && !conversion.compilations.empty() && m_hasValidator &&
        m_silenceCount < MAX_SILENCES)
    {
        Check(original, output, conversion);
    }
}

void CSummary::Check(const SOriginal& original, const std::string& output, const SConversion& conversion)
{
    for (const SCompilation& compilation : conversion.compilations)
    {
        const SVerdict verdict = Validate(conversion.text, compilation);
        const std::string stage = conversion.compilations.size() == 1  ? ""
                                  : compilation.stage == Stage::Vertex ? " (vertex stage)"
                                                                       : " (fragment stage)";
        switch (verdict.kind)
        {
        case SVerdict::Valid:
            continue;
        case SVerdict::Invalid:
            ++m_checkedCount;
            return AddProblem(output, verdict.problem.line,
                              "glslangValidator" + stage + ": " + verdict.problem.why +
                                  (IsValidAsLegacy(original.text, compilation)
                                       ? ""
                                       : " (the original does not compile by itself either)"));
        case SVerdict::NoMain:
            return m_unchecked.push_back(
                {output,
                 "its main" + stage + " is under a macro that is not defined: give that with --define"});
        case SVerdict::NoAnswer:
            ++m_silenceCount;
            return m_unchecked.push_back({output, "glslangValidator " + verdict.problem.why});
        case SVerdict::NotInstalled:
            m_hasValidator = false;
            return;
        }
    }
    ++m_checkedCount;
    ++m_validCount;
    m_openMacros.insert(conversion.openMacros.begin(), conversion.openMacros.end());
}

void CSummary::AddProblem(const std::string& path, int line, const std::string& why)
{
    m_problems.push_back({DescribePlace(path, line), why});
}

void CSummary::AddRemark(const std::string& sentence)
{
    m_remarks += MakePrintable(sentence) + "\n";
}

// A message that comes more often than `mostAlike` is given once, with its other places.
std::string CSummary::FormatSection(const std::string& title, const std::vector<SLine>& lines,
                                    size_t mostAlike)
{
    std::map<std::string_view, std::vector<std::string>> places;
    for (const SLine& line : lines)
    {
        places[line.message].push_back(line.place);
    }
    std::string text;
    for (const SLine& line : lines)
    {
        std::vector<std::string>& alike = places[line.message];
        text += alike.empty() ? "" : "    " + MakePrintable(line.place + ": " + line.message) + "\n";
        if (alike.size() > mostAlike)
        {
            alike.erase(alike.begin());
            text += "        The same at " + MakePrintable(ListSome(alike)) + "\n";
            alike.clear();
        }
    }
    return text.empty() ? "" : title + "\n\n" + text + "\n";
}

std::string CSummary::Format(const SRequest& request) const
{
    constexpr size_t MOST_ALIKE = 5;
    std::string text = FormatSection("The program must now supply", m_duties, MOST_ALIKE);
    text += m_notes.empty() ? "" : "What no shader shows\n\n";
    for (const std::string& note : m_notes)
    {
        text += "    " + note + (&note == &*m_notes.rbegin() ? "\n\n" : "\n");
    }
    text += FormatSection("Check what these mean now", m_doubts, MOST_ALIKE);
    text += FormatSection("Left for you to convert", m_problems, SIZE_MAX);
    text += FormatSection("Not checked", m_unchecked, MOST_ALIKE) + m_remarks;
    text += "Wrote " + CountOf(m_count, "shader") + " for " + std::string(GetName(request.target)) + " to " +
            MakePrintable(request.outFolder);
    text += m_unchangedCount == 0 ? "." : ", " + std::to_string(m_unchangedCount) + " unchanged.";
    if (!m_hasValidator)
    {
        return text + " Install glslangValidator to have them checked.\n";
    }
    text += " glslangValidator accepts " + std::to_string(m_validCount) + ".";
    text += m_checkedCount == m_count
                ? "\n"
                : " It did not check " + std::to_string(m_count - m_checkedCount) + ".\n";
    if (!m_openMacros.empty())
    {
        text += "It saw no code that needs these macros, which --define gives: " +
                ListSome({m_openMacros.begin(), m_openMacros.end()}) + ".\n";
    }
    return text;
}

} // namespace portcheck::convert
