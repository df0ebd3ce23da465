#include "Reporter.h"

#include "report/Writers.h"
#include "system/Console.h"
#include "system/Paths.h"

#include <cerrno>
#include <filesystem>
#include <system_error>

namespace portcheck
{
namespace
{
// "e" keeps the file from the program that portcheck runs.
#ifdef __linux__
constexpr const char* WRITE_MODE = "we";
#else
constexpr const char* WRITE_MODE = "wb";
#endif

[[noreturn]] void FailTo(const std::string& what)
{
    throw std::system_error(errno, std::generic_category(), "cannot " + what);
}

void Write(std::FILE* file, const std::string& text, const std::string& what)
{
    if (std::fwrite(text.data(), 1, text.size(), file) != text.size() || std::fflush(file) != 0)
    {
        FailTo("write " + what);
    }
}

std::optional<CBaseline> ReadBaseline(const SRequest& request)
{
    constexpr size_t MAX_SIZE = size_t{256} << 20;
    if (request.baselinePath.empty())
    {
        return std::nullopt;
    }
    for (const std::string& output : {request.jsonPath, request.sarifPath})
    {
        if (std::error_code error; std::filesystem::equivalent(output, request.baselinePath, error))
        {
            throw CUsageError("the report would replace the baseline '" + output +
                              "' with the new findings alone");
        }
    }
    const std::string what = "read the baseline '" + request.baselinePath + "'";
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(request.baselinePath.c_str(), "rb"),
                                                               std::fclose);
    std::string text;
    char buffer[1 << 16];
    while (file && !std::feof(file.get()) && !std::ferror(file.get()) && text.size() <= MAX_SIZE)
    {
        text.append(buffer, std::fread(buffer, 1, sizeof(buffer), file.get()));
    }
    if (!file || std::ferror(file.get()))
    {
        FailTo(what);
    }
    try
    {
        return text.size() <= MAX_SIZE ? CBaseline(text)
                                       : throw std::runtime_error("it is larger than 256 MiB");
    }
    catch (const std::runtime_error& error)
    {
        throw std::runtime_error("cannot " + what + ": " + error.what());
    }
}
} // namespace

CReporter::CReporter(const SRequest& request)
    : m_request(request)
    , m_baseline(ReadBaseline(request))
    , m_json(Create(request.jsonPath))
    , m_sarif(Create(request.sarifPath))
{
}

CReporter::File CReporter::Create(const std::string& path)
{
    if (path.empty() || path == "-")
    {
        return {path.empty() ? nullptr : stdout, std::fflush};
    }
    File file(std::fopen(path.c_str(), WRITE_MODE), std::fclose);
    if (!file)
    {
        FailTo("write '" + path + "'");
    }
    return file;
}

ExitStatus CReporter::Deliver(SReport report) const
{
    report.target = m_request.target;
    if (m_baseline)
    {
        m_baseline->LeaveOutOf(report);
    }
    if (m_json)
    {
        Write(m_json.get(), FormatAsJson(report), "'" + m_request.jsonPath + "'");
    }
    if (m_sarif)
    {
        Write(m_sarif.get(), FormatAsSarif(report, ToText(std::filesystem::current_path())),
              "'" + m_request.sarifPath + "'");
    }
    if (!IsDataOnStdout())
    {
        Write(stdout, FormatAsText(report), "the report");
    }
    if (!report.failure.empty())
    {
        Complain(report.failure);
    }
    return !report.findings.empty() ? Findings : report.failure.empty() ? Clean : Failure;
}

} // namespace portcheck
