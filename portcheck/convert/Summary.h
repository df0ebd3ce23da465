#pragma once
#include "Convert.h"
#include "portcheck/model/Request.h"

namespace portcheck::convert
{

// Has each result validated, and gathers what the user is told.
class CSummary
{
public:
    void Add(const SOriginal& original, const std::string& output, const SConversion& conversion);
    void AddProblem(const std::string& path, int line, const std::string& why);
    void AddRemark(const std::string& sentence);

    bool HasProblems() const { return !m_problems.empty(); }
    ExitStatus GetStatus() const { return HasProblems() ? Findings : m_silenceCount != 0 ? Failure : Clean; }
    std::string Format(const SRequest& request) const;

private:
    struct SLine
    {
        std::string place;
        std::string message;
    };

    void Check(const SOriginal& original, const std::string& output, const SConversion& conversion);
    static std::string FormatSection(const std::string& title, const std::vector<SLine>& lines,
                                     size_t mostAlike);

    std::vector<SLine> m_duties;
    std::vector<SLine> m_doubts;
    std::vector<SLine> m_problems;
    std::vector<SLine> m_unchecked;
    std::set<std::string> m_notes;
    std::set<std::string> m_openMacros; // of the valid shaders
    std::string m_remarks;
    size_t m_count = 0;
    size_t m_unchangedCount = 0;
    size_t m_checkedCount = 0;
    size_t m_validCount = 0;
    size_t m_silenceCount = 0; // how often the validator gave no answer
    bool m_hasValidator = true;
};

} // namespace portcheck::convert
