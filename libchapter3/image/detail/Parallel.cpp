#include "Parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace chapter3::detail
{

void RunInParallel(int count, const std::function<void(int)>& job)
{
    std::atomic<int> next = 0;
    const auto work = [&] {
        for (int index = next++; index < count; index = next++)
        {
            job(index);
        }
    };

    const int workerCount = std::min(count, int(std::thread::hardware_concurrency()));
    std::vector<std::future<void>> helpers;
    for (int i = 1; i < workerCount; ++i)
    {
        // `deferred` is the fallback for a system that has no thread to spare.
        helpers.push_back(std::async(std::launch::async | std::launch::deferred, work));
    }
    work();
    for (std::future<void>& helper : helpers)
    {
        helper.get();
    }
}

} // namespace chapter3::detail
