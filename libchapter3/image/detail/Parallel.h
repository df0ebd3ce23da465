#pragma once
#include <functional>

namespace chapter3::detail
{

// Calls job(0) to job(count - 1) in any order, on as many cores as there are, and waits for them.
// Passes on an exception from a job.
void RunInParallel(int count, const std::function<void(int)>& job);

} // namespace chapter3::detail
