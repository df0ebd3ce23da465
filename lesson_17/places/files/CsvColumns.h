#pragma once
#include "CsvTable.h"
#include "MarkerRows.h"

#include <array>

namespace earth
{

// The columns of a latitude or of a longitude.
struct SAxisColumns
{
    size_t degrees = 0;
    size_t partCount = 1;          // with minutes, and seconds, in the columns that follow
    char direction = 0;            // S or W if the title counts that way, and ? if it leaves a doubt
    bool hasMinutesWithin = false; // says the title
};

// What each column means for the place.
struct SCsvColumns
{
    std::array<SAxisColumns, 2> axes; // PlaceForm::Columns: latitude and longitude
    std::vector<size_t> place;        // the other forms: the one cell, or the parts of a name
    std::string order;                // yx or xy; empty if nothing tells, and ? if the title leaves a doubt

    std::vector<size_t> hemispheres; // these hold N, S, E or W for the place
    std::vector<size_t> doubtful;    // these hold such letters, but may mean something else
    std::optional<size_t> system;    // the name of the coordinate system
    std::optional<size_t> label;
};

// Throws CValueError if the titles leave a doubt.
SCsvColumns ChooseColumns(std::string_view text, const SCsvTable& table);

} // namespace earth
