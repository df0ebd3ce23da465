#pragma once
#include "Journal.h"
#include "portcheck/fixed/Recording.h"
#include "portcheck/model/Report.h"
#include "portcheck/model/Request.h"

namespace portcheck
{

// Adds the findings and the contexts of a run that has ended, and the notes about them.
void ReadJournal(const SJournal& journal, const SRequest& request, SReport& report,
                 fixed::SRecording& recording);

} // namespace portcheck
