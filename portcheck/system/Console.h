#pragma once
#include <cstdio>
#include <string>

namespace portcheck
{

// From then on stdout carries bytes unchanged, and a console shows them as UTF-8. A closed stream and a
// limit on the size of files make a write fail, and do no other harm.
void PrepareOutput();

// Opens a pipe or a device for writing, and keeps it from the programs that we start. Null on failure.
std::FILE* OpenStream(const std::string& path);

// Writes "portcheck: " and the message to stderr.
void Complain(const std::string& message);

// Throws if stdout cannot be written.
void Print(const std::string& text);

} // namespace portcheck
