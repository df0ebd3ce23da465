// What the page calls, in place of main. web/page/program.d.ts describes it from the other side.
#include "Globe.h"
#include "WebOptions.h"

#include <emscripten/bind.h>
#include <lesson_17/run/Tasks.h>

namespace earth
{
namespace
{
using emscripten::val;

constexpr const char* SHADER_FOLDER = "shaders";

std::unique_ptr<CGlobe> g_globe;

// JavaScript would see a C++ exception as a bare number, so it gets {value} or {failure}.
template <class Action>
val Report(const Action& action)
{
    val result = val::object();
    try
    {
        result.set("value", action());
    }
    catch (const CUsageError& error)
    {
        result.set("failure", error.what() + std::string("\nSee earth.html?help."));
    }
    catch (const std::bad_alloc&)
    {
        result.set("failure", std::string("out of memory"));
    }
    catch (const std::exception& error)
    {
        result.set("failure", std::string(error.what()));
    }
    return result;
}

// Returns what the task prints, which is nothing if the globe now runs.
std::string RunTask(SOptions options, bool hasEditor)
{
    if (options.size)
    {
        val::module_property("setSize")(options.size->x, options.size->y);
    }
    switch (options.task)
    {
    case Task::Benchmark:
        return RunBenchmark(options, std::chrono::steady_clock::now());
    case Task::Info:
        return GatherInfo(options);
    case Task::ListSteps:
        return DescribeSteps();
    case Task::Version:
        return "lesson_17 " LESSON17_VERSION "\n";
    case Task::Help:
        return DescribeUsage();
    default:
        if (hasEditor)
        {
            options.view.looks.shaderFolder = SHADER_FOLDER;
        }
        g_globe = std::make_unique<CGlobe>(std::move(options));
        return {};
    }
}

val Start(const val& arguments, bool hasEditor)
{
    return Report([&] {
        return RunTask(ParseWebOptions(emscripten::vecFromJSArray<std::string>(arguments)), hasEditor);
    });
}

val RunOnce()
{
    return Report([] { return g_globe->RunOnce(); });
}

val ReloadShaders()
{
    return Report([] { return g_globe->ReloadShaders(); });
}

val RestoreContext()
{
    return Report([] {
        g_globe->RestoreContext();
        return true;
    });
}

void LoseContext()
{
    g_globe->LoseContext();
}

void PressKey(const std::string& letter)
{
    g_globe->PressKey(Key(letter[0]));
}
} // namespace

EMSCRIPTEN_BINDINGS(globe)
{
    emscripten::function("start", Start);
    emscripten::function("runOnce", RunOnce);
    emscripten::function("reloadShaders", ReloadShaders);
    emscripten::function("restoreContext", RestoreContext);
    emscripten::function("loseContext", LoseContext);
    emscripten::function("pressKey", PressKey);
}

} // namespace earth
