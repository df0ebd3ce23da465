#pragma once
#include "Journal.h"
#include "portcheck/model/Report.h"

namespace portcheck
{

// Adds the findings of a run that has ended, for the report's target, and the notes about them.
void ReadJournal(const SJournal& journal, SReport& report);

} // namespace portcheck
