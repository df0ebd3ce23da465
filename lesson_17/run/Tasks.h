#pragma once
#include <chrono>
#include <lesson_17/cli/Options.h>

// The things that one run can do. Each throws on failure.
namespace earth
{

void RunViewer(const SOptions& options);
void WriteScreenshots(const SOptions& options);

// These two return JSON.
std::string RunBenchmark(const SOptions& options, std::chrono::steady_clock::time_point programStart);
std::string GatherInfo(const SOptions& options);

} // namespace earth
