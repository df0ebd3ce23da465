#pragma once
#include <lesson_17/cli/OptionTable.h>

namespace earth
{

// Null if there is none.
const SOptionRow* FindOption(std::string_view name);

// The command line's options, on OpenGL ES 3.0. A link may have passed through many hands, so what is
// unknown, bad, or more than a page can do is logged and left out, and the rest is used.
SOptions ReadPageOptions(const OptionValues& parameters);

} // namespace earth
