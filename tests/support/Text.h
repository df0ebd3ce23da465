#pragma once
#include <string>

// Throws if the old text is not there.
std::string Replace(std::string text, const std::string& old, const std::string& replacement);
std::string Repeat(const std::string& text, int count);
int CountIn(const std::string& text, const std::string& part);
// The number of the first line that has the part.
int FindLine(const std::string& text, const std::string& part);
