#pragma once
#include "Language.h"
#include "portcheck/system/Paths.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace portcheck::source
{

inline constexpr size_t MAX_SOURCE_SIZE = size_t{128} << 20;
inline constexpr size_t MAX_SHADER_SIZE = size_t{4} << 20;

struct SFile
{
    std::string path;     // begins as the user wrote it
    std::string name;     // the part below the folder that the user named
    Language language;    // by its name
    bool isNamed = false; // by the user, who so wants it read whatever it is called
};

struct SListing
{
    std::vector<SFile> files;
    std::vector<std::string> otherFiles;  // of no language that is known
    std::vector<std::string> folderLinks; // which are not followed
    std::vector<std::string> failures;    // "PATH: why"
};

// The files of known languages under the paths, sorted within each folder. Throws if a path is neither
// a file nor a folder.
SListing ListFiles(const std::vector<std::string>& paths, const std::vector<std::string>& excludedPatterns);

// Whether the pattern matches the last parts of the path. * and ? stay within a part, and ** does not.
bool MatchesEnd(std::string_view pattern, std::string_view path);

// As NarrowText gives it; empty for a binary file. Throws std::runtime_error with the cause if the file is
// too large or cannot be read.
std::optional<std::string> ReadText(const std::string& path, size_t maxSize);

} // namespace portcheck::source
