#pragma once
#include <optional>
#include <string>

namespace earth
{

// A file name with a place for a frame's number, such as day-%04d.png. It never goes near printf,
// so any other % is plain text.
struct SFramePattern
{
    std::string before;
    size_t width = 0;
    std::string after;

    std::string GetName(int frame) const;
};

// Looks in the path's last part for %0Nd, or else for %d. Throws CValueError if there are two.
std::optional<SFramePattern> FindFramePattern(const std::string& path);

} // namespace earth
