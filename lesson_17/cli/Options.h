#pragma once
#include "FramePattern.h"

#include <lesson_17/looks/View.h>
#include <map>

namespace earth
{

class CUsageError : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

enum class Task
{
    Window,
    Screenshot,
    Benchmark,
    Info,
    ListSteps,
    ListCalls,
    Version,
    Help,
};

constexpr glm::ivec2 USUAL_SIZE{800, 600};

// What the user asked for: a task, and the view that it starts from.
struct SOptions
{
    Task task = Task::Window;
    SView view;
    SSceneSettings start; // the view's scene is made from this

    std::optional<glm::ivec2> size;
    bool isFullscreen = false;
    bool opensLesson = false; // the panel's page
    std::optional<int> frames;
    std::string screenshot;
    std::optional<SFramePattern> framePattern; // within `screenshot`
};

// The text of each option, by its name without the dashes. That of a switch is empty.
using OptionValues = std::multimap<std::string, std::string>;

// The arguments leave out the program's name. All three throw CUsageError.
OptionValues SplitArguments(const std::vector<std::string>& arguments);
SOptions ParseOptions(const OptionValues& values);

inline SOptions ParseCommandLine(const std::vector<std::string>& arguments)
{
    return ParseOptions(SplitArguments(arguments));
}

// What --help prints.
std::string DescribeUsage();

} // namespace earth
