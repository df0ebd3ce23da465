#include "Page.h"

#include "Compare.h"

#include <algorithm>
#include <fstream>
#include <stdexcept>
#include <string_view>

namespace portcheck::frames
{
namespace
{
namespace fs = std::filesystem;

constexpr const char* PAGE_NAME = "index.html";

// The first line marks a page as ours, and each picture has a line of the second kind.
constexpr std::string_view FIRST_LINE = R"(<!DOCTYPE html><meta name="generator" content="portcheck">)";
constexpr std::string_view PICTURE_LINE = R"(<img src=")";

// The radio buttons choose among a section's pictures, so the arrow keys flip between them in one place.
constexpr std::string_view STYLE = R"(
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
:root { color-scheme: dark; background: #16181d; color: #e6e8ec; font: 16px/1.5 system-ui, sans-serif }
body { margin: 2rem auto; max-width: 110rem; padding: 0 1.5rem }
h1 { font-size: 1.5rem; margin: 0 }
h2 { font-size: 1.15rem; margin: 2.5rem 0 0 }
p { color: #aab0bb; margin: .25rem 0 1rem }
input { position: absolute; opacity: 0 }
label { display: inline-block; padding: .3rem .9rem; border-radius: .4rem; background: #2a2e37; cursor: pointer }
input:checked + label { background: #e6e8ec; color: #16181d }
input:focus-visible + label { outline: 2px solid #6cb0ff; outline-offset: 2px }
div { display: grid; grid-template-columns: repeat(3, 1fr); gap: 1rem; margin-top: 1rem }
figure { margin: 0 }
figcaption { color: #aab0bb }
img { display: block; width: 100%; outline: 1px solid #3a404c }
input:not(.all):checked ~ div { display: block }
input:not(.all):checked ~ div img { height: 75vh; object-fit: contain; image-rendering: pixelated }
.old:checked ~ div > :not(.old), .new:checked ~ div > :not(.new),
.difference:checked ~ div > :not(.difference) { display: none }
</style>
)";

std::string Escape(std::string_view text)
{
    std::string html;
    for (const char character : text)
    {
        const bool isMarkup = std::string_view("<>&\"'").find(character) != std::string_view::npos;
        html += isMarkup ? "&#" + std::to_string(int{character}) + ";" : std::string(1, character);
    }
    return html;
}

bool IsPlainName(std::string_view name)
{
    return name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.") ==
           name.npos;
}

std::string NamePicture(const SPicturePair& pair, const std::string& view)
{
    return pair.name + "-" + view + ".png";
}

std::string FormatButton(const SPicturePair& pair, const std::string& view, const std::string& label)
{
    const std::string id = Escape(pair.name + "-" + view);
    return R"(<input type="radio" name=")" + Escape(pair.name) + "\" id=\"" + id + "\" class=\"" + view +
           (view == "all" ? "\" checked>" : "\">") + "<label for=\"" + id + "\">" + Escape(label) +
           "</label>\n";
}

std::string FormatFigure(const SPicturePair& pair, const std::string& view, const std::string& label)
{
    return "<figure class=\"" + view + "\">\n" + std::string(PICTURE_LINE) + Escape(NamePicture(pair, view)) +
           "\" alt=\"" + Escape(label) + "\">\n<figcaption>" + Escape(label) + "</figcaption></figure>\n";
}

std::string FormatPair(const SPage& page, const SPicturePair& pair)
{
    const SDifference difference = Compare(pair.oldPicture, pair.newPicture, page.tolerance);
    return "<section>\n<h2>" + Escape(pair.heading) + "</h2>\n<p>" + Escape(Describe(difference)) + "</p>\n" +
           FormatButton(pair, "all", "Side by side") + FormatButton(pair, "old", page.oldLabel) +
           FormatButton(pair, "new", page.newLabel) + FormatButton(pair, "difference", "Difference") +
           "<div>\n" + FormatFigure(pair, "old", page.oldLabel) + FormatFigure(pair, "new", page.newLabel) +
           FormatFigure(pair, "difference", "Difference: yellow for a little, red for much") +
           "</div>\n</section>\n";
}

void RequireNew(bool isNew, const fs::path& path)
{
    if (!isNew)
    {
        throw std::runtime_error("cannot write " + chapter3::PathToUtf8(path) +
                                 ": a file that is no part of an earlier page has that name");
    }
}
} // namespace

fs::path WritePage(const fs::path& folder, const SPage& page)
{
    RemovePage(folder);
    if (std::error_code error; !fs::create_directories(folder, error) && error)
    {
        throw std::runtime_error("cannot make " + chapter3::PathToUtf8(folder) + ": " + error.message());
    }
    std::string html = std::string(FIRST_LINE).append(STYLE) + "<title>" + Escape(page.title) +
                       "</title>\n<h1>" + Escape(page.title) + "</h1>\n<p>" + Escape(page.introduction) +
                       "</p>\n";
    for (const SPicturePair& pair : page.pairs)
    {
        html += FormatPair(page, pair);
    }
    // The page comes first: it is the list by which its pictures are removed, also after an interruption.
    fs::path path = folder / PAGE_NAME;
    const chapter3::Bytes bytes(html.begin(), html.end());
    RequireNew(chapter3::WriteWholeFile(path, bytes, chapter3::IfExists::Keep), path);
    for (const SPicturePair& pair : page.pairs)
    {
        WritePng(folder / NamePicture(pair, "old"), pair.oldPicture);
        WritePng(folder / NamePicture(pair, "new"), pair.newPicture);
        WritePng(folder / NamePicture(pair, "difference"),
                 DrawDifference(pair.oldPicture, pair.newPicture, page.tolerance));
    }
    return path;
}

void RemovePage(const fs::path& folder)
{
    std::error_code ignored;
    if (!fs::is_regular_file(folder / PAGE_NAME, ignored))
    {
        return;
    }
    std::ifstream file(folder / PAGE_NAME);
    std::string line;
    if (!std::getline(file, line) || !line.starts_with(FIRST_LINE))
    {
        return;
    }
    while (std::getline(file, line))
    {
        const size_t start = std::min(PICTURE_LINE.size(), line.size());
        const std::string name = line.substr(start, line.find('"', start) - start);
        if (line.starts_with(PICTURE_LINE) && name.ends_with(".png") && IsPlainName(name))
        {
            fs::remove(folder / name, ignored);
        }
    }
    file.close(); // Windows removes no open file
    fs::remove(folder / PAGE_NAME, ignored);
    if (!fs::is_symlink(folder, ignored))
    {
        fs::remove(folder, ignored);
    }
}

} // namespace portcheck::frames
