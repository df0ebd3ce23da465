#include "Draft.h"

#include <algorithm>

namespace portcheck::convert
{

CDraft::CDraft(const SShader& original, const SVocabulary& words, Target target)
    : shader(original)
    , vocabulary(words)
    , isES(IsEs(target))
    , edits(original.text)
    , m_clashes(FindClashes(original))
{
    if (isES)
    {
        m_clashes.merge(FindHiddenFunctions(original));
    }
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
    m_last += m_said.insert(statement).second ? statement + " " : "";
}

void CDraft::Ask(const SToken& where, std::string name, std::string what)
{
    if (m_said.insert("ask " + name + what).second)
    {
        m_result.duties.push_back({where.line, std::move(name), std::move(what)});
    }
}

void CDraft::Refuse(const SToken& where, const std::string& why)
{
    if (m_said.insert(std::to_string(where.line) + why).second)
    {
        m_result.problems.push_back({where.line, why});
    }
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

void CDraft::WriteHead()
{
    const std::string version = isES ? "#version 300 es" : "#version 150";
    const size_t firstCode = shader.code.empty() ? shader.text.size() : shader.code[0].start;
    bool hasVersion = shader.IsPart();
    size_t afterVersion = 0;
    size_t afterExtensions = 0;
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
        else if (directive.GetPart(1) == "extension" && !IsAbsorbedExtension(directive.GetPart(2)) &&
                 directive.groupEnd != 0 && directive.groupEnd <= firstCode)
        {
            afterExtensions = edits.FindNextLine(directive.groupEnd);
        }
    }
    edits.InsertLines(afterVersion, (hasVersion ? "" : version + "\n") + m_afterVersion);
    edits.InsertLines(std::max(afterVersion, afterExtensions), m_declarations);
}

void CDraft::WriteIntoMain(size_t open, size_t close)
{
    const Tokens& code = shader.code;
    edits.Insert(code[open].end, m_first);
    if (m_last.empty())
    {
        return;
    }
    for (size_t i = open; i < close; ++i)
    {
        if (code[i].text == "return" && code[i + 1].text == ";")
        {
            Wrap(code[i], code[i + 1], "{ " + m_last, " }");
        }
    }
    const size_t lastLine = edits.FindIndent(code[close].start);
    if (lastLine == std::string::npos)
    {
        edits.Insert(code[close].start, m_last);
        return;
    }
    const size_t firstLine = edits.FindIndent(code[open + 1].start);
    const std::string indent = firstLine == std::string::npos
                                   ? "    "
                                   : shader.text.substr(firstLine, code[open + 1].start - firstLine);
    edits.InsertLines(lastLine, indent + m_last.substr(0, m_last.size() - 1) + "\n");
}

void CDraft::RefuseReturnsInMacros()
{
    for (const SDirective& directive : shader.directives)
    {
        for (size_t i = 3; directive.GetPart(1) == "define" && i < directive.tokens.size(); ++i)
        {
            const std::string_view next = directive.GetPart(i + 1);
            if (directive.GetPart(i) == "return" && (next.empty() || next == ";") && !m_last.empty())
            {
                Refuse(directive.tokens[i], "if this returns from main, it must first run: " + m_last);
            }
        }
    }
}

SConversion CDraft::Finish()
{
    WriteHead();
    RefuseReturnsInMacros();
    const Tokens& code = shader.code;
    const std::vector<size_t> partners = MatchBrackets(code);
    bool hasBody = false;
    for (size_t i = 0; i < code.size(); ++i)
    {
        const size_t open =
            code[i].text == "main" && TextAt(code, i + 1) == "(" ? partners[i + 1] + 1 : std::string::npos;
        if (TextAt(code, open) == "{" && partners[open] < code.size())
        {
            WriteIntoMain(open, partners[open]);
            hasBody = true;
            i = partners[open];
        }
    }
    if (!hasBody && !code.empty() && !(m_first + m_last).empty())
    {
        Refuse(code[0], "the body of main was not found here, and it must run: " + m_last + m_first);
    }

    std::vector<CEdits::SLoss> losses;
    m_result.text = edits.Apply(losses);
    for (const CEdits::SLoss& loss : losses)
    {
        m_result.problems.push_back(
            {loss.line, "two changes overlap here, and this one was not made: '" + loss.text + "'"});
    }
    std::ranges::stable_sort(m_result.problems, {}, &SProblem::line);
    return std::move(m_result);
}

} // namespace portcheck::convert
