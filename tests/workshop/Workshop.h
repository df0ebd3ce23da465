#pragma once
#include "tests/support/Process.h"
#include "tests/support/Text.h"

#include <gmock/gmock.h>
#include <libchapter3/base/detail/JsonValue.h>
#include <sstream>

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

// No test has a display, or the compiler settings of whoever runs it.
inline const Strings PLAIN = {"DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER", "CXX", "CXXFLAGS", "LDFLAGS"};

inline SProcessResult RunWorkshop(const Strings& arguments, const Strings& environment = {},
                                  const std::string& folder = {})
{
    return RunProcess(Strings{WORKSHOP} + arguments, PLAIN + environment, folder);
}

inline std::string GetSolution(int task)
{
    return RunWorkshop({"solution", std::to_string(task)}).out;
}

// The rows that `mark` prints for these texts, without their names.
inline Strings Mark(const Strings& sources, const Strings& environment = {})
{
    const CTempFolder folder;
    Strings arguments = {"mark"};
    for (const std::string& source : sources)
    {
        arguments.push_back(folder.Write(std::to_string(arguments.size()) + ".cpp", source));
    }
    const SProcessResult result = RunWorkshop(arguments, environment);
    EXPECT_EQ(result.status, 0) << result.err;
    Strings rows;
    std::istringstream lines(result.out.substr(result.out.find('\n') + 1));
    for (std::string line; std::getline(lines, line);)
    {
        rows.push_back(line.substr(line.find(',') + 1));
    }
    return rows;
}

inline const std::string ALL_PASSED = "7,1,1,1,1,1,1,1,";
inline const std::string NONE_PASSED = "0,0,0,0,0,0,0,0,";
