#pragma once
#include "portcheck/model/Request.h"

namespace portcheck::convert
{

// Converts request.convertPaths into request.outFolder, and prints what the user has left to do.
// Throws before it writes anything if an output would replace an input.
ExitStatus ConvertFiles(const SRequest& request);

} // namespace portcheck::convert
