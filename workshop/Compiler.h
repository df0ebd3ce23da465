#pragma once
#include <filesystem>
#include <optional>
#include <string>

namespace tutor
{

enum class Probe
{
    With,
    Without
};

// Builds the source in the folder, as GetProgram(folder). Returns the compiler's words if that fails.
// Throws, saying what to install, if the fault is the system's.
std::optional<std::string> Compile(const std::filesystem::path& folder, const std::string& source,
                                   Probe probe);

std::filesystem::path GetProgram(const std::filesystem::path& folder, const std::string& name = "earth");

const char* GetHowToInstall();

} // namespace tutor
