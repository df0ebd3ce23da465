#pragma once
#include "portcheck/model/Target.h"
#include "portcheck/source/Language.h"

#include <string>
#include <vector>

namespace portcheck::convert
{

using source::Stage;

struct SOriginal
{
    std::string path; // whose ending may tell the stage
    std::string text;
};

struct SSettings
{
    Target target = Target::Core;
};

// Something that the program must do from now on.
struct SDuty
{
    int line = 0;
    std::string name;
    std::string what;
};

struct SProblem
{
    int line = 0;
    std::string why;
};

// Lines are those of the original.
struct SConversion
{
    std::string text;
    std::vector<SDuty> duties;
    std::vector<SProblem> problems; // what is left as it was
    std::vector<SProblem> doubts;   // what is valid, and may mean something else now
};

// Takes all the shaders of a program, so that their new names agree, and gives a result for each.
std::vector<SConversion> Convert(const std::vector<SOriginal>& originals, const SSettings& settings);

} // namespace portcheck::convert
