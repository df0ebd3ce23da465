#pragma once
#include <cstdio>
#include <memory>
#include <string>

namespace portcheck
{

// Where --json or --sarif goes: a file, which is replaced whole or not at all, or else stdout ("-"), a pipe
// or a device.
class CReportFile
{
public:
    // Changes nothing yet, but throws if it cannot be written, so that a bad path does not cost a whole run.
    explicit CReportFile(std::string path);

    // Whether the file may be somebody's baseline: it has something other than a report with no finding.
    bool HasSomethingToLose() const;

    void Write(const std::string& text) const;

private:
    std::string m_path;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> m_stream{nullptr, nullptr};
};

} // namespace portcheck
