#pragma once
#include "TempFolder.h"

#include <functional>
#include <optional>
#include <string>
#include <sys/types.h>
#include <vector>

using Strings = std::vector<std::string>;

Strings operator+(Strings left, const Strings& right);

struct SProcessResult
{
    int status = 0; // 128 + N after signal N, as in a shell
    std::string out;
    std::string err;
};

// A child process, started without a shell. It is ended when this object goes.
class CProcess
{
public:
    // Each entry of `environment` is NAME=value to set a variable, or NAME to unset it.
    explicit CProcess(const Strings& command, const Strings& environment = {},
                      const std::string& folder = {});
    ~CProcess();
    CProcess(const CProcess&) = delete;
    CProcess& operator=(const CProcess&) = delete;

    pid_t GetPid() const { return m_pid; }
    bool IsRunning();
    void Signal(int number) const;
    std::string GetOut() const { return Slurp(m_streams / "out"); }
    std::string GetErr() const { return Slurp(m_streams / "err"); }

    // Throws if the process does not end.
    SProcessResult Wait();

private:
    CTempFolder m_streams;
    pid_t m_pid = 0;
    std::optional<int> m_status;
};

SProcessResult RunProcess(const Strings& command, const Strings& environment = {},
                          const std::string& folder = {});

// Polls until the condition holds. The limit only stops a hung test; it measures nothing.
[[nodiscard]] bool Eventually(const std::function<bool()>& condition, int limitSeconds = 60);
