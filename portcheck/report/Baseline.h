#pragma once
#include "portcheck/model/Report.h"

#include <istream>

namespace portcheck
{

// The findings of an earlier JSON report.
class CBaseline
{
public:
    // Keeps only the sites, so it takes a report of any size. Throws std::runtime_error if it is none.
    explicit CBaseline(std::istream& json);

    // Takes the sites that the baseline has out of the report, and the findings that have no other.
    void LeaveOutOf(SReport& report) const;

private:
    // A name without sites is from a report that had none, and stands for every use.
    std::map<std::string, std::vector<SSite>> m_sitesByName;

    // Such a report has only the draws with no VAO, which stand for the calls that set them up too.
    bool m_coversAnyLackOfVao = false;
};

} // namespace portcheck
