#pragma once
#include <string>

namespace portcheck
{

// From then on stdout carries bytes unchanged, and a console shows them as UTF-8.
void PrepareOutput();

// Writes "portcheck: " and the message to stderr.
void Complain(const std::string& message);

// Throws if stdout cannot be written.
void Print(const std::string& text);

} // namespace portcheck
