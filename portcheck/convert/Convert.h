#pragma once
#include "portcheck/glsl/Preprocessor.h"
#include "portcheck/model/Target.h"
#include "portcheck/source/Language.h"

#include <set>
#include <string>
#include <vector>

namespace portcheck::convert
{

using glsl::Defines;
using source::Stage;

struct SOriginal
{
    std::string path; // which may tell its stage, and its twin of the other stage
    std::string text;
};

struct SSettings
{
    Target target = Target::Core;
    // The program's macros, and PORTCHECK_DRAW_BUFFERS, PORTCHECK_FLAT and PORTCHECK_COORD_REPLACE.
    Defines defines;
    // No shader from elsewhere is linked with these, so a structure needs only the members that they name.
    bool isWholeProgram = false;
};

// Something that the program must do from now on.
struct SDuty
{
    int line = 0;
    std::string name;
    std::string what;
    std::string oldName;    // of an attribute or a uniform, such as gl_LightSource[1].position
    std::string firstValue; // which that had, unless a new one starts the same
};

struct SProblem
{
    int line = 0;
    std::string why;
};

// How to compile a file as one stage.
struct SCompilation
{
    Stage stage = Stage::Unknown;
    Defines defines;
};

// Lines are those of the original.
struct SConversion
{
    std::string text;
    std::vector<SDuty> duties;
    std::vector<SProblem> problems;         // what is left as it was
    std::vector<SProblem> doubts;           // what is valid, and may mean something else now
    std::set<std::string> notes;            // what depends on state that no shader shows
    std::vector<SCompilation> compilations; // one for each stage that has a main
    std::set<std::string> openMacros;       // which its conditions ask for, and nothing defines
};

// Takes all the shaders of a program, so that their new names agree, and gives a result for each.
std::vector<SConversion> Convert(const std::vector<SOriginal>& originals, const SSettings& settings);

} // namespace portcheck::convert
