#include "Session.h"
#include "Tasks.h"

#include <algorithm>
#include <cmath>
#include <libchapter3/base/detail/JsonValue.h>
#include <libchapter3/debug/GlErrors.h>

namespace earth
{
namespace
{
// Draws without rest, and keeps the clock from the client: every run draws the same frames.
class CBenchmarkClient final : public IWindowClient
{
public:
    explicit CBenchmarkClient(IWindowClient& client)
        : m_client(client)
    {
    }

    void OnDraw(glm::ivec2 size) override { m_client.OnDraw(size); }

private:
    IWindowClient& m_client;
};
} // namespace

std::string RunBenchmark(const SOptions& options, std::chrono::steady_clock::time_point programStart)
{
    SSession session(options);
    CWindow& window = *session.window;
    CStage stage(session.view.scene, SuitLooksToSamples(options.view, window.GetSamples()), session.assets);
    stage.PrepareFor(window.GetPixelSize());
    CBenchmarkClient client(stage.GetClient());
    window.SetClient(&client);
    window.SetFrameRateCapped(false);

    auto last = programStart;
    const auto timeFrame = [&] {
        while (!window.RunOnce())
        {
            if (window.IsClosed())
            {
                throw std::runtime_error("the benchmark was stopped before its end");
            }
        }
        // A driver may only have queued the work.
        glFinish();
        RequireNoGlErrors();
        const auto before = std::exchange(last, std::chrono::steady_clock::now());
        return std::chrono::duration<double, std::milli>(last - before).count();
    };

    const double firstFrame = timeFrame();
    std::vector<double> times;
    for (int frame = 1; frame <= options.frames; ++frame)
    {
        session.view.scene.SetTime(options.start.time +
                                   frame * options.view.intervalSeconds.value_or(options.start.speed / 60));
        times.push_back(timeFrame());
    }
    std::sort(times.begin(), times.end());
    const auto round = [](double milliseconds) { return std::round(milliseconds * 1000) / 1000; };
    const Json json = {
        {"frames", times.size()},
        {"median_ms", round((times[(times.size() - 1) / 2] + times[times.size() / 2]) / 2)},
        {"p99_ms", round(times[(times.size() * 99 - 1) / 100])},
        {"first_frame_ms", round(firstFrame)},
        {"samples", window.GetSamples()},
        {"renderer", GetDriverInfo().renderer},
    };
    return DumpJson(json, 2) + '\n';
}

} // namespace earth
