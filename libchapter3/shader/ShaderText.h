#pragma once
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// From a shader file as an editor saved it to the text that a driver takes. No GL here.
namespace chapter3
{

// A shader cannot be read, compiled or linked. The message has file and line where they are known.
class CShaderError : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

struct SShaderFile
{
    std::string name;    // for messages
    std::string content; // raw bytes
};

// Supplies the file for `#include "name"`, or throws std::runtime_error. It is asked for the name as
// written, and then for that name in the folder of the including file.
using ShaderIncluder = std::function<SShaderFile(const std::string& name)>;

struct SShaderOptions
{
    std::vector<std::string> defines; // "NAME" or "NAME value"
    ShaderIncluder includer;
    std::string folder{};                  // of the shader itself, as the includer would name it
    std::vector<std::string> attributes{}; // get the locations 0, 1, 2 and so on, by glBindAttribLocation
};

struct SGlslDialect
{
    int version = 150;    // for a file that names none
    int maxVersion = 150; // a file's own #version is kept if the driver can compile it
    bool isEs = false;
};

// Plain ASCII with \n line ends and blanked comments, from UTF-8, UTF-16 or any code page that
// extends ASCII. Every line keeps its number.
std::string CleanShaderText(const SShaderFile& file);

class CShaderText
{
public:
    CShaderText(const SShaderFile& file, const SGlslDialect& dialect, const SShaderOptions& options = {});

    const std::string& GetText() const { return m_text; }
    // Says that the file's own #version was too high for the driver; empty if it was not.
    const std::string& GetWarning() const { return m_warning; }

    // Replaces the driver's positions, such as 0:12(3), by file and line. Drivers disagree about
    // #line, so the text has none, and this class remembers where each line came from.
    std::string TranslateLog(std::string_view log) const;

private:
    std::string m_text;
    std::string m_warning;
    std::vector<std::string> m_origins; // "file:line" for each line of the text
};

} // namespace chapter3
