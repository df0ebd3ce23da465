#pragma once
#include "model/Request.h"

namespace portcheck
{

// Takes the arguments after portcheck's own name. Throws CUsageError.
SRequest ParseOptions(const std::vector<std::string>& arguments);

const char* GetHelp();

} // namespace portcheck
