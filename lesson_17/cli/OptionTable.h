#pragma once
#include "Options.h"

#include <span>

namespace earth
{

// One row for each option: the parser, --help and the error messages all read it.
struct SOptionRow
{
    const char* name;
    const char* valueName; // null for a switch
    const char* help;
    const char* example;
    // Throws CValueError.
    void (*apply)(SOptions& options, const std::string& value);
    bool mayRepeat = false;

    bool TakesPath() const
    {
        const std::string_view kind = valueName != nullptr ? valueName : "";
        return kind == "FILE" || kind == "DIR";
    }
};

// Options are applied in this order, whatever their order on the command line.
std::span<const SOptionRow> GetOptionTable();

} // namespace earth
