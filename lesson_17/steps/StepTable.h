#pragma once
#include <string_view>

namespace earth
{

// What --list-steps prints.
std::string_view DescribeSteps();

} // namespace earth
