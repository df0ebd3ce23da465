#pragma once
#include "Tokens.h"

#include <cstdint>
#include <optional>

namespace portcheck::glsl
{

// Empty when only the driver can tell.
using Value = std::optional<int64_t>;

// Works out the expression of an #if whose macros are replaced already. A word stands for an unknown
// value, and a malformed expression is unknown too.
Value EvaluateCondition(const Tokens& tokens);

} // namespace portcheck::glsl
