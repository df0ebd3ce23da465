#pragma once
#include "Change.h"
#include "StepLook.h"

#include <string>
#include <vector>

// A step's source, cut from the project's own files, which the build embeds. The lines that it added are
// marked, and those that it removed are put in between.
namespace earth
{

struct SListingLine
{
    std::string text;
    Change change = Change::None;
    int number = 0; // in its file; 0 if it is in none
};
using Listing = std::vector<SListingLine>;

enum class ShaderStage
{
    Vertex,
    Fragment,
};

Listing ListCpp(int step);

// With `running`, this lists the very text that draws. Where the user has edited that, the marks are the
// edit.
Listing ListShader(int step, ShaderStage stage, const SStepShaders* running = nullptr);

} // namespace earth
