#pragma once
#include "Journal.h"

#include <string>

namespace portcheck
{

// Owns the journal. It is memory with no lasting name, so nothing is ever left behind.
class CSharedJournal
{
public:
    CSharedJournal();
    ~CSharedJournal();
    CSharedJournal(const CSharedJournal&) = delete;
    CSharedJournal& operator=(const CSharedJournal&) = delete;

    SJournal& Get() const { return *m_journal; }

    // For JOURNAL_VARIABLE.
    const std::string& GetName() const { return m_name; }

private:
    void* MapFile();
    void* MapSegment();

    int m_file = -1;
    std::string m_name;
    SJournal* m_journal = nullptr;
};

// A path by which other processes can open a file of ours. Unlike an inherited descriptor, it still
// works after a launcher has closed all of those.
std::string GetPathOfDescriptor(int file);

} // namespace portcheck
