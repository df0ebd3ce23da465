#pragma once
#include "Options.h"

namespace earth
{

enum class Shell
{
    Posix,
    WindowsCmd,
};

// The options that open this view again, less those that have their usual value.
OptionValues ListViewOptions(const SView& view);

// The same as a command line, for a window of that size.
std::string FormatViewCommand(const SView& view, glm::ivec2 size, Shell shell);

// The same as the query of the web page, from the ? on. A page has no files and only one profile.
std::string FormatViewLink(const SView& view);

} // namespace earth
