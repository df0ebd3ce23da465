#pragma once
#include <map>
#include <string>
#include <vector>

namespace portcheck
{

struct SFunctionSpan
{
    std::string name;
    int firstLine = 0;
    int lastLine = 0;
};

// For each file of a report, its outermost functions in their order.
using Outlines = std::map<std::string, std::vector<SFunctionSpan>, std::less<>>;

} // namespace portcheck
