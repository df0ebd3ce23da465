// What the page calls, in place of main. web/page/program.d.ts describes it from the other side.
#include "Controls.h"
#include "Globe.h"
#include "Maps.h"
#include "WebOptions.h"

#include <emscripten/bind.h>
#include <lesson_17/run/Tasks.h>
#include <libchapter3/base/Log.h>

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
        if constexpr (std::is_void_v<decltype(action())>)
        {
            action();
            result.set("value", true);
        }
        else
        {
            result.set("value", action());
        }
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

SOptions ReadParameters(const val& pairs)
{
    OptionValues values;
    for (const val& pair : emscripten::vecFromJSArray<val>(pairs))
    {
        values.emplace(pair[0].as<std::string>(), pair[1].as<std::string>());
    }
    return ReadPageOptions(values);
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
    default:
        if (hasEditor)
        {
            options.view.looks.shaderFolder = SHADER_FOLDER;
        }
        g_globe = std::make_unique<CGlobe>(std::move(options));
        return {};
    }
}

val Start(const val& parameters, bool hasEditor)
{
    SetLogSink([](std::string_view message) { val::module_property("log")(std::string(message)); });
    return Report([&] { return RunTask(ReadParameters(parameters), hasEditor); });
}

void AddMap(const std::string& name, std::string content, int divisor)
{
    AddMapFile(name, std::move(content), divisor);
    if (g_globe)
    {
        g_globe->ReloadMaps();
    }
}

val RunOnce()
{
    return Report([] { return g_globe->RunOnce(); });
}

val GetView()
{
    return DescribeView(g_globe->GetView());
}

val ChangeControl(const std::string& name, const std::string& text)
{
    return Report([&] { g_globe->Change([&](SView& view) { ChangeView(view, name, text); }); });
}

val OpenScene(const val& parameters)
{
    return Report(
        [&] { g_globe->Change([&](SView& view) { view.scene = ReadParameters(parameters).view.scene; }); });
}

val SavePicture(bool isTransparent)
{
    return Report([&] { g_globe->SavePicture(isTransparent); });
}

val ReloadShaders()
{
    return Report([] { return g_globe->ReloadShaders(); });
}

val DrawSample(const val& parameters)
{
    return Report([&] {
        const std::vector<std::uint8_t> pixels = g_globe->DrawSample(ReadParameters(parameters).view.scene);
        return val(emscripten::typed_memory_view(pixels.size(), pixels.data())).call<val>("slice");
    });
}

val RestoreContext()
{
    return Report([] { g_globe->RestoreContext(); });
}

void LoseContext()
{
    g_globe->LoseContext();
}
} // namespace

EMSCRIPTEN_BINDINGS(globe)
{
    emscripten::function("addMap", AddMap);
    emscripten::function("start", Start);
    emscripten::function("runOnce", RunOnce);
    emscripten::function("getView", GetView);
    emscripten::function("change", ChangeControl);
    emscripten::function("openScene", OpenScene);
    emscripten::function("savePicture", SavePicture);
    emscripten::function("reloadShaders", ReloadShaders);
    emscripten::function("drawSample", DrawSample);
    emscripten::function("restoreContext", RestoreContext);
    emscripten::function("loseContext", LoseContext);
}

} // namespace earth
