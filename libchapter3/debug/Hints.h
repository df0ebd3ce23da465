#pragma once
#include "Advice.h"

namespace chapter3
{

// Recognises the classic Core Profile errors in a driver's message; null for any other. The line
// of code that caused it, where known, tells which removed function or enum is meant.
const SAdvice* FindHint(std::string_view message, std::string_view sourceLine = {});

} // namespace chapter3
