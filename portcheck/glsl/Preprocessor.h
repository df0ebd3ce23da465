#pragma once
#include "Tokens.h"

#include <map>
#include <optional>

namespace portcheck::glsl
{

enum class Origin
{
    Sent,  // the whole text, as the driver got it
    Source // before which the program may yet put any #define
};

// In this order std::min means "and" and std::max means "or".
enum class Truth
{
    No,
    Maybe,
    Yes
};

// Macros from outside the text. One without a body is known not to be defined.
using Defines = std::map<std::string, std::optional<std::string>>;

struct SPreprocessed
{
    int version = 110;   // what a shader without #version is
    int versionLine = 0; // 0 if it has none
    std::string profile; // "core", "compatibility", "es" or nothing
    Tokens extensions;   // those that an #extension line requires or enables
    Tokens code;
    std::vector<Truth> isLineLive; // for a directive of an #if, whether the lines after it are
};

// Gives the code that the compiler may see. Where a condition depends on the driver, as one about an
// extension does, all its branches stay. A macro is replaced by its body, and its arguments follow
// the body rather than go into it: that is enough to tell which words are used.
SPreprocessed Preprocess(const std::vector<Tokens>& lines, Origin origin, const Defines& defines);

} // namespace portcheck::glsl
