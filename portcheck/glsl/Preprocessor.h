#pragma once
#include "Tokens.h"

namespace portcheck::glsl
{

enum class Origin
{
    Sent,  // the whole text, as the driver got it
    Source // before which the program may yet put any #define
};

struct SPreprocessed
{
    int version = 110;   // what a shader without #version is
    int versionLine = 0; // 0 if it has none
    std::string profile; // "core", "compatibility", "es" or nothing
    Tokens extensions;   // those that an #extension line requires or enables
    Tokens code;
};

// Gives the code that the compiler may see. Where a condition depends on the driver, as one about an
// extension does, all its branches stay. A macro is replaced by its body, and its arguments follow
// the body rather than go into it: that is enough to tell which words are used.
SPreprocessed Preprocess(std::string_view source, Origin origin);

} // namespace portcheck::glsl
