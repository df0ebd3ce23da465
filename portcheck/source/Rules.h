#pragma once
#include "Calls.h"

namespace portcheck::source
{

// Appends what the target lacks of the call and of its arguments.
void Judge(const SSourceCall& call, Target target, bool hasOverloads, std::vector<SUse>& uses);

} // namespace portcheck::source
