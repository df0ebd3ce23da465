#pragma once
#include <array>
#include <string_view>

// What Core Profile removed and what to use instead: the one table behind the hints of the debug
// output and the report of portcheck. It needs neither OpenGL nor the rest of the library.
namespace chapter3
{

struct SAdvice
{
    std::string_view id;          // stable: tests and users' scripts may rely on it
    std::string_view topic;       // the heading of the section in docs/tutorial.md
    std::string_view meaning;     // one sentence
    std::string_view replacement; // one sentence
    std::string_view names;       // functions, enums and GLSL words; a final * stands for any ending
};

} // namespace chapter3
