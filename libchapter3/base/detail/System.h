#pragma once
#include <cstdio>
#include <filesystem>

// What each operating system does in its own way. CMake picks one of the System*.cpp files, which
// also defines what HugePages.h declares.
namespace chapter3
{

// Opens a new file for writing bytes. Returns null and sets errno on failure, EEXIST if the name is
// taken. Streams cannot do this before C++23.
std::FILE* OpenNewFile(const std::filesystem::path& path);

// Makes the stream pass bytes unchanged, and makes the loss of its reader a failed write.
void PreparePipe(std::FILE* stream, bool isForWriting);

// Takes the errno of a failed write.
bool MeansReaderHasGone(int error);

// The library is static, so the program's own code lies in the same module as the library's.
bool IsInOwnModule(const void* address);

// Empty where the system does not tell.
std::filesystem::path GetProgramFolder();

} // namespace chapter3
