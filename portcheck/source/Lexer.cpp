#include "Lexer.h"

#include "libchapter3/base/Text.h"

#include <algorithm>

namespace portcheck::source
{
namespace
{
bool IsDigit(char character)
{
    return character >= '0' && character <= '9';
}
} // namespace

bool IsWordCharacter(char character)
{
    const auto byte = static_cast<unsigned char>(character);
    return ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || IsDigit(character) || byte == '_';
}

size_t MeasureLineEnd(std::string_view text)
{
    return text.starts_with('\r')   ? (text.substr(1).starts_with('\n') ? 2 : 1)
           : text.starts_with('\n') ? 1
                                    : 0;
}

SQuotes FindPlainQuotes(std::string_view /*prefix*/, std::string_view text)
{
    const size_t size = text.starts_with(std::string(3, text[0])) ? 3 : 1;
    return {size, std::string(size, text[0]), size == 3};
}

CLexer::CLexer(std::string_view text, const SSyntax& syntax)
    : m_rest(text)
    , m_syntax(syntax)
    , m_isUtf8(chapter3::IsUtf8(text))
{
    m_window.next = Next();
}

const SWindow* CLexer::Advance()
{
    SWindow& at = m_window;
    at = {at.last, at.now, at.next, Next(), at.next.type == SLexeme::LineEnd ? "" : at.macro};
    at.macro = at.last.type == SLexeme::Define ? at.now.text : at.macro;
    return at.now.type == SLexeme::End && at.last.type == SLexeme::End ? nullptr : &at;
}

SLexeme CLexer::Next()
{
    for (;;)
    {
        SkipBlanks();
        const bool isDirective = m_syntax.hasDirectives && m_isAtLineStart && m_rest.starts_with('#');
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
    // Letters and signs may say what kind of literal follows, as in u8R"(...)" and r#"..."#.
    const std::string_view prefix = m_rest.substr(0, m_rest.substr(0, 8).find_first_not_of("rRbBcfFuUL8@$#"));
    const std::string_view quoted = m_rest.substr(prefix.size());
    if (!IsDigit(first) && !quoted.empty() && (quoted[0] == '"' || quoted[0] == '\'' || quoted[0] == '`'))
    {
        if (const SQuotes quotes = m_syntax.findQuotes(prefix, quoted); !quotes.closing.empty())
        {
            Skip(prefix.size());
            return ReadString(quotes);
        }
    }
    if (IsWordCharacter(first))
    {
        const auto end = std::find_if_not(m_rest.begin(), m_rest.end(), [&](char next) {
            return IsWordCharacter(next) || (IsDigit(first) && (next == '.' || next == '\'')); // 1'000.5
        });
        return Take(IsDigit(first) ? SLexeme::Number : SLexeme::Word, end - m_rest.begin());
    }
    if (const size_t bracket = m_syntax.joiningBrackets.find(first); bracket != std::string_view::npos)
    {
        m_openBrackets = bracket % 2 == 0 ? m_openBrackets + 1 : std::max<size_t>(m_openBrackets, 1) - 1;
    }
    for (const std::string_view mark : {"==", "!=", "=>", "->", "::", "?.", "!!."})
    {
        if (first == mark[0] && m_rest.starts_with(mark))
        {
            return Take(SLexeme::Mark, mark.size());
        }
    }
    return Take(SLexeme::Mark, 1);
}

SLexeme CLexer::ReadString(const SQuotes& quotes)
{
    Skip(quotes.openingSize);
    size_t size = 0;
    for (; size < m_rest.size(); ++size)
    {
        const std::string_view rest = m_rest.substr(size);
        if (quotes.escape == "\\" ? IsBackslash(size)
                                  : !quotes.escape.empty() && rest.starts_with(quotes.escape))
        {
            size += std::max<size_t>(MeasureLineEnd(rest.substr(1)), 1);
        }
        // A quote that is never closed, as an apostrophe under #if 0, spoils only its own line.
        else if ((rest[0] == quotes.closing[0] && rest.starts_with(quotes.closing)) ||
                 (!quotes.spansLines && MeasureLineEnd(rest) != 0))
        {
            break;
        }
    }
    const SLexeme string = Take(quotes.isRaw ? SLexeme::RawString : SLexeme::String, size);
    Skip(m_rest.starts_with(quotes.closing) ? quotes.closing.size() : 0);
    return string;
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
    while (!m_rest.empty())
    {
        const auto first = static_cast<unsigned char>(m_rest[0]);
        if (first == '\n' || first == '\r')
        {
            const bool goesOn = m_openBrackets != 0 || m_window.next.IsOneOf("+="); // the latest token
            if (m_syntax.joiningBrackets.empty() ? m_isInDirective : !goesOn)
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
        else if (m_rest[0] == m_syntax.comment[0] && m_rest.starts_with(m_syntax.comment))
        {
            size_t end = m_rest.find_first_of("\r\n");
            while (m_syntax.continuesComments && end != m_rest.npos && IsBackslash(end - 1))
            {
                end = m_rest.find_first_of("\r\n", end + MeasureLineEnd(m_rest.substr(end)));
            }
            Skip(end);
        }
        else if (first == '/' && m_syntax.comment == "//" && m_rest.starts_with("/*"))
        {
            SkipBlockComment();
        }
        else
        {
            return;
        }
    }
}

void CLexer::SkipBlockComment()
{
    size_t size = 2;
    for (size_t depth = 1; depth != 0 && size < m_rest.size(); ++size)
    {
        const std::string_view pair = m_rest.substr(size, 2);
        if (pair == "*/" || (pair == "/*" && m_syntax.nestsComments))
        {
            depth = pair == "*/" ? depth - 1 : depth + 1;
            ++size;
        }
    }
    Skip(size);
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
