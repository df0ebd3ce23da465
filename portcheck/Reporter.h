#pragma once
#include "model/Request.h"
#include "report/Baseline.h"

#include <cstdio>
#include <memory>

namespace portcheck
{

// Takes a mode's report to the user, in the forms that the options ask for.
class CReporter
{
public:
    // Reads the baseline and opens the files, so that a bad path does not cost the user a whole run.
    explicit CReporter(const SRequest& request);

    // Then nothing else may go there.
    bool IsDataOnStdout() const { return m_request.jsonPath == "-" || m_request.sarifPath == "-"; }

    ExitStatus Deliver(SReport report) const;

private:
    using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;
    static File Create(const std::string& path);

    const SRequest& m_request;
    std::optional<CBaseline> m_baseline;
    File m_json;
    File m_sarif;
};

} // namespace portcheck
