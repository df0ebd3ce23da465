#pragma once
#include "Change.h"

#include <optional>
#include <string>
#include <vector>

// The GL calls of each step, as scripts/record-calls took them from a real driver. No GL here.
namespace earth
{

struct SStateChange
{
    std::string group;
    std::string name;
    std::optional<std::string> value; // nothing if it is gone
};

struct SRecordedCall
{
    std::string text; // such as glUseProgram(3); empty for a folded run
    std::string note;
    Change change = Change::None; // from the step before. A removed call is that step's
    std::vector<SStateChange> changes{};

    // With the note as a comment.
    std::string Describe() const;
};

struct SStateRow
{
    std::string name;
    std::string value;
    bool isLit = false;   // the call has just changed it
    std::string before{}; // if it is lit, and was there
};

struct SStateGroup
{
    std::string name;
    std::vector<SStateRow> rows{};
};

struct SRecording
{
    std::string origin; // a sentence that says where it comes from
    std::vector<SStateGroup> start;
    std::vector<SRecordedCall> calls;
    size_t frameStart = 0; // the calls before this one are the set-up

    std::vector<SStateGroup> GetStateAfter(size_t call) const;
};

SRecording LoadRecording(int step);

// What --list-calls prints.
std::string DescribeCalls(int step);

} // namespace earth
