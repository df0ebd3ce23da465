#pragma once
#include "Kit.h"

#include <array>
#include <optional>
#include <portcheck/frames/Compare.h>
#include <string>

namespace tutor
{

// Light by vertex and light by pixel part by a few levels, along the day-night line.
inline constexpr portcheck::STolerance TOLERANCE{.levels = 6};

struct SRemark
{
    std::string id; // stable, for scripts and tests
    int line = 0;   // in earth.cpp; 0 if there is none
    std::string code;
    std::string fact;
    std::string advice;
};

struct SWrongPicture
{
    portcheck::frames::SPicture expected;
    portcheck::frames::SPicture drawn;
};

struct SFailure
{
    SRemark what;
    std::optional<SRemark> likelyCause;
    std::string output; // the compiler's or the program's
    std::optional<SWrongPicture> picture;
};

struct SVerdict
{
    // While the file does not build, run without error and draw the right picture, no task is passed.
    std::optional<SFailure> breakage;
    std::array<std::optional<SFailure>, TASK_COUNT> leftovers;

    // Null if the task is passed.
    const SFailure* FindFailure(int task) const
    {
        const std::optional<SFailure>& failure = breakage ? breakage : leftovers[task];
        return failure ? &*failure : nullptr;
    }

    // TASK_COUNT if there is none.
    int FindFirstTaskLeft() const
    {
        int task = 0;
        while (task < TASK_COUNT && FindFailure(task) == nullptr)
        {
            ++task;
        }
        return task;
    }

    int CountPassed() const
    {
        int count = 0;
        for (int task = 0; task < TASK_COUNT; ++task)
        {
            count += int(FindFailure(task) == nullptr);
        }
        return count;
    }
};

} // namespace tutor
