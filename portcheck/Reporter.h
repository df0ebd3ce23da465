#pragma once
#include "model/Request.h"
#include "report/Baseline.h"
#include "report/ReportFile.h"

namespace portcheck
{

// Takes a mode's report to the user, in the forms that the request asks for.
class CReporter
{
public:
    // Reads the baseline and tries the files, so that a bad path does not cost the user a whole run.
    explicit CReporter(const SRequest& request);

    // Then nothing else may go there.
    bool IsDataOnStdout() const { return m_request.jsonPath == "-" || m_request.sarifPath == "-"; }

    ExitStatus Deliver(SReport report) const;

private:
    const SRequest& m_request;
    std::optional<CBaseline> m_baseline;
    std::optional<CReportFile> m_json;
    std::optional<CReportFile> m_sarif;
};

} // namespace portcheck
