#include "TempFolder.h"

#include <cstdlib>
#include <fstream>
#include <sstream>

CTempFolder::CTempFolder()
{
    std::string pattern = (std::filesystem::temp_directory_path() / "lesson17-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr)
    {
        throw std::runtime_error("cannot make " + pattern);
    }
    m_path = pattern;
}

CTempFolder::~CTempFolder()
{
    std::error_code ignored;
    std::filesystem::remove_all(m_path, ignored);
}

std::string CTempFolder::Write(std::string_view name, std::string_view content) const
{
    std::string path = *this / name;
    if (!(std::ofstream(path, std::ios::binary) << content << std::flush))
    {
        throw std::runtime_error("cannot write " + path);
    }
    return path;
}

int CTempFolder::CountFiles() const
{
    return int(std::distance(std::filesystem::directory_iterator(m_path), {}));
}

std::string Slurp(const std::string& path)
{
    const std::ifstream file(path, std::ios::binary);
    if (!file)
    {
        throw std::runtime_error("cannot read " + path);
    }
    std::ostringstream content;
    content << file.rdbuf();
    return content.str();
}
