#pragma once
#include <string>

namespace portcheck::source
{

// Takes a file that is in none of the scan's languages. Returns whether it is source that mentions OpenGL,
// so that the scan must not say "clean". Throws std::runtime_error if it is source, and cannot be read.
bool IsUnreadOpenGl(const std::string& path);

// Whether its ending is that of a language that the scan does not know.
bool IsOfOtherLanguage(const std::string& path);

} // namespace portcheck::source
