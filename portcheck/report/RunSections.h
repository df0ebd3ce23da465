#pragma once
#include "Json.h"
#include "portcheck/model/Report.h"

// What a report says of a run's contexts and pictures. Each is empty or null where there is nothing to say.
namespace portcheck
{

std::string FormatContexts(const SReport& report);
std::string FormatFrames(const SReport& report);

// An object with the keys context, contexts, saved_frames and comparison.
Json DescribeContextsAndFrames(const SReport& report);

} // namespace portcheck
