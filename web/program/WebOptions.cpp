#include "WebOptions.h"

#include <lesson_17/cli/OptionTable.h>

namespace earth
{
namespace
{
// A benchmark holds the page still until it ends.
constexpr int MAX_BENCHMARK_FRAMES = 1000;

[[noreturn]] void Refuse(const std::string& name, const char* obstacle)
{
    throw CUsageError("--" + name + " needs the desktop program: " + obstacle);
}

// This comes before the parser, which itself reads some files.
void RefuseFiles(const OptionValues& values)
{
    for (const SOptionRow& row : GetOptionTable())
    {
        if (const std::string name = row.name; row.TakesPath() && values.contains(name))
        {
            Refuse(name, name == "screenshot" ? "a page cannot write files; press P to download a picture"
                                              : "a page cannot read your files");
        }
    }
}

// Null if a page can do what the option asks.
const char* FindObstacle(std::string_view name, const SOptions& options)
{
    if (name == "frames")
    {
        return "a page does not exit";
    }
    if (name == "fullscreen")
    {
        return "a browser fills the screen only when you ask it to; press F";
    }
    if (name == "step" && options.view.looks.IsLegacy())
    {
        return "WebGL has no legacy OpenGL, so of the steps only 5 runs here";
    }
    if (name == "profile" && options.view.GetProfile() != ContextProfile::OpenGLES_3_0)
    {
        return "WebGL 2 is OpenGL ES 3.0, so the only profile here is es3";
    }
    if (name == "benchmark" && options.frames > MAX_BENCHMARK_FRAMES)
    {
        return "the page stands still while it runs, so the limit here is 1000 frames";
    }
    return nullptr;
}
} // namespace

SOptions ParseWebOptions(const std::vector<std::string>& arguments)
{
    const OptionValues values = SplitArguments(arguments);
    RefuseFiles(values);
    SOptions options = ParseOptions(values);
    for (const auto& [name, value] : values)
    {
        if (const char* obstacle = FindObstacle(name, options))
        {
            Refuse(name, obstacle);
        }
    }
    options.view.chosenProfile = ContextProfile::OpenGLES_3_0;
    return options;
}

} // namespace earth
