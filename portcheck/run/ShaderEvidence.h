#pragma once
#include <string>
#include <string_view>
#include <vector>

// What a shader's source says about a draw that may look otherwise on Core Profile. In doubt, it does.
namespace portcheck
{

// Takes the sampler as the driver names it, such as lights[0].depths.
bool ReadsMoreThanRed(std::string_view source, std::string_view sampler);

bool WritesFractionalPointSize(std::string_view source);

struct SMacroTest
{
    std::string macro;
    int line = 0;
};

// The #if lines about a macro that a compatibility context may define, and a core one does not.
std::vector<SMacroTest> FindTestsOfProfile(std::string_view source);

} // namespace portcheck
