#include "Lexer.h"

#include "libchapter3/base/Text.h"

#include <algorithm>
#include <string>

namespace portcheck::source
{
namespace
{
bool IsDigit(char character)
{
    return character >= '0' && character <= '9';
}

bool IsWordCharacter(char character)
{
    const auto byte = static_cast<unsigned char>(character);
    return ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || IsDigit(character) || byte == '_';
}
} // namespace

size_t MeasureLineEnd(std::string_view text)
{
    return text.starts_with('\r')   ? (text.substr(1).starts_with('\n') ? 2 : 1)
           : text.starts_with('\n') ? 1
                                    : 0;
}

CLexer::CLexer(std::string_view text, Language language)
    : m_rest(text)
    , m_language(language)
    , m_isUtf8(chapter3::IsUtf8(text))
{
}

SLexeme CLexer::Next()
{
    for (;;)
    {
        SkipBlanks();
        const bool isDirective = m_isAtLineStart && m_rest.starts_with('#');
        if (isDirective && !ReadDirective())
        {
            continue;
        }
        const SLexeme lexeme = isDirective ? SLexeme{SLexeme::Define, "", m_line} : ReadLexeme();
        if (m_deadBranches == 0 || lexeme.type == SLexeme::End)
        {
            return lexeme;
        }
    }
}

SLexeme CLexer::ReadLexeme()
{
    SkipBlanks();
    const size_t lineEnd = MeasureLineEnd(m_rest);
    m_isAtLineStart = lineEnd != 0;
    if (m_rest.empty() || lineEnd != 0)
    {
        m_isInDirective = false;
        return Take(m_rest.empty() ? SLexeme::End : SLexeme::LineEnd, lineEnd);
    }
    const char first = m_rest[0];
    if (IsWordCharacter(first))
    {
        return IsDigit(first) ? ReadNumber() : ReadWord();
    }
    if (first == '"' || first == '\'')
    {
        return ReadString(false);
    }
    if (m_language == Language::CSharp && (m_rest.starts_with("@\"") || m_rest.starts_with("@$\"")))
    {
        Skip(m_rest.find('"'));
        return ReadString(true);
    }
    m_openBrackets += first == '(' || first == '[' || first == '{' ? 1 : 0;
    m_openBrackets -= m_openBrackets != 0 && (first == ')' || first == ']' || first == '}') ? 1 : 0;
    const bool isComparison = (first == '=' || first == '!') && m_rest.substr(1).starts_with('=');
    return Take(SLexeme::Mark, isComparison ? 2 : 1);
}

SLexeme CLexer::ReadWord()
{
    const auto end = std::find_if_not(m_rest.begin(), m_rest.end(), IsWordCharacter);
    const SLexeme word = Take(SLexeme::Word, end - m_rest.begin());
    if (!m_rest.starts_with('"') && !m_rest.starts_with('\''))
    {
        return word;
    }
    if (m_language == Language::Python && word.text.size() <= 2 &&
        word.text.find_first_not_of("rRbBfFuU") == word.text.npos)
    {
        return ReadString(word.text.find_first_of("rR") != word.text.npos);
    }
    constexpr size_t MAX_RAW_OPENING = 18; // a quote, a delimiter and a bracket
    const size_t bracket = m_rest.substr(0, MAX_RAW_OPENING).find('(');
    if (m_language == Language::C && IsAmong(word.text, "R LR uR UR u8R") && m_rest[0] == '"' &&
        bracket != m_rest.npos)
    {
        return ReadUntil(SLexeme::RawString, bracket + 1,
                         ")" + std::string(m_rest.substr(1, bracket - 1)) + '"');
    }
    return word;
}

SLexeme CLexer::ReadNumber()
{
    size_t size = 1;
    while (size < m_rest.size() && (IsWordCharacter(m_rest[size]) || m_rest[size] == '.' ||
                                    (m_rest[size] == '\'' && m_language == Language::C))) // as in 1'000
    {
        ++size;
    }
    return Take(SLexeme::Number, size);
}

SLexeme CLexer::ReadString(bool isRaw)
{
    const char quote = m_rest[0];
    const bool isVerbatim = isRaw && m_language == Language::CSharp;
    const bool isTriple =
        m_language != Language::C && !isVerbatim && m_rest.starts_with(std::string(3, quote));
    if (isTriple && m_language == Language::CSharp)
    {
        const std::string_view quotes = m_rest.substr(0, m_rest.substr(0, 16).find_first_not_of(quote));
        return ReadUntil(SLexeme::RawString, quotes.size(), quotes);
    }
    const std::string_view quotes = m_rest.substr(0, isTriple ? 3 : 1);
    Skip(quotes.size());
    size_t size = 0;
    while (size < m_rest.size())
    {
        const std::string_view rest = m_rest.substr(size);
        if (isVerbatim ? rest.starts_with("\"\"") : IsBackslash(size))
        {
            size += 1 + std::max<size_t>(MeasureLineEnd(rest.substr(1)), 1);
        }
        // A quote that is never closed, as an apostrophe under #if 0, spoils only its own line.
        else if ((rest[0] == quote && rest.starts_with(quotes)) ||
                 (!isTriple && !isVerbatim && MeasureLineEnd(rest) != 0))
        {
            break;
        }
        else
        {
            ++size;
        }
    }
    const SLexeme string = Take(isRaw ? SLexeme::RawString : SLexeme::String, size);
    Skip(m_rest.starts_with(quotes) ? quotes.size() : 0);
    return string;
}

SLexeme CLexer::ReadUntil(SLexeme::Type type, size_t opening, std::string_view closing)
{
    Skip(opening);
    const SLexeme content = Take(type, m_rest.find(closing));
    Skip(closing.size());
    return content;
}

SLexeme CLexer::Take(SLexeme::Type type, size_t size)
{
    const SLexeme lexeme = {type, m_rest.substr(0, size), m_line};
    Skip(size);
    return lexeme;
}

// Stops after the word define and returns true, or else reads the whole line.
bool CLexer::ReadDirective()
{
    Skip(1);
    m_isInDirective = true;
    const std::string_view name = ReadLexeme().text;
    if (name == "define")
    {
        return true;
    }
    std::string condition;
    while (m_isInDirective)
    {
        // The name of a header or a region is no code, and may hold what looks like a comment's start.
        if (m_rest.starts_with(" <") && name != "if" && name != "elif")
        {
            Skip(m_rest.find_first_of(">\r\n"));
        }
        const SLexeme part = ReadLexeme();
        condition += m_isInDirective && !part.Is('(') && !part.Is(')') ? part.text : "";
    }
    const bool isTest = name == "if" || name == "elif";
    FollowCondition(name, isTest && IsAmong(condition, "0 false")  ? Branch::Never
                          : isTest && IsAmong(condition, "1 true") ? Branch::Always
                                                                   : Branch::Unknown);
    return false;
}

void CLexer::FollowCondition(std::string_view directive, Branch branch)
{
    const auto isDead = [](Branch which) { return which == Branch::Never || which == Branch::Finished; };
    if (directive.starts_with("el") || directive == "endif")
    {
        if (m_branches.empty())
        {
            return;
        }
        const Branch last = m_branches.back();
        m_branches.pop_back();
        m_deadBranches -= isDead(last) ? 1 : 0;
        branch = last == Branch::Always || last == Branch::Finished ? Branch::Finished : branch;
    }
    if (directive.starts_with("el") || directive.starts_with("if"))
    {
        m_branches.push_back(branch);
        m_deadBranches += isDead(branch) ? 1 : 0;
    }
}

// Comments too, and the ends of lines where they mean nothing.
void CLexer::SkipBlanks()
{
    const bool isPython = m_language == Language::Python;
    while (!m_rest.empty())
    {
        const auto first = static_cast<unsigned char>(m_rest[0]);
        if (first == '\n' || first == '\r')
        {
            if (isPython ? m_openBrackets == 0 : m_isInDirective)
            {
                return;
            }
            m_isAtLineStart = true;
            Skip(1);
        }
        else if (first <= ' ' || first > '~')
        {
            m_rest.remove_prefix(1);
        }
        else if (first == '\\' && MeasureLineEnd(m_rest.substr(1)) != 0)
        {
            Skip(1 + MeasureLineEnd(m_rest.substr(1)));
        }
        else if (isPython ? first == '#' : first == '/' && m_rest.starts_with("//"))
        {
            size_t end = m_rest.find_first_of("\r\n");
            while (m_language == Language::C && end != m_rest.npos && IsBackslash(end - 1))
            {
                end = m_rest.find_first_of("\r\n", end + MeasureLineEnd(m_rest.substr(end)));
            }
            Skip(end);
        }
        else if (!isPython && first == '/' && m_rest.starts_with("/*"))
        {
            ReadUntil(SLexeme::Mark, 2, "*/");
        }
        else
        {
            return;
        }
    }
}

void CLexer::Skip(size_t size)
{
    size = std::min(size, m_rest.size());
    for (size_t i = 0; i < size; ++i)
    {
        m_line += m_rest[i] <= '\r' && MeasureLineEnd(m_rest.substr(i)) == 1 ? 1 : 0;
    }
    m_rest.remove_prefix(size);
}

// In Shift JIS, GBK and Big5, the second byte of a character can look like one.
bool CLexer::IsBackslash(size_t index) const
{
    if (m_rest[index] != '\\')
    {
        return false;
    }
    size_t start = index;
    while (!m_isUtf8 && start != 0 && static_cast<unsigned char>(m_rest[start - 1]) >= 0x80)
    {
        --start;
    }
    return (index - start) % 2 == 0;
}

} // namespace portcheck::source
