#include "Reporter.h"

#include "model/Blockers.h"
#include "report/Writers.h"
#include "source/Functions.h"
#include "system/Console.h"
#include "system/Paths.h"

#include <cerrno>
#include <fstream>
#include <system_error>

namespace portcheck
{
namespace
{
std::optional<CBaseline> ReadBaseline(const SRequest& request)
{
    if (request.baselinePath.empty())
    {
        return std::nullopt;
    }
    for (const std::string& output : {request.jsonPath, request.sarifPath})
    {
        if (std::error_code error;
            std::filesystem::equivalent(ToPath(output), ToPath(request.baselinePath), error))
        {
            throw CUsageError("the report would replace the baseline '" + output +
                              "' with the new findings alone");
        }
    }
    try
    {
        std::ifstream file(ToPath(request.baselinePath), std::ios::binary);
        file.peek(); // a folder opens, and fails only now
        return file.fail() ? throw std::runtime_error(std::generic_category().message(errno))
                           : CBaseline(file);
    }
    catch (const std::runtime_error& error)
    {
        throw std::runtime_error("cannot read the baseline '" + request.baselinePath + "': " + error.what());
    }
}

std::optional<CReportFile> Prepare(const std::string& path)
{
    return path.empty() ? std::nullopt : std::optional<CReportFile>(path);
}

ExitStatus Judge(const SReport& report)
{
    if (report.run && (report.run->pictures.Differ() || report.run->pictures.hasFailed))
    {
        return report.run->pictures.Differ() ? FramesDiffer : Failure;
    }
    return !report.findings.empty() ? Findings : report.failure.empty() ? Clean : Failure;
}
} // namespace

CReporter::CReporter(const SRequest& request)
    : m_request(request)
    , m_baseline(ReadBaseline(request))
    , m_json(Prepare(request.jsonPath))
    , m_sarif(Prepare(request.sarifPath))
{
}

ExitStatus CReporter::Deliver(SReport report) const
{
    report.target = m_request.target;
    if (m_baseline)
    {
        m_baseline->LeaveOutOf(report);
    }
    report.findings = BlameLibraries(std::move(report.findings));
    if (m_request.isByFile)
    {
        report.outlines = source::OutlineFiles(report.findings);
    }
    const ExitStatus status = Judge(report);
    if (m_json && status == Failure && m_json->HasSomethingToLose())
    {
        Complain("there is no verdict, so '" + m_request.jsonPath + "' is left as it was");
    }
    else if (m_json)
    {
        m_json->Write(FormatAsJson(report));
    }
    if (m_sarif)
    {
        const SSarifLog log =
            FormatAsSarif(report, ToText(std::filesystem::current_path()), m_request.command);
        m_sarif->Write(log.text);
        log.omission.empty() ? void() : Complain(log.omission);
    }
    if (!IsDataOnStdout())
    {
        Print(FormatAsText(report));
    }
    if (!report.failure.empty())
    {
        Complain(report.failure);
    }
    return status;
}

} // namespace portcheck
