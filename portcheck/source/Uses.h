#pragma once
#include "Language.h"
#include "portcheck/model/Finding.h"
#include "portcheck/model/Target.h"

namespace portcheck::source
{

struct SUse
{
    Kind kind = Kind::Function;
    std::string name;
    const chapter3::SAdvice* advice = nullptr;
    int line = 0;
    std::string note;

    // How a run would know it.
    int callLine = 0;   // of the OpenGL call that it is or is passed to; 0 outside one, and in a macro
    std::string callee; // that call's function
    int shaderLine = 0; // in the text as the program would send it
    int shaderStart = 0;
};

// What one of the program's own names calls: a pointer such as qglBegin, or a macro.
struct SAlias
{
    std::vector<std::string> functions;
    bool isMacro = false;
    bool passesArguments = true; // unchanged, to its one function
    bool takesAnyReceiver = false;
    bool pastesName = false; // puts gl before its first argument
};

using Aliases = std::map<std::string, SAlias, std::less<>>;

struct SFileUses
{
    std::vector<SUse> uses; // by line
    Aliases aliases;        // those that the file makes
    size_t declarations = 0;
};

// What one file uses that the target lacks.
SFileUses FindUses(std::string_view text, Language language, Target target, const Aliases& aliases = {});

} // namespace portcheck::source
