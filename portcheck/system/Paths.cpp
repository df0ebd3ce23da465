#include "Paths.h"

#include "libchapter3/base/Files.h"

#include <algorithm>

namespace portcheck
{
namespace fs = std::filesystem;

fs::path ToPath(std::string_view text)
{
    return chapter3::PathFromUtf8(text);
}

std::string ToText(const fs::path& path)
{
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

fs::path Resolve(const std::string& path)
{
    std::error_code error;
    const fs::path absolute = fs::absolute(ToPath(path));
    const fs::path resolved = fs::weakly_canonical(absolute, error); // fails on a pipe
    return ((error ? absolute : resolved) / "").parent_path();
}

bool IsInside(const fs::path& path, const fs::path& folder)
{
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

void WriteText(const std::string& name, std::string_view text)
{
    try
    {
        chapter3::WriteWholeFile(ToPath(name), chapter3::AsBytes(text));
    }
    catch (const std::runtime_error& error)
    {
        const std::string message = error.what();
        throw std::runtime_error("cannot write '" + name + "'" + message.substr(message.rfind(": ")));
    }
}

std::string WriteKeepingOld(const std::string& name, std::string_view text)
{
    const fs::path path = ToPath(name);
    const chapter3::ByteSpan content = chapter3::AsBytes(text);
    std::error_code ignored; // the write that follows names the cause
    fs::create_directories(path.parent_path(), ignored);
    if (fs::is_symlink(path, ignored))
    {
        fs::remove(path);
    }
    if (!fs::is_regular_file(path, ignored))
    {
        WriteText(name, text);
        return "";
    }
    if (fs::file_size(path) == content.size() && std::ranges::equal(chapter3::ReadWholeFile(path), content))
    {
        return "";
    }
    std::string kept = name;
    for (int number = 1; fs::exists(fs::symlink_status(ToPath(kept), ignored)); ++number)
    {
        kept = name + ".~" + std::to_string(number) + "~";
    }
    // Unlike a copy, a rename cannot be cut short.
    fs::rename(path, ToPath(kept));
    try
    {
        WriteText(name, text);
    }
    catch (const std::runtime_error&)
    {
        fs::rename(ToPath(kept), path);
        throw;
    }
    return kept;
}

} // namespace portcheck
