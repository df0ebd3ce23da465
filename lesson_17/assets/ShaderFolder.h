#pragma once
#include <filesystem>
#include <lesson_17/Namespace.h>
#include <libchapter3/shader/ShaderProgram.h>
#include <optional>

namespace earth
{

// Whether this is the text of the built-in shader of that name, whatever its line ends.
bool IsBuiltInShader(const std::string& name, std::string content);

// Where shaders come from: the user's folder, laid over the copy of shaders/ in the executable.
class CShaderFolder
{
public:
    // Throws CShaderError if there is no such folder.
    explicit CShaderFolder(std::optional<std::filesystem::path> folder = {});

    bool IsBuiltIn() const { return !m_folder; }

    // From NAME.vert and NAME.frag. Throws CShaderError.
    CShaderProgram MakeProgram(const std::string& name, std::vector<std::string> defines = {});
    SShaderFile Read(const std::string& name);
    // Whether the user's folder has this file, and not merely as a copy of the built-in one.
    bool HasEdited(const std::string& name);

    // Whether a file of the user's that has been read would show how many texels a map has.
    bool CountsTexels() const { return Mentions("textureSize") || Mentions("texelFetch"); }

    // Says so if every file so far has come from the built-in set: the folder may be the wrong one.
    void WarnIfUnused() const;

    // True once after each save of a file that has been asked for. Call it a few times a second.
    bool PollForChange();

private:
    using Contents = std::map<std::filesystem::path, std::optional<std::string>>;

    std::optional<SShaderFile> ReadOwn(const std::string& name, std::string& failure);
    bool Mentions(std::string_view words) const; // in a file of the user's that has been read

    std::optional<std::filesystem::path> m_folder;
    // The text itself is compared. That sees a save by rename, and one within a tick of the file clock.
    Contents m_used;
    Contents m_lastSeen;
};

} // namespace earth
