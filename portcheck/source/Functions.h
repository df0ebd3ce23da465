#pragma once
#include "Language.h"
#include "portcheck/model/Finding.h"
#include "portcheck/model/Outline.h"

namespace portcheck::source
{

// It goes by braces, or in Python by indentation. A lambda belongs to the function around it.
std::vector<SFunctionSpan> FindFunctions(std::string_view text, Language language);

// For the files of a scan or a run. One that cannot be read has no functions.
Outlines OutlineFiles(const std::vector<SFinding>& findings);

} // namespace portcheck::source
