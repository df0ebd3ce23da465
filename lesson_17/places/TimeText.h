#pragma once
#include "Numbers.h"

namespace earth
{

// ISO 8601 or what tools print, to seconds since 1970 UTC.
double ParseTime(std::string_view text);
// 2019-06-11T00:36:34Z
std::string FormatTime(double time);

} // namespace earth
