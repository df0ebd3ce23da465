#pragma once
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace chapter3
{

using Bytes = std::vector<std::uint8_t>;
using ByteSpan = std::span<const std::uint8_t>;

// Paths travel as UTF-8 in options, SDL events and messages, whatever the system's own encoding.
std::filesystem::path PathFromUtf8(std::string_view text);
std::string PathToUtf8(const std::filesystem::path& path);

// Both throw std::runtime_error with the path and the cause. They take regular files only, since a
// pipe may never answer and a device may never end.
std::ifstream OpenForReading(const std::filesystem::path& path);
Bytes ReadWholeFile(const std::filesystem::path& path);

enum class IfExists
{
    Replace,
    Keep,
};

// Writes the file whole or not at all: a failure throws and leaves an existing file as it was.
// Follows symbolic links, keeps a file's permissions, and replaces nothing but a regular file.
// A signal that kills the process meanwhile leaves a hidden draft behind, so catch SIGINT around it.
// Returns false if the name is taken and `ifExists` is Keep.
bool WriteWholeFile(const std::filesystem::path& path, ByteSpan content,
                    IfExists ifExists = IfExists::Replace);

inline ByteSpan AsBytes(std::string_view text)
{
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

} // namespace chapter3
