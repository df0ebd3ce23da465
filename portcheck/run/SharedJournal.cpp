#include "SharedJournal.h"

#include <cerrno>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/shm.h>
#include <system_error>
#include <unistd.h>

namespace portcheck
{

CSharedJournal::CSharedJournal()
{
    // A limit on the size of files holds for one in memory too, and not for System V's memory.
    rlimit limit = {};
    getrlimit(RLIMIT_FSIZE, &limit);
    void* memory = limit.rlim_cur >= sizeof(SJournal) ? MapFile() : MapSegment();
    if (memory == MAP_FAILED)
    {
        const int error = errno;
        close(m_file);
        throw std::system_error(error, std::generic_category(), "cannot create shared memory");
    }
    m_journal = static_cast<SJournal*>(memory);
}

CSharedJournal::~CSharedJournal()
{
    munmap(m_journal, sizeof(SJournal));
    close(m_file);
}

void* CSharedJournal::MapFile()
{
    m_file = memfd_create("portcheck", MFD_CLOEXEC);
    if (m_file < 0 || ftruncate(m_file, sizeof(SJournal)) != 0)
    {
        return MAP_FAILED;
    }
    m_name = GetPathOfDescriptor(m_file);
    return mmap(nullptr, sizeof(SJournal), PROT_READ | PROT_WRITE, MAP_SHARED, m_file, 0);
}

void* CSharedJournal::MapSegment()
{
    const int id = shmget(IPC_PRIVATE, sizeof(SJournal), IPC_CREAT | SHM_NORESERVE | 0600);
    if (id < 0)
    {
        return MAP_FAILED;
    }
    m_name = std::to_string(id);
    void* memory = shmat(id, nullptr, 0);
    shmctl(id, IPC_RMID, nullptr); // it goes with its last user, and until then Linux lets others attach
    return memory;
}

std::string GetPathOfDescriptor(int file)
{
    return "/proc/" + std::to_string(getpid()) + "/fd/" + std::to_string(file);
}

} // namespace portcheck
