#pragma once
#include "Page.h"
#include "SavedFrames.h"
#include "portcheck/model/Report.h"
#include "portcheck/model/Request.h"

#include <optional>

namespace portcheck::frames
{

// Saves and compares the frames of one run as they come. It holds the first and the worst pair that differ,
// and no other picture. Everything throws std::runtime_error.
class CProof
{
public:
    explicit CProof(const SRequest& request);

    // How many frames the run must have at most.
    uint64_t GetFrameLimit() const { return m_frameLimit; }

    void Add(SPicture picture);

    bool HasSeenMoreThanOneColour() const { return m_count > m_summary.ofOneColour; }

    // Completes the folder, writes the page, and fills in the report's frames and its notes about them.
    // `problem` is why the frames stopped coming, unless that was the program's own doing.
    void Finish(const std::string& problem, bool wasInterrupted, SReport& report);

private:
    void CompareWithSaved(SPicture picture);
    void WriteDifferences(SReport& report);
    void AddNotes(const std::string& renderer, SReport& report) const;

    STolerance m_tolerance;
    uint64_t m_frameLimit = MAX_FRAMES;
    uint64_t m_count = 0;
    std::optional<CSavedFrames> m_saved;
    std::optional<CFrameSaver> m_saver;
    SFramesSummary m_summary;
    SPicturePair m_first;
    SPicturePair m_worst;
};

} // namespace portcheck::frames
