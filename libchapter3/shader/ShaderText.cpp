#include "ShaderText.h"

#include "detail/Includes.h"

#include <algorithm>
#include <charconv>
#include <optional>
#include <sstream>
#include <utility>

namespace chapter3
{
namespace
{
using detail::ReadDirective;
using detail::SDirective;
using detail::SShaderLine;

// Takes the file's own #version out of the lines, and returns the one to put first.
std::string TakeVersionLine(std::vector<SShaderLine>& lines, const SGlslDialect& dialect,
                            std::string& warning)
{
    for (SShaderLine& line : lines)
    {
        if (const SDirective directive = ReadDirective(line.text); directive.name == "version")
        {
            int own = 0;
            std::string profile;
            std::istringstream(directive.argument) >> own >> profile;
            const bool isEs = profile == "es" || own == 100;
            if (isEs == dialect.isEs && own >= 100 && own <= dialect.maxVersion)
            {
                return std::exchange(line.text, "");
            }
            if (isEs == dialect.isEs && own > dialect.maxVersion)
            {
                warning = "warning: " + line.origin + " asks for #version " + std::to_string(own) +
                          ", and this driver ends at " + std::to_string(dialect.maxVersion) +
                          "; compiling it as " + std::to_string(dialect.version);
            }
            line.text.clear();
        }
    }
    return "#version " + std::to_string(dialect.version) + (dialect.isEs ? " es" : "");
}

// #extension must precede all code, so the precision statements wait for the last one.
size_t FindPlaceForPrecision(const std::vector<SShaderLine>& lines)
{
    size_t place = 0;
    int depth = 0;
    bool isPending = false;
    for (size_t i = 0; i < lines.size(); ++i)
    {
        const SDirective directive = ReadDirective(lines[i].text);
        depth += directive.GetDepthChange();
        isPending |= directive.name == "extension";
        if (isPending && depth == 0)
        {
            place = i + 1;
            isPending = false;
        }
    }
    return place;
}

struct SLogPosition
{
    size_t start;
    size_t end;
    size_t line;
};

// Mesa writes 0:12(3), NVIDIA 0(12), and AMD and Apple ERROR: 0:12.
std::optional<SLogPosition> FindLogPosition(const std::string& entry)
{
    const size_t start = entry.find_first_of("0123456789");
    if (start == std::string::npos ||
        (entry.compare(start, 2, "0:") != 0 && entry.compare(start, 2, "0(") != 0))
    {
        return std::nullopt;
    }
    size_t line = 0;
    std::from_chars(entry.data() + start + 2, entry.data() + entry.size(), line);
    return SLogPosition{start, std::min(entry.find_first_not_of("0123456789()", start + 2), entry.size()),
                        line};
}
} // namespace

CShaderText::CShaderText(const SShaderFile& file, const SGlslDialect& dialect, const SShaderOptions& options)
{
    std::vector<SShaderLine> lines = detail::ExpandIncludes(file, options);

    const std::string top = file.name + ":1";
    std::vector<SShaderLine> header = {{TakeVersionLine(lines, dialect, m_warning), top}};
    for (const std::string& define : options.defines)
    {
        header.push_back({"#define " + define, top});
    }
    if (dialect.isEs && header.front().text.find("100") == std::string::npos)
    {
        // ES has no default precision for these in a fragment shader, or a low one.
        lines.insert(lines.begin() + std::ptrdiff_t(FindPlaceForPrecision(lines)),
                     {"precision highp float; precision highp int; precision highp sampler2D; "
                      "precision highp sampler3D;",
                      top});
    }
    lines.insert(lines.begin(), header.begin(), header.end());
    for (SShaderLine& line : lines)
    {
        m_text += line.text + '\n';
        m_origins.push_back(std::move(line.origin));
    }
}

std::string CShaderText::TranslateLog(std::string_view log) const
{
    std::istringstream entries{std::string(log)};
    std::string translated;
    for (std::string entry; std::getline(entries, entry);)
    {
        if (const auto position = FindLogPosition(entry))
        {
            // "Unexpected end of file" points one line past the end.
            const size_t index = std::clamp<size_t>(position->line, 1, m_origins.size()) - 1;
            entry.replace(position->start, position->end - position->start, m_origins[index]);
        }
        translated += entry.empty() ? "" : "\n" + entry;
    }
    return translated;
}

} // namespace chapter3
