#pragma once
#include "portcheck/source/Uses.h"

using portcheck::source::Language;

// As in "1 glBegin, 2 glEnd".
inline std::string ScanText(std::string_view text, Language language = Language::C,
                            portcheck::Target target = portcheck::Target::Core)
{
    std::string list;
    for (const portcheck::source::SUse& use : portcheck::source::FindUses(text, language, target).uses)
    {
        list += (list.empty() ? "" : ", ") + std::to_string(use.line) + " " + use.name;
    }
    return list;
}
