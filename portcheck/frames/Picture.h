#pragma once
#include "libchapter3/base/Files.h"

#include <cstdint>
#include <filesystem>
#include <vector>

namespace portcheck::frames
{

// A little more than 7680x4320.
inline constexpr uint64_t MAX_PIXELS = uint64_t{1} << 25;

// What a window shows, and so without alpha.
struct SPicture
{
    int width = 0;
    int height = 0;
    std::vector<uint8_t> rgb; // the top row first, with no padding

    const uint8_t* At(int x, int y) const { return rgb.data() + 3 * (static_cast<size_t>(y) * width + x); }
};

// Takes what glReadPixels gives for GL_RGBA and GL_UNSIGNED_BYTE: the bottom row first.
SPicture FromOpenGL(const uint8_t* rgba, int width, int height);

bool IsOfOneColour(const SPicture& picture);

// Both throw std::runtime_error with the path and the cause. A file is written whole or not at all, and
// false means that an existing one was kept.
SPicture ReadPng(const std::filesystem::path& path);
bool WritePng(const std::filesystem::path& path, const SPicture& picture,
              chapter3::IfExists ifExists = chapter3::IfExists::Replace);

// Throws like ReadPng unless the file begins and ends as a PNG does. It reads nothing in between.
void RequireWholePng(const std::filesystem::path& path);

} // namespace portcheck::frames
