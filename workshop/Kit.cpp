#include "Kit.h"

#include <SDL_surface.h>
#include <cmath>
#include <cstdint>
#include <libchapter3/image/ImageFile.h>
#include <libchapter3/image/Resample.h>
#include <memory>
#include <stdexcept>

namespace earth
{
std::string_view FindEmbeddedFile(std::string_view name);
}

namespace tutor
{
namespace
{
constexpr const char* TASK_NAMES[TASK_COUNT] = {"0-shaders", "1-matrices", "2-light",   "3-buffers",
                                                "4-vao",     "5-core",     "6-new-code"};

// They tell the tutorial what to quote.
std::string DropListingMarks(std::string_view source)
{
    std::string kept;
    for (const std::string& line : SplitAt(Trim(source), "\n"))
    {
        const std::string words = Trim(line);
        kept += words.starts_with("// [") && words.ends_with(']') ? "" : line + '\n';
    }
    return kept;
}

// SDL reads BMP by itself, which spares the student a library.
std::string MakeMap(std::string_view name, int width)
{
    chapter3::CImage image = chapter3::DecodeImage(chapter3::AsBytes(earth::FindEmbeddedFile(name)), name);
    while (image.GetSize().x > width)
    {
        image = chapter3::HalveImage(image.GetView());
    }
    // The starter lights with no regard to gamma, which would leave the sea nearly black.
    std::uint8_t lifted[256];
    for (int level = 0; level < 256; ++level)
    {
        lifted[level] = std::uint8_t(std::lround(255 * std::pow(level / 255.0, 0.65)));
    }
    for (std::uint8_t *byte = image.GetRow(0), *end = image.GetRow(image.GetSize().y); byte < end; ++byte)
    {
        *byte = lifted[*byte];
    }
    using Surface = std::unique_ptr<SDL_Surface, void (*)(SDL_Surface*)>;
    const Surface rgba(SDL_CreateRGBSurfaceWithFormatFrom(image.GetRow(0), width, image.GetSize().y, 32,
                                                          width * 4, SDL_PIXELFORMAT_RGBA32),
                       SDL_FreeSurface);
    const Surface bgr(SDL_ConvertSurfaceFormat(rgba.get(), SDL_PIXELFORMAT_BGR24, 0), SDL_FreeSurface);
    constexpr size_t HEADER_BYTES = 54;
    std::string file(HEADER_BYTES + size_t(width) * image.GetSize().y * 3, '\0');
    if (!bgr || SDL_SaveBMP_RW(bgr.get(), SDL_RWFromMem(file.data(), int(file.size())), 1) != 0)
    {
        throw std::runtime_error(std::string("cannot make a map: ") + SDL_GetError());
    }
    return file;
}
} // namespace

STask GetTask(int number)
{
    const std::string name = std::string("tasks/") + TASK_NAMES[number];
    const std::vector<std::string> parts = SplitAt(Trim(GetKitFile(name + ".md")), "\n\n## Hint\n\n");
    const size_t titleEnd = parts[0].find('\n');
    return {.title = parts[0].substr(2, titleEnd - 2),
            .text = Trim(parts[0].substr(titleEnd)),
            .hints = {parts.begin() + 1, parts.end()},
            .solution = DropListingMarks(GetKitFile(name + ".cpp"))};
}

std::string GetKitFile(const std::string& name)
{
    std::string text(earth::FindEmbeddedFile("workshop/" + name));
    std::erase(text, '\r'); // as Git may add on Windows
    return text;
}

const std::vector<SKitFile>& GetMaps()
{
    static const std::vector<SKitFile> maps = {{"earth.bmp", MakeMap("res/day.jpg", 1024)},
                                               {"moon.bmp", MakeMap("res/moon.jpg", 512)}};
    return maps;
}

std::vector<std::string> SplitAt(std::string_view text, std::string_view separator)
{
    std::vector<std::string> parts;
    for (size_t end = 0; (end = text.find(separator)) != std::string_view::npos;)
    {
        parts.emplace_back(text.substr(0, end));
        text.remove_prefix(end + separator.size());
    }
    parts.emplace_back(text);
    return parts;
}

std::string Trim(std::string_view text)
{
    const size_t start = text.find_first_not_of(" \t\r\n");
    return start == std::string_view::npos
               ? ""
               : std::string(text.substr(start, text.find_last_not_of(" \t\r\n") + 1 - start));
}

} // namespace tutor
