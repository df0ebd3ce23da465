#include "ReportFile.h"

#include "libchapter3/base/Files.h"
#include "portcheck/system/Console.h"
#include "portcheck/system/Paths.h"

#include <cerrno>
#include <system_error>

namespace portcheck
{
namespace
{
[[noreturn]] void FailToWrite(const std::string& path)
{
    throw std::system_error(errno, std::generic_category(), "cannot write '" + path + "'");
}

// /dev/stdout may lead to a regular file, which the shell holds open.
bool IsStream(const std::string& path)
{
    std::error_code ignored;
    return std::filesystem::is_other(ToPath(path), ignored) || path.starts_with("/dev/std") ||
           path.starts_with("/dev/fd/") || path.starts_with("/proc/") || path == "NUL";
}
} // namespace

CReportFile::CReportFile(std::string path)
    : m_path(std::move(path))
{
    if (m_path == "-")
    {
        m_stream = {stdout, std::fflush};
    }
    else if (IsStream(m_path))
    {
        m_stream = {OpenStream(m_path), std::fclose};
        m_stream ? void() : FailToWrite(m_path);
    }
    else
    {
        std::error_code ignored;
        const bool isNew = !std::filesystem::exists(ToPath(m_path), ignored);
        std::ofstream(ToPath(m_path), std::ios::app) ? void() : FailToWrite(m_path);
        if (isNew)
        {
            std::filesystem::remove(std::filesystem::canonical(ToPath(m_path)));
        }
    }
}

bool CReportFile::HasSomethingToLose() const
{
    constexpr std::string_view NO_FINDING = "{\n  \"findings\": [],";
    std::string start(NO_FINDING.size(), '\0');
    return !m_stream &&
           std::ifstream(ToPath(m_path), std::ios::binary).read(start.data(), std::ssize(start)).gcount() !=
               0 &&
           start != NO_FINDING;
}

void CReportFile::Write(const std::string& text) const
{
    if (!m_stream)
    {
        WriteText(m_path, text);
    }
    else if (std::fwrite(text.data(), 1, text.size(), m_stream.get()) != text.size() ||
             std::fflush(m_stream.get()) != 0)
    {
        FailToWrite(m_path);
    }
}

} // namespace portcheck
