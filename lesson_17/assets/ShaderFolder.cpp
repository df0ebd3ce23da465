#include "ShaderFolder.h"

#include "EmbeddedFiles.h"

#include <libchapter3/base/Files.h>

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

CShaderFolder::CShaderFolder(std::optional<std::filesystem::path> folder)
    : m_folder(std::move(folder))
{
}

CShaderProgram CShaderFolder::MakeProgram(const std::string& name, std::vector<std::string> defines)
{
    const SShaderFile vertex = Read(name + ".vert");
    const SShaderFile fragment = Read(name + ".frag");
    return {vertex, fragment, {std::move(defines), [this](const std::string& included) {
                                   return Read(included);
                               }}};
}

SShaderFile CShaderFolder::Read(const std::string& name)
{
    if (!m_folder)
    {
        const std::string_view content = FindEmbeddedFile("shaders/" + name);
        if (content.empty())
        {
            throw CShaderError("there is no built-in shader " + name);
        }
        return {"shaders/" + name, std::string(content)};
    }
    const std::filesystem::path path = *m_folder / PathFromUtf8(name);
    std::string failure;
    const std::optional<std::string>& content = m_used[path] = TryToRead(path, failure);
    if (!content)
    {
        throw CShaderError(failure);
    }
    return {PathToUtf8(path), *content};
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
