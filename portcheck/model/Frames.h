#pragma once
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What is known of a run's pictures.
namespace portcheck
{

// How far two pictures may be apart and still count as the same. A shader rounds otherwise than the fixed
// pipeline did, and a vertex that moves by a rounding error takes a pixel from one triangle to the next.
struct STolerance
{
    int levels = 3;            // of 255: a pixel differs if one of its channels is further off
    double share = 1.0 / 400;  // of the pixels may differ,
    uint64_t strayPixels = 16; // and so many of those need not lie on an edge
};

// Takes what --tolerance does: 8, 2% or 8,2%. A lone 0 lets nothing pass.
std::optional<STolerance> ParseTolerance(std::string_view text);

struct SSize
{
    int width = 0;
    int height = 0;

    bool operator==(const SSize&) const = default;
};

// In pixels from the top left corner, with all four sides inside.
struct SBox
{
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;
};

struct SDifference
{
    bool isSame = true; // within the tolerance
    SSize oldSize;
    SSize newSize;
    uint64_t pixels = 0;   // that differ; of pictures of two sizes, all
    int largestLevels = 0; // the largest difference in one channel
    SBox box;              // around the pixels that differ
};

// For example "120 pixels (0.1%) differ by up to 37 of 255, within x 10 to 29 and y 5 to 10".
std::string Describe(const SDifference& difference);

// Frames count from 1.
struct SFrameDifference
{
    uint64_t frame = 0;
    SDifference difference;
};

struct SFrameRange
{
    uint64_t first = 0;
    uint64_t last = 0;
};

struct SComparison
{
    static constexpr size_t MAX_RANGES = 20;

    std::string folder;
    uint64_t saved = 0;    // frames in the folder
    uint64_t compared = 0; // of those
    uint64_t differing = 0;
    uint64_t missing = 0;            // that the program should have drawn after the compared ones
    std::vector<SFrameRange> ranges; // the first stretches of differing frames
    std::optional<SFrameDifference> first;
    std::optional<SFrameDifference> worst;
    std::string page; // its path, if one was written
};

struct SSaving
{
    std::string folder;
    uint64_t saved = 0;
};

// What --save-frames and --compare did.
struct SFramesSummary
{
    std::optional<SSaving> saving;
    std::optional<SComparison> comparison;
    uint64_t ofOneColour = 0;
    bool hasFailed = false; // a frame could not be read or written; the report's failure says why

    bool Differ() const { return comparison && comparison->differing + comparison->missing != 0; }
};

} // namespace portcheck
