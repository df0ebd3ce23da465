#include "WebOptions.h"

#include <boost/algorithm/string/replace.hpp>
#include <lesson_17/places/TextCursor.h>
#include <libchapter3/base/Log.h>

namespace earth
{
namespace
{
// A benchmark holds the page still until it ends.
constexpr int MAX_BENCHMARK_FRAMES = 1000;
constexpr int MAX_CANVAS_SIDE = 16384;

constexpr std::pair<std::string_view, const char*> DESKTOP_ONLY[] = {
    {"screenshot", "a page cannot write files; use Save picture"},
    {"frames", "a page does not exit"},
    {"fullscreen", "a browser fills the screen only when you ask it to; press F"},
    {"ui-scale", "the browser's zoom sets the size of the controls"},
    {"list-calls", "the lesson has each step's calls at the end of its chapter"},
};

// This comes before the parser, which itself reads some files.
void RequireOptionOfPage(const SOptionRow& row, const std::string& value, const OptionValues& taken)
{
    for (const auto& [name, obstacle] : DESKTOP_ONLY)
    {
        if (name == row.name)
        {
            throw CValueError(obstacle);
        }
    }
    if (row.TakesPath())
    {
        throw CValueError("a page cannot read your files; the desktop program can");
    }
    if (row.valueName == nullptr && !value.empty())
    {
        throw CValueError("it takes no value");
    }
    if (!row.mayRepeat && taken.contains(row.name))
    {
        throw CValueError("it is given twice, and the first counts");
    }
}

void RequireValueOfPage(const SOptions& options)
{
    if (options.view.looks.IsLegacy())
    {
        throw CValueError("WebGL has no legacy OpenGL, so only steps 5 and 6 run here");
    }
    if (options.view.GetProfile() != ContextProfile::OpenGLES_3_0)
    {
        throw CValueError("WebGL 2 is OpenGL ES 3.0, so the only profile here is es3");
    }
    if (options.frames > MAX_BENCHMARK_FRAMES)
    {
        throw CValueError("the page stands still while it runs, so the limit here is 1000 frames");
    }
    if (options.size && std::max(options.size->x, options.size->y) > MAX_CANVAS_SIDE)
    {
        throw CValueError("a side may have up to 16384 pixels");
    }
}

void LeaveOut(const std::string& name, const std::string& value, const std::string& cause)
{
    // A parameter has no dashes before its name.
    const std::string reworded = boost::replace_all_copy(" " + cause, " --", " ");
    Log("Left out of the link: '" + name + (value.empty() ? "" : "=") + value + "':" + reworded + ".");
}
} // namespace

const SOptionRow* FindOption(std::string_view name)
{
    for (const SOptionRow& row : GetOptionTable())
    {
        if (row.name == name)
        {
            return &row;
        }
    }
    return nullptr;
}

SOptions ReadPageOptions(const OptionValues& parameters)
{
    for (const auto& [name, value] : parameters)
    {
        if (FindOption(name) == nullptr)
        {
            LeaveOut(name, value, "this page has no such parameter");
        }
    }
    OptionValues taken;
    SOptions soFar;
    soFar.view.chosenProfile = ContextProfile::OpenGLES_3_0;
    for (const SOptionRow& row : GetOptionTable())
    {
        for (auto [found, end] = parameters.equal_range(row.name); found != end; ++found)
        {
            try
            {
                RequireOptionOfPage(row, found->second, taken);
                SOptions tried = soFar;
                row.apply(tried, found->second);
                RequireValueOfPage(tried);
                soFar = std::move(tried);
                taken.insert(*found);
            }
            catch (const CValueError& error)
            {
                LeaveOut(found->first, found->second, error.what());
            }
        }
    }
    SOptions options = ParseOptions(taken);
    options.view.chosenProfile = ContextProfile::OpenGLES_3_0;
    return options;
}

} // namespace earth
