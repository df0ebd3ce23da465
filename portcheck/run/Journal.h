#pragma once
#include "portcheck/model/Profile.h"
#include "portcheck/model/Rules.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <semaphore.h>
#include <span>
#include <string_view>
#include <sys/types.h>

// The memory that the preloaded library writes and portcheck reads once the program has ended.
// It is shared, so nothing has to be flushed: what was recorded outlives any death of the program.
namespace portcheck
{

// The environment variable that holds the journal's path, or else its number as System V memory.
inline constexpr const char* JOURNAL_VARIABLE = "PORTCHECK_JOURNAL";

// Whether portcheck puts its value before the one that this variable has, rather than in its place.
constexpr bool IsList(std::string_view setting)
{
    return setting.starts_with("LD_PRELOAD=") || setting.starts_with("ASAN_OPTIONS=");
}

// FNV-1a.
constexpr uint64_t HashText(std::string_view text)
{
    uint64_t hash = 0xCBF29CE484222325;
    for (const unsigned char byte : text)
    {
        hash = (hash ^ byte) * 0x100000001B3;
    }
    return hash;
}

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
    SText text;     // a shader's source, a compiler's log, or the hashes of the shaders that decide
    SPlace place;
    std::atomic<uint64_t> count;
};

// The contexts of one kind that one process made in one place.
struct SContextEntry
{
    std::atomic<bool> isFinished;
    pid_t process;
    Profile profile;
    bool isForwardCompatible;
    int version; // 32 for 3.2
    SText description;
    SText renderer;
    SPlace place;
    std::atomic<bool> drew;
    std::atomic<bool> swapped;
};

enum class Reading : uint32_t
{
    None,
    Done,
    NotCurrent,
    TooLarge,
    Refused
};

// One frame at a time goes from the program to portcheck, which saves or compares it while the next is drawn.
struct SFrameSlot
{
    static constexpr uint64_t MAX_PIXELS = 1U << 25;

    sem_t isFree;
    sem_t isFull;
    Reading reading;
    uint32_t width;
    uint32_t height;
    alignas(64) uint8_t rgba[4 * MAX_PIXELS];
};

// It starts as zeros, and pages that are never touched take no memory.
struct SJournal
{
    static constexpr uint32_t MAX_ENTRIES = 1U << 18;
    static constexpr uint32_t MAX_CONTEXTS = 1U << 16;
    static constexpr uint32_t MAX_TEXT = 1U << 28;

    // From portcheck.
    uint32_t targetBit;
    bool watchesFixedState;
    uint64_t frameLimit; // 0 for none
    bool wantsFrames;
    pid_t reader;         // portcheck itself
    char settings[16384]; // what a child's environment must have: NAME=value and a zero each, then a zero
    std::atomic<bool> isTimeUp;
    std::atomic<bool> isAbandoned; // portcheck can take no more frames

    // From the program.
    std::atomic<uint64_t> frames;
    std::atomic<uint64_t> framesThatWaited; // for the steady clock
    std::atomic<bool> wasLoaded;
    std::atomic<bool> sawOpenGL;
    std::atomic<bool> drew;
    std::atomic<bool> loadedProgramBinary;
    std::atomic<bool> overflowed;
    std::atomic<uint64_t> entryCount;
    std::atomic<uint64_t> contextCount;
    std::atomic<uint64_t> textSize;
    SEntry entries[MAX_ENTRIES];
    SContextEntry contexts[MAX_CONTEXTS];
    char text[MAX_TEXT];
    SFrameSlot frameSlot;

    std::span<const SContextEntry> GetContexts() const
    {
        return {contexts, std::min<size_t>(contextCount, MAX_CONTEXTS)};
    }

    bool MustStop() const { return isTimeUp || isAbandoned || (frameLimit != 0 && frames >= frameLimit); }
};

static_assert(std::atomic<uint64_t>::is_always_lock_free, "a lock would not work between processes");

} // namespace portcheck
