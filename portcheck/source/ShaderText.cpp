#include "ShaderText.h"

#include "Files.h"
#include "portcheck/glsl/RemovedWords.h"

namespace portcheck::source
{

void FindUsesInShader(std::string_view text, int firstLine, Target target, std::vector<SUse>& uses)
{
    std::vector<glsl::SRemovedWord> words =
        glsl::FindRemovedWords(text.substr(0, MAX_SHADER_SIZE), target, glsl::Origin::Source);
    for (glsl::SRemovedWord& word : words)
    {
        // Many programs put the version in front themselves, so only old words show that it is missing.
        if (word.name != "no #version" || (words.size() > 1 && text.find("void main") != text.npos))
        {
            uses.push_back({.kind = Kind::Glsl,
                            .name = std::move(word.name),
                            .advice = word.advice,
                            .line = firstLine + word.line - 1,
                            .note = std::move(word.note),
                            .shaderLine = word.line,
                            .shaderStart = firstLine});
        }
    }
}

void CShaderReader::Read(const SWindow& at)
{
    const auto isBlank = [](const SLexeme& lexeme) {
        return lexeme.type == SLexeme::LineEnd || lexeme.type == SLexeme::End;
    };
    ReadMacroArgument(at);
    const bool endsWord = m_text.empty() || m_text.back() == '\n' || m_text.back() == ' ';
    // After a comma it may go on, as an array of its lines.
    const bool goesOn = (endsWord || m_text.back() == ';') && !m_text.empty() && at.next.IsString() &&
                        at.next.text.find("#version") == at.next.text.npos;
    if (at.now.IsString() && !(m_hasDocstrings && isBlank(at.last) && isBlank(at.next)))
    {
        Add(at.now);
    }
    else if (at.now.type == SLexeme::Word && !endsWord)
    {
        m_text += ' '; // for a value between two literals
    }
    else if (!m_lines.empty() && (at.now.EndsStatement() || IsAmong(at.now.text, "== != =>") ||
                                  at.now.IsOneOf(goesOn ? "=?:{}" : "=?:{},")))
    {
        Finish();
    }
}

void CShaderReader::ReadMacroArgument(const SWindow& at)
{
    constexpr size_t MAX_BRACKETS = 1 << 16;
    if (at.now.Is('(') && m_brackets.size() < MAX_BRACKETS)
    {
        m_brackets.push_back(at.now);
    }
    else if (at.now.Is(')') && !m_brackets.empty())
    {
        if (const SLexeme& opening = m_brackets.back(); m_brackets.size() == m_shaderDepth)
        {
            FindUsesInShader({opening.text.data() + 1, at.now.text.data()}, opening.line, m_target, m_uses);
            m_shaderDepth = 0;
        }
        m_brackets.pop_back();
    }
    else if (at.now.text == "main" && at.last.text == "void" && m_shaderDepth == 0)
    {
        m_shaderDepth = m_brackets.size();
    }
}

void CShaderReader::Add(const SLexeme& literal)
{
    int line = literal.line;
    if (m_lines.empty())
    {
        m_lines.push_back({line, 1});
    }
    else if (m_lines.back().inFile != line && m_text.size() < MAX_SHADER_SIZE)
    {
        BreakLine(line, false);
    }
    for (std::string_view rest = literal.text; !rest.empty() && m_text.size() < MAX_SHADER_SIZE;)
    {
        const bool isEscaped = rest[0] == '\\' && rest.size() > 1 && literal.type == SLexeme::String;
        rest.remove_prefix(isEscaped ? 1 : 0);
        const size_t lineEnd = MeasureLineEnd(rest);
        if (lineEnd != 0)
        {
            BreakLine(++line, !isEscaped);
        }
        else if (isEscaped && rest[0] == 'n')
        {
            BreakLine(line, true);
        }
        else
        {
            // No other escape means anything to a shader, and a wide character could hide a backslash.
            m_text += isEscaped || rest[0] < ' ' || rest[0] > '~' ? ' ' : rest[0];
        }
        rest.remove_prefix(std::max<size_t>(lineEnd, 1));
    }
}

void CShaderReader::Finish()
{
    if (LooksLikeGlsl(m_text))
    {
        const size_t first = m_uses.size();
        // A #version line counts only if some code follows it, and that may be in another string.
        BreakLine(m_lines.back().inFile, true);
        FindUsesInShader(m_text + ";", 1, m_target, m_uses);
        for (size_t i = first; i < m_uses.size(); ++i)
        {
            const SLine place = m_lines.at(m_uses[i].line - 1);
            m_uses[i].line = place.inFile;
            m_uses[i].shaderLine = place.inShader;
            m_uses[i].shaderStart = m_lines[0].inFile;
        }
    }
    m_text.clear();
    m_lines.clear();
}

void CShaderReader::BreakLine(int lineInFile, bool isReal)
{
    m_text += isReal ? "\n" : "\\\n";
    m_lines.push_back({lineInFile, m_lines.back().inShader + (isReal ? 1 : 0)});
}

} // namespace portcheck::source
