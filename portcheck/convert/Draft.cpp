#include "Draft.h"

#include <algorithm>
#include <charconv>

namespace portcheck::convert
{

CDraft::CDraft(const SShader& original, const SVocabulary& words, const SSettings& settings,
               SConversion& result)
    : shader(original)
    , vocabulary(words)
    , builtIns(original.FindBuiltIns())
    , isES(IsEs(settings.target))
    , isWholeProgram(settings.isWholeProgram)
    , edits(original.text)
    , m_result(result)
    , m_clashes(FindClashes(original))
{
    if (isES)
    {
        m_clashes.merge(FindHiddenFunctions(original));
    }
}

void CDraft::ReplaceByStage(const SToken& token, const std::string& macro, const std::string& text)
{
    if (shader.IsShared(token))
    {
        Declare("#define " + MakeName(macro) + " " + text);
    }
    Replace(token, shader.IsShared(token) ? MakeName(macro) : text);
}

void CDraft::AddAfterVersion(const std::string& lines)
{
    m_afterVersion += m_said.insert(lines).second ? lines + "\n" : "";
}

void CDraft::Declare(const std::string& lines)
{
    m_declarations += m_said.insert(lines).second ? lines + "\n" : "";
}

void CDraft::DeclareOnce(const std::string& oldName, const std::string& newName, const std::string& lines)
{
    const std::string guard = "HAS_" + newName;
    Declare(vocabulary.wordsOfParts.contains(oldName)
                ? "#ifndef " + guard + "\n#define " + guard + "\n" + lines + "\n#endif"
                : lines);
}

void CDraft::RunFirst(const std::string& statement)
{
    m_first += " " + statement;
}

void CDraft::RunLast(const std::string& statement)
{
    m_last += !m_said.insert(statement).second ? "" : m_last.empty() ? statement : " " + statement;
}

const SToken* CDraft::FindReturnInMacro() const
{
    for (const SDirective& directive : shader.directives)
    {
        for (size_t i = 3; directive.GetPart(1) == "define" && i < directive.tokens.size(); ++i)
        {
            const std::string_view next = directive.GetPart(i + 1);
            if (directive.GetPart(i) == "return" && (next.empty() || next == ";"))
            {
                return &directive.tokens[i];
            }
        }
    }
    return nullptr;
}

void CDraft::Ask(const SToken& where, std::string name, std::string what, std::string oldName,
                 std::string firstValue)
{
    if (m_said.insert("ask " + name + what).second)
    {
        m_result.duties.push_back(
            {where.line, std::move(name), std::move(what), std::move(oldName), std::move(firstValue)});
    }
}

void CDraft::Refuse(const SToken& where, const std::string& why)
{
    m_refused.insert(where.start);
    m_result.problems.push_back({where.line, why});
}

void CDraft::Doubt(int line, const std::string& why)
{
    m_result.doubts.push_back({line, why});
}

std::optional<int> CDraft::GetDefined(const std::string& macro) const
{
    const auto found = shader.defines.find(macro);
    const std::string body = found != shader.defines.end() ? found->second.value_or("") : "";
    int number = 0;
    const auto [end, error] = std::from_chars(body.data(), body.data() + body.size(), number);
    return error == std::errc() && *end == '\0' ? std::optional(number) : std::nullopt;
}

bool CDraft::IsClash(const std::string& word) const
{
    return m_clashes.contains(word) || vocabulary.clashesOfParts.contains(word);
}

std::string CDraft::GetNewName(const std::string& word) const
{
    return IsClash(word) ? MakeName(word + "_") : word;
}

std::string CDraft::MakeName(const std::string& wanted) const
{
    std::string name = wanted;
    for (int number = 2; vocabulary.words.contains(name); ++number)
    {
        name = wanted + (wanted.ends_with('_') ? "" : "_") + std::to_string(number);
    }
    return name;
}

std::string CDraft::KeepToStage(const std::string& lines) const
{
    return lines.empty() ? "" : "#if " + shader.condition + "\n" + lines + "#endif\n";
}

void CDraft::WriteHead()
{
    const std::string version = isES ? "#version 300 es" : "#version 150";
    const size_t firstCode = shader.code.empty() ? shader.text.size() : shader.code[0].start;
    bool hasVersion = shader.isPart;
    size_t afterVersion = 0;
    // Declarations follow the extensions, and go into the stage's own branch if that comes before any code.
    size_t place = 0;
    bool isPlaceShared = !shader.condition.empty();
    bool mustMove = false;
    for (const SDirective& directive : shader.directives)
    {
        const Tokens& tokens = directive.tokens;
        // In GLSL ES not even a comment may come before the version.
        const bool isFirst = isES ? tokens[0].start == 0 : &directive == shader.directives.data();
        if (directive.GetPart(1) == "version" && isFirst && tokens[0].start < firstCode)
        {
            edits.Replace(tokens[0].start, tokens.back().end, version);
            hasVersion = true;
            afterVersion = edits.FindNextLine(tokens.back().end);
        }
        else if (directive.GetPart(1) == "version")
        {
            Remove(tokens[0], tokens.back());
        }
        mustMove |= directive.GetPart(1) == "extension" && !IsAbsorbedExtension(directive.GetPart(2));
        const bool isShared = shader.IsShared(tokens[0]);
        if (tokens[0].start < firstCode && shader.IsSure(tokens[0]) &&
            (mustMove || (isPlaceShared && !isShared)))
        {
            place = edits.FindNextLine(tokens.back().end);
            isPlaceShared = isShared;
            mustMove = false;
        }
    }
    edits.InsertLines(0, hasVersion ? "" : version + "\n");
    edits.InsertLines(afterVersion, m_afterVersion);
    edits.InsertLines(std::max(afterVersion, place),
                      isPlaceShared ? KeepToStage(m_declarations) : m_declarations);
}

void CDraft::WriteIntoMain(size_t open, size_t close)
{
    const Tokens& code = shader.code;
    const auto keepToStage = [&](size_t at, const std::string& text) {
        return shader.IsShared(code[at]) && !text.empty() ? "\n" + KeepToStage(text + "\n") : text;
    };
    edits.Insert(code[open].end, keepToStage(open, m_first));
    if (m_last.empty())
    {
        return;
    }
    for (size_t i = open; i < close; ++i)
    {
        if (code[i].text == "return" && code[i + 1].text == ";")
        {
            Wrap(code[i], code[i + 1], "{ " + keepToStage(i, m_last) + " ", " }");
        }
    }
    const size_t lastLine = edits.FindIndent(code[close].start);
    if (lastLine == std::string::npos)
    {
        edits.Insert(code[close].start, keepToStage(close, m_last + " "));
        return;
    }
    const size_t firstLine = edits.FindIndent(code[open + 1].start);
    std::string line(firstLine == std::string::npos
                         ? "    "
                         : shader.text.substr(firstLine, code[open + 1].start - firstLine));
    line += m_last + "\n";
    edits.InsertLines(lastLine, shader.IsShared(code[close]) ? KeepToStage(line) : line);
}

void CDraft::Finish()
{
    WriteHead();
    if (const SToken* wayOut = m_last.empty() ? nullptr : FindReturnInMacro())
    {
        Refuse(*wayOut, "if this returns from main, it must first run: " + m_last);
    }
    const auto bodies = shader.FindMains();
    for (const auto& [open, close] : bodies)
    {
        WriteIntoMain(open, close);
    }
    if (bodies.empty() && !shader.code.empty() && !(m_first + m_last).empty())
    {
        Refuse(shader.code[0], "the body of main was not found here, and it must run: " + m_last + m_first);
    }
}

} // namespace portcheck::convert
