#pragma once
#include "Kit.h"

#include <array>
#include <filesystem>
#include <optional>
#include <string>

// A student's folder. docs/workshop.md has its format, which every later release must open.
namespace tutor
{

// Throws, and writes nothing, if a file of the student's is in the way.
void MakeFolder(const std::filesystem::path& folder);

// The earth.cpp of a folder, or else the file itself, with \n for line ends. Throws with the cause.
std::string ReadSubmission(const std::filesystem::path& path);

// The one place where a check writes. The student may delete it at any time.
std::filesystem::path GetOutputFolder(const std::filesystem::path& submission);

struct SProgress
{
    std::optional<int> task; // the first one left, when the file last drew the right picture
    std::array<int, TASK_COUNT> hintsShown = {};
};

// One that is missing or damaged reads as a fresh start.
SProgress ReadProgress(const std::filesystem::path& submission);
void WriteProgress(const std::filesystem::path& submission, const SProgress& progress);

// Unlike WriteWholeFile, it does not wait for the disk. For scratch files.
void WriteScratchFile(const std::filesystem::path& path, std::string_view content);

std::string ReadFileText(const std::filesystem::path& path);

} // namespace tutor
