#pragma once
#include "portcheck/model/Rules.h"

#include <atomic>
#include <cstdint>

// The memory that the preloaded library writes and portcheck reads once the program has ended.
// It is shared, so nothing has to be flushed: what was recorded outlives any death of the program.
namespace portcheck
{

// The environment variable that holds the journal's path.
inline constexpr const char* JOURNAL_VARIABLE = "PORTCHECK_JOURNAL";

// A stretch of SJournal::text. Pointers would not do: each process maps the journal elsewhere.
struct SText
{
    uint32_t start;
    uint32_t size;
};

// The innermost call in the user's own code.
struct SPlace
{
    SText module;
    uint64_t offset;       // the call's address in that file
    uint64_t callerOffset; // of the call before it, if that may be the user's and this one a header's
    SText via;             // the library that the call went through
    bool isPython;         // then there is no module
    bool isInEventLoop;    // a callback left the stack by a tail call, so this is the call of the loop
};

// Each process adds entries of its own, so one name may have several for one place.
struct SEntry
{
    std::atomic<bool> isFinished; // written last, since the program may die meanwhile
    Kind kind;
    bool isToolkits; // the library did this for itself
    SText name;
    SText adviceId; // empty if the name chooses the advice
    SText text;     // a shader's source, or a compiler's log
    SPlace place;
    std::atomic<uint64_t> count;
};

// It starts as zeros, and pages that are never touched take no memory.
struct SJournal
{
    static constexpr uint32_t MAX_ENTRIES = 1U << 18;
    static constexpr uint32_t MAX_TEXT = 1U << 28;

    // From portcheck.
    uint32_t targetBit;
    uint64_t frameLimit; // 0 for none
    std::atomic<bool> isTimeUp;

    // From the program.
    std::atomic<uint64_t> frames;
    std::atomic<bool> wasLoaded;
    std::atomic<bool> sawOpenGL;
    std::atomic<bool> drew;
    std::atomic<bool> loadedProgramBinary;
    std::atomic<bool> overflowed;
    std::atomic<uint64_t> entryCount;
    std::atomic<uint64_t> textSize;
    SEntry entries[MAX_ENTRIES];
    char text[MAX_TEXT];

    bool MustStop() const { return isTimeUp || (frameLimit != 0 && frames >= frameLimit); }
};

static_assert(std::atomic<uint64_t>::is_always_lock_free, "a lock would not work between processes");

} // namespace portcheck
