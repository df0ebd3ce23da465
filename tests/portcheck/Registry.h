#pragma once
#include <set>
#include <string>

// A second reading of the Khronos registry, line by line, that shares nothing with portcheck's generator.
struct SRegistry
{
    std::set<std::string> removedCommands; // by 3.2 Core
    std::set<std::string> theirAliases;    // ARB and EXT
};

SRegistry ReadRegistry();
