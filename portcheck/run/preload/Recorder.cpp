#include "Recorder.h"

#include "Callers.h"
#include "Table.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fcntl.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/shm.h>
#include <unistd.h>
#include <utility>

namespace portcheck
{
namespace
{
// Where this process counts a finding; null until its first use.
using Counter = std::atomic<SEntry*>;

constinit std::atomic<SJournal*> g_journal = nullptr;
constinit CTable<Counter> g_counters;

// Null outside portcheck. By the time a daemon gets here, the name may be that of something else.
void* MapSharedJournal(const char* name)
{
    if (name[0] != '/')
    {
        const int id = std::atoi(name);
        shmid_ds facts = {};
        return shmctl(id, IPC_STAT, &facts) == 0 && facts.shm_segsz == sizeof(SJournal)
                   ? shmat(id, nullptr, 0)
                   : nullptr;
    }
    const int file = open(name, O_RDWR | O_CLOEXEC);
    if (file < 0)
    {
        return nullptr;
    }
    void* memory = lseek(file, 0, SEEK_END) == sizeof(SJournal)
                       ? mmap(nullptr, sizeof(SJournal), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0)
                       : nullptr;
    close(file);
    return memory;
}

void OpenJournal()
{
    const char* name = std::getenv(JOURNAL_VARIABLE);
    void* memory = name ? MapSharedJournal(name) : nullptr;
    if (!memory)
    {
        memory = mmap(nullptr, sizeof(SJournal), PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    }
    if (memory == MAP_FAILED)
    {
        std::perror("portcheck: cannot map the journal");
        _exit(EXIT_FAILURE);
    }
    madvise(memory, sizeof(SJournal), MADV_DONTDUMP);
    static_cast<SJournal*>(memory)->wasLoaded = true;
    g_journal = static_cast<SJournal*>(memory);
}

[[gnu::constructor]] void OpenJournalAtStart()
{
    GetJournal();
}

[[gnu::noinline]] SEntry* AddEntry(SCall& call, Kind kind, const SName& name, const char* adviceId,
                                   std::string_view text)
{
    SJournal& journal = GetJournal();
    const uint64_t index = journal.entryCount++;
    if (index >= SJournal::MAX_ENTRIES || journal.overflowed)
    {
        journal.overflowed = true;
        return nullptr;
    }
    SEntry& entry = journal.entries[index];
    entry.name = AddText({name.start, name.middle, name.end});
    entry.adviceId = AddText({adviceId});
    entry.text = AddText({text});
    entry.place = FindCaller(call).place;
    entry.isToolkits = IsToolkitsOwn(call);
    entry.count = 1;
    entry.kind = kind;
    entry.isFinished = true;
    return &entry;
}

// Two threads may both add an entry. That is harmless: portcheck sums the entries of one name and place.
void Count(SCall& call, uint64_t variant, Kind kind, const SName& name, const char* adviceId,
           std::string_view text)
{
    // One place may call several functions through a pointer, and only some may be a toolkit's queries.
    variant += reinterpret_cast<uintptr_t>(&call.command);
    Counter& counter = g_counters.FindOrAdd({&FindCaller(call), name.start, variant});
    if (SEntry* entry = counter) [[likely]]
    {
        entry->count.fetch_add(1, std::memory_order_relaxed);
    }
    else
    {
        counter = AddEntry(call, kind, name, adviceId, text);
    }
}
} // namespace

// Another library's constructor may call OpenGL before ours has run.
SJournal& GetJournal()
{
    if (!g_journal) [[unlikely]]
    {
        static pthread_once_t once = PTHREAD_ONCE_INIT;
        pthread_once(&once, OpenJournal);
    }
    return *g_journal;
}

SText AddText(std::initializer_list<std::string_view> pieces)
{
    SJournal& journal = GetJournal();
    size_t size = 0;
    for (const std::string_view piece : pieces)
    {
        size += piece.size();
    }
    const uint64_t start = journal.textSize.fetch_add(size);
    if (start + size > SJournal::MAX_TEXT)
    {
        journal.overflowed = true;
        return {};
    }
    char* end = journal.text + start;
    for (const std::string_view piece : pieces)
    {
        end = std::copy(piece.begin(), piece.end(), end);
    }
    return {static_cast<uint32_t>(start), static_cast<uint32_t>(size)};
}

void Record(SCall& call, Kind kind, const SName& name, const char* adviceId)
{
    if (std::exchange(call.lastName, name.start) != name.start)
    {
        Count(call, static_cast<uint64_t>(kind), kind, name, adviceId, {});
    }
}

// A program that sends the same shaders in every frame must not fill the journal.
void RecordText(SCall& call, Kind kind, const char* name, const char* adviceId, std::string_view text)
{
    Count(call, HashText(text), kind, {name}, adviceId, text);
}

} // namespace portcheck
