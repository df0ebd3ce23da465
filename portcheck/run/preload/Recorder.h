#pragma once
#include "Call.h"
#include "portcheck/run/Journal.h"

#include <initializer_list>
#include <string_view>

// Writes to the journal. Any thread may call these, and none takes a lock.
namespace portcheck
{

// Outside portcheck it is one that nobody reads.
SJournal& GetJournal();

// Joins the pieces.
SText AddText(std::initializer_list<std::string_view> pieces);

// A finding's name in up to three pieces. They must be constants: their addresses stand for them.
struct SName
{
    const char* start;
    const char* middle = "";
    const char* end = "";
};

// Counts one use at the user's line. Without an id, the name chooses the advice.
void Record(SCall& call, Kind kind, const SName& name, const char* adviceId = "");

inline void Record(SCall& call, const SRule& rule)
{
    Record(call, rule.kind, {rule.name}, rule.adviceId);
}

// The same with a shader's source or a log, which portcheck reads later, outside the program.
void RecordText(SCall& call, Kind kind, const char* name, const char* adviceId, std::string_view text);

} // namespace portcheck
