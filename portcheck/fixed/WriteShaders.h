#pragma once
#include "Recording.h"
#include "portcheck/model/Report.h"

namespace portcheck::fixed
{

// Makes the folder, so that a wrong name does not cost the user a whole run. Throws std::runtime_error.
void PrepareFolder(const std::string& folder);

// Writes both pairs there, if the fixed pipeline drew, and tells the report. Throws std::runtime_error.
void WriteShaders(const SRecording& recording, const std::string& folder, SReport& report);

} // namespace portcheck::fixed
