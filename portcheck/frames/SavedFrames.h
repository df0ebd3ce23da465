#pragma once
#include "Picture.h"

#include <cstdint>
#include <filesystem>
#include <string>

// The folder of saved frames. Users keep these for years, so docs/portcheck-frames.md fixes the format, and
// tests/stored has a sample of each version. Frames count from 1. Everything throws std::runtime_error.
namespace portcheck::frames
{

// With more, the names would no longer sort in the order of the frames.
inline constexpr uint64_t MAX_FRAMES = 999'999;

class CSavedFrames
{
public:
    // Looks at every file, so that a damaged folder does not cost the user a run.
    explicit CSavedFrames(std::filesystem::path folder);

    uint64_t GetCount() const { return m_count; }
    const std::string& GetRenderer() const { return m_renderer; }
    SPicture Read(uint64_t frame) const;

private:
    void ReadIndex();
    void RequireOwnFramesOnly() const;

    std::filesystem::path m_folder;
    uint64_t m_count = 0;
    std::string m_renderer;
};

// Until Finish, the folder is marked as unfinished: no other run can take it, and no comparison trusts it.
class CFrameSaver
{
public:
    // The folder must be new or empty.
    explicit CFrameSaver(std::filesystem::path folder);

    // If no frame came, it leaves the folder as it found it, for the next attempt.
    ~CFrameSaver();
    CFrameSaver(const CFrameSaver&) = delete;
    CFrameSaver& operator=(const CFrameSaver&) = delete;

    uint64_t GetCount() const { return m_count; }
    void Add(const SPicture& picture);
    void Finish(const std::string& renderer);

private:
    std::filesystem::path m_folder;
    bool m_hasMadeFolder = false;
    uint64_t m_count = 0;
};

} // namespace portcheck::frames
