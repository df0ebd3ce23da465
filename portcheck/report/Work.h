#pragma once
#include "portcheck/model/Finding.h"

#include <span>

// The findings as lines to change, which tells more of the work than a count of uses.
namespace portcheck
{

struct SUseOnLine
{
    const SFinding* finding;
    const SSite* site;
};

struct SLineToChange
{
    std::span<const SUseOnLine> uses;
    // A stretch of glVertex and its kin becomes one array, however long it is. So its first lines count,
    // and the rest is a table.
    bool isInTable = false;

    const SSite& GetSite() const { return *uses[0].site; }
};

struct SFileToChange
{
    std::string_view path; // empty for the sites that have no line
    std::vector<SUseOnLine> uses;
    std::vector<SLineToChange> lines; // in order; they point into the uses
};

size_t CountLines(std::span<const SLineToChange> lines); // not those of tables

// Those with the most lines come first, and the one with no path last.
std::vector<SFileToChange> ListFilesToChange(const std::vector<SFinding>& findings);

} // namespace portcheck
