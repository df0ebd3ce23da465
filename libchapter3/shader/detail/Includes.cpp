#include "Includes.h"

#include <filesystem>
#include <map>
#include <sstream>

namespace chapter3::detail
{
namespace
{
constexpr size_t MAX_LINES = 200'000;
constexpr int MAX_NESTING = 64;

// Each file counts once. Only the driver knows which side of an #if is live, so a file that is asked
// for inside one is put in every place that asks, behind a guard, and the driver keeps the first.
class CIncludeExpander
{
public:
    CIncludeExpander(const SShaderFile& top, const ShaderIncluder& includer)
        : m_top(top)
        , m_includer(includer)
    {
    }

    std::vector<SShaderLine> TakeLines() { return std::move(m_lines); }

    void Append(const SShaderFile& file, const std::filesystem::path& folder)
    {
        std::istringstream text(CleanShaderText(file));
        int number = 0;
        for (std::string line; std::getline(text, line);)
        {
            line.erase(line.find_last_not_of(" \t") + 1);
            const std::string origin = file.name + ":" + std::to_string(++number);
            const SDirective directive = ReadDirective(line);
            if (m_nesting > 0 && ++m_includedLines > MAX_LINES)
            {
                throw CShaderError(origin + ": the includes come to more than " + std::to_string(MAX_LINES) +
                                   " lines");
            }
            if (directive.name == "include" && m_includer)
            {
                Include(directive.argument, folder, origin);
            }
            else
            {
                m_ifDepth += directive.GetDepthChange();
                m_lines.push_back({line, origin});
            }
        }
    }

private:
    struct SIncluded
    {
        SShaderFile file;
        std::string guard;
        bool wasPut = false;
        bool isIn = false; // for certain: it was put outside any #if, or is being put now
    };
    using Files = std::map<std::filesystem::path, SIncluded>;

    void Include(const std::string& argument, const std::filesystem::path& folder, const std::string& origin)
    {
        if (argument.size() < 3 || argument.front() != '"' || argument.back() != '"')
        {
            throw CShaderError(origin + ": #include needs a file name in double quotes");
        }
        const std::string name = argument.substr(1, argument.size() - 2);
        std::string failure;
        for (const std::filesystem::path& path : {std::filesystem::path(name), folder / name})
        {
            if (const auto found = Find(path.lexically_normal(), failure); found != m_files.end())
            {
                Put(found->second, found->first.parent_path(), origin);
                return;
            }
        }
        if (m_ifDepth == 0)
        {
            throw CShaderError(origin + ": cannot include " + argument + ": " + failure);
        }
        m_lines.push_back({"#error cannot include " + name, origin});
    }

    // Keeps the first cause of failure.
    Files::iterator Find(const std::filesystem::path& path, std::string& failure)
    {
        try
        {
            if (!m_files.contains(path))
            {
                const std::string guard = "CHAPTER3_INCLUDE_" + std::to_string(m_files.size());
                m_files.emplace(path, SIncluded{m_includer(path.generic_string()), guard});
            }
        }
        catch (const std::runtime_error& error)
        {
            failure = failure.empty() ? error.what() : failure;
        }
        return m_files.find(path);
    }

    void Put(SIncluded& included, const std::filesystem::path& folder, const std::string& origin)
    {
        // The shader itself has no name that the includer would know it by.
        if (included.isIn || included.file.content == m_top.content)
        {
            return;
        }
        if (++m_nesting > MAX_NESTING)
        {
            throw CShaderError(origin + ": includes are nested more than " + std::to_string(MAX_NESTING) +
                               " deep");
        }
        const bool isConditional = m_ifDepth > 0;
        const bool isGuarded = isConditional || included.wasPut;
        if (isGuarded)
        {
            m_lines.push_back({"#ifndef " + included.guard, origin});
            m_lines.push_back({"#define " + included.guard, origin});
        }
        included.wasPut = true;
        included.isIn = true;
        Append(included.file, folder);
        included.isIn = !isConditional;
        if (isGuarded)
        {
            m_lines.push_back({"#endif", origin});
        }
        --m_nesting;
    }

    const SShaderFile& m_top;
    const ShaderIncluder& m_includer;
    Files m_files;
    std::vector<SShaderLine> m_lines;
    size_t m_includedLines = 0;
    int m_ifDepth = 0;
    int m_nesting = 0;
};
} // namespace

SDirective ReadDirective(const std::string& line)
{
    const size_t hash = line.find_first_not_of(" \t");
    if (hash == std::string::npos || line[hash] != '#')
    {
        return {};
    }
    // No space need follow the name, as in #include"a" or #if(A).
    const size_t start = std::min(line.find_first_not_of(" \t", hash + 1), line.size());
    const size_t end = std::min(line.find_first_not_of("abcdefghijklmnopqrstuvwxyz", start), line.size());
    return {line.substr(start, end - start),
            line.substr(std::min(line.find_first_not_of(" \t", end), line.size()))};
}

std::vector<SShaderLine> ExpandIncludes(const SShaderFile& file, const SShaderOptions& options)
{
    CIncludeExpander expander(file, options.includer);
    expander.Append(file, options.folder);
    return expander.TakeLines();
}

} // namespace chapter3::detail
