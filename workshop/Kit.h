#pragma once
#include <string>
#include <string_view>
#include <vector>

// What is built into the program: the starter, the tasks and the maps.
namespace tutor
{

inline constexpr int TASK_COUNT = 7;

struct STask
{
    std::string title;
    std::string text; // in Markdown, as are the hints
    std::vector<std::string> hints;
    std::string solution;
};

STask GetTask(int number);

// By its path under workshop/.
std::string GetKitFile(const std::string& name);

struct SKitFile
{
    std::string name;
    std::string content;
};

// earth.bmp and moon.bmp.
const std::vector<SKitFile>& GetMaps();

std::vector<std::string> SplitAt(std::string_view text, std::string_view separator);
std::string Trim(std::string_view text);

} // namespace tutor
