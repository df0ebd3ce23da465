#pragma once
#include "Csv.h"

#include <optional>

namespace earth
{

enum class PlaceForm
{
    Columns, // a latitude and a longitude, each in its own
    OneCell, // a pair, or WKT
    Name,
};

// Where the table is within a file, and how it gives places.
struct SCsvTable
{
    PlaceForm form;
    char separator;
    SCsvRow header; // with no cells and line 0 if there is none
    SCsvRow sample; // a row with a place
};

// Titles and comments may stand above a header, and the header may be a comment itself.
std::optional<SCsvTable> FindCsvTable(std::string_view text);

// By their looks alone: digits, and no letter but those of the compass. A wrong one is refused at its line.
std::vector<size_t> ListNumberColumns(const SCsvRow& row);
std::vector<size_t> ListPlaceColumns(const SCsvRow& row);

// Empty, or what statistics programs write for that.
bool IsMissing(std::string_view cell);

} // namespace earth
