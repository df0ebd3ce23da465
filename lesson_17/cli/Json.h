#pragma once
#include <lesson_17/Namespace.h>
#include <libchapter3/base/Json.h>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace earth
{

// An object with one member on each line. The values are JSON already.
std::string FormatJsonObject(const std::vector<std::pair<std::string_view, std::string>>& members);

} // namespace earth
