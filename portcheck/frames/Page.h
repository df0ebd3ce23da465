#pragma once
#include "Picture.h"
#include "portcheck/model/Frames.h"

#include <filesystem>
#include <string>
#include <vector>

// A page on which to look through pairs of pictures. It opens from the disk, and has no script.
namespace portcheck::frames
{

struct SPicturePair
{
    std::string name; // letters, digits and hyphens, for the names of its files
    std::string heading;
    SPicture oldPicture;
    SPicture newPicture;
};

// All of its words are plain text.
struct SPage
{
    std::string title;
    std::string introduction;
    std::string oldLabel = "Old";
    std::string newLabel = "New";
    STolerance tolerance;
    std::vector<SPicturePair> pairs;
};

// Writes NAME-old.png, NAME-new.png and NAME-difference.png for each pair, and index.html, whose path it
// returns. It makes the folder, and removes an earlier page. Throws std::runtime_error.
std::filesystem::path WritePage(const std::filesystem::path& folder, const SPage& page);

// Removes a page that WritePage wrote, with its pictures, and then the folder if nothing else is in it.
void RemovePage(const std::filesystem::path& folder);

} // namespace portcheck::frames
