#include "ShaderFolder.h"

#include "EmbeddedFiles.h"

#include <algorithm>
#include <libchapter3/base/Files.h>
#include <libchapter3/base/Log.h>

namespace earth
{
namespace
{
std::optional<std::string> TryToRead(const std::filesystem::path& path, std::string& failure)
{
    try
    {
        const Bytes bytes = ReadWholeFile(path);
        return std::string(bytes.begin(), bytes.end());
    }
    catch (const std::runtime_error& error)
    {
        failure = error.what();
        return std::nullopt;
    }
}
} // namespace

bool IsBuiltInShader(const std::string& name, std::string content)
{
    std::string builtIn(FindEmbeddedFile("shaders/" + name));
    std::erase(builtIn, '\r');
    std::erase(content, '\r');
    return !builtIn.empty() && content == builtIn;
}

CShaderFolder::CShaderFolder(std::optional<std::filesystem::path> folder)
    : m_folder(std::move(folder))
{
    // Every file may come from the built-in set, so a mistyped name would otherwise go unnoticed.
    std::error_code error;
    if (m_folder && !std::filesystem::is_directory(*m_folder, error))
    {
        throw CShaderError("cannot read shaders from " + PathToUtf8(*m_folder) + ": " +
                           (error ? error.message() : "it is not a folder"));
    }
}

CShaderProgram CShaderFolder::MakeProgram(const std::string& name, std::vector<std::string> defines)
{
    const SShaderFile vertex = Read(name + ".vert");
    const SShaderFile fragment = Read(name + ".frag");
    // Older copies of the real look have flat varyings, and the built-in half of a pair must match them.
    if (name.starts_with("real/"))
    {
        Read("real/surface.glsl"); // the one included file that has any
        if (Mentions("flat ") || Mentions("flat\t"))
        {
            defines.emplace_back("UNVARYING flat");
        }
    }
    const auto include = [this](const std::string& included) { return Read(included); };
    return {
        vertex, fragment, {std::move(defines), include, std::filesystem::path(name).parent_path().string()}};
}

std::optional<SShaderFile> CShaderFolder::ReadOwn(const std::string& name, std::string& failure)
{
    if (!m_folder)
    {
        return std::nullopt;
    }
    const std::filesystem::path path = *m_folder / PathFromUtf8(name);
    if (const std::optional<std::string>& content = m_used[path] = TryToRead(path, failure))
    {
        return SShaderFile{PathToUtf8(path), *content};
    }
    // A file that is there but cannot be read is not one that the folder lacks.
    std::error_code ignored;
    if (std::filesystem::symlink_status(path, ignored).type() != std::filesystem::file_type::not_found)
    {
        throw CShaderError(failure);
    }
    return std::nullopt;
}

bool CShaderFolder::HasEdited(const std::string& name)
{
    std::string failure;
    const std::optional<SShaderFile> own = ReadOwn(name, failure);
    return own && !IsBuiltInShader(name, own->content);
}

SShaderFile CShaderFolder::Read(const std::string& name)
{
    std::string failure = "there is no built-in shader " + name;
    if (std::optional<SShaderFile> own = ReadOwn(name, failure))
    {
        return std::move(*own);
    }
    const std::string_view content = FindEmbeddedFile("shaders/" + name);
    if (content.empty())
    {
        throw CShaderError(failure);
    }
    return {(m_folder ? "built-in shaders/" : "shaders/") + name, std::string(content)};
}

bool CShaderFolder::Mentions(std::string_view words) const
{
    return std::any_of(m_used.begin(), m_used.end(), [words](const auto& entry) {
        std::string text = entry.second.value_or("");
        std::erase(text, '\0'); // of UTF-16
        return text.find(words) != std::string::npos;
    });
}

void CShaderFolder::WarnIfUnused() const
{
    const auto isThere = [](const auto& entry) { return entry.second.has_value(); };
    if (m_folder && !m_used.empty() && std::none_of(m_used.begin(), m_used.end(), isThere))
    {
        Log("note: " + PathToUtf8(*m_folder) + " has none of this look's shaders, so the built-in ones draw");
    }
}

bool CShaderFolder::PollForChange()
{
    Contents seen;
    std::string ignored;
    for (const auto& entry : m_used)
    {
        seen[entry.first] = TryToRead(entry.first, ignored);
    }
    // In the middle of a save a file may be missing or half written, so wait until it holds still.
    const bool hasChanged = seen != m_used && seen == m_lastSeen;
    if (hasChanged)
    {
        m_used = seen;
    }
    m_lastSeen = std::move(seen);
    return hasChanged;
}

} // namespace earth
