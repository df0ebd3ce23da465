#pragma once
#include "portcheck/model/FixedPipeline.h"

#include <string>

namespace portcheck
{

// The section of the text that --write-shaders adds.
std::string FormatFixedAsText(const SFixedPipeline& fixed);

// Its keys in the JSON, each after a comma.
std::string FormatFixedAsJson(const SFixedPipeline& fixed);

} // namespace portcheck
