#include "Functions.h"

#include "Files.h"
#include "languages/C.h"

#include <climits>
#include <stdexcept>

namespace portcheck::source
{
namespace
{
class COutliner
{
public:
    COutliner(std::string_view text, Language language)
        : m_text(text)
        , m_language(language)
    {
    }

    void Read(const SWindow& at)
    {
        if (at.now.line != at.last.line && at.now.type != SLexeme::End && at.now.type != SLexeme::Define)
        {
            const auto start = static_cast<size_t>(at.now.text.data() - m_text.data());
            m_indent = start == 0 ? 0 : start - (m_text.find_last_of("\r\n", start - 1) + 1);
        }
        if (m_language == Language::Python)
        {
            ReadIndented(at);
        }
        else if (at.macro.empty() && at.now.type != SLexeme::Define)
        {
            m_openIndents.empty() ? ReadHead(at) : ReadBody(at);
        }
    }

    std::vector<SFunctionSpan> functions;

private:
    void Open(std::string name, int line)
    {
        functions.push_back({std::move(name), line, INT_MAX});
        m_openIndents = {m_indent};
    }

    void ReadIndented(const SWindow& at)
    {
        const bool beginsStatement = at.last.type == SLexeme::LineEnd && !at.now.EndsStatement();
        if (beginsStatement && !m_openIndents.empty() && m_indent <= m_openIndents[0])
        {
            functions.back().lastLine = at.now.line - 1;
            m_openIndents.clear();
        }
        if (at.now.text == "def" && at.next.type == SLexeme::Word && m_openIndents.empty())
        {
            Open(std::string(at.next.text), at.now.line);
        }
    }

    void ReadBody(const SWindow& at)
    {
        if (at.now.Is('{'))
        {
            m_openIndents.push_back(m_indent);
        }
        else if (at.now.Is('}'))
        {
            // The branches of an #if may have opened one block twice. Then the margin tells.
            const bool isAtMargin = m_indent == 0 && at.now.line != at.last.line && m_openIndents.back() != 0;
            m_openIndents.resize(isAtMargin ? 0 : m_openIndents.size() - 1);
            functions.back().lastLine = m_openIndents.empty() ? at.now.line : INT_MAX;
        }
    }

    void ReadHead(const SWindow& at)
    {
        // As in "Mesh::Mesh() : m_count{0} {".
        const bool isValue =
            m_language == Language::C && m_head.isInInitialisers && at.last.type == SLexeme::Word;
        if (at.now.Is('(') || (at.now.Is('{') && (isValue || m_head.brackets != 0)))
        {
            ++m_head.brackets;
        }
        else if (m_head.brackets != 0)
        {
            m_head.brackets -= at.now.IsOneOf(")}") ? 1 : 0;
        }
        else if (at.now.type == SLexeme::Word)
        {
            ReadWordOfHead(at);
        }
        else if (at.now.Is(':') && at.last.Is(')') && !m_head.isSettled)
        {
            m_head.isSettled = m_head.isInInitialisers = true;
        }
        else if (at.now.IsOneOf("-+") && at.next.Is('(') && at.now.line != at.last.line)
        {
            m_head = {.isObjectiveC = true};
        }
        else if (at.now.IsOneOf("{}") || (at.now.Is('=') && !m_head.isSettled) ||
                 (at.now.EndsStatement() && !at.next.Is('{')))
        {
            if (at.now.Is('{') && !m_head.name.empty())
            {
                Open(m_head.name, m_head.line);
            }
            m_head = {};
        }
    }

    // The name is the last word before a bracket, unless a keyword settles it sooner.
    void ReadWordOfHead(const SWindow& at)
    {
        const std::string_view word = at.now.text;
        if (m_head.isSettled)
        {
            return;
        }
        const bool followsKeyword =
            m_head.isObjectiveC || (at.last.text == "fn" && m_language == Language::Rust);
        if (IsAmong(word, "class struct namespace enum union interface object impl extern") &&
            !at.last.IsOneOf("<,"))
        {
            m_head = {.isSettled = m_language == Language::Kotlin};
        }
        else if (followsKeyword ||
                 (at.next.Is('(') && at.last.text != "new" &&
                  !IsAmong(word, "if for while switch catch func noexcept throw decltype __attribute__")))
        {
            const std::string owner = at.last.text == "::" ? std::string(at.beforeLast.text) + "::"
                                      : at.last.Is('~')    ? "~"
                                                           : "";
            m_head = {owner + std::string(word), at.now.line};
            m_head.isSettled = followsKeyword || at.last.text == "fun";
        }
    }

    // What has come since the last statement or block.
    struct SHead
    {
        std::string name;
        int line = 0;
        size_t brackets = 0;
        bool isSettled = false;
        bool isInInitialisers = false;
        bool isObjectiveC = false;
    };

    std::string_view m_text;
    Language m_language;
    size_t m_indent = 0;               // of the current line
    std::vector<size_t> m_openIndents; // of the function's open blocks
    SHead m_head;
};
} // namespace

std::vector<SFunctionSpan> FindFunctions(std::string_view text, Language language)
{
    // A shader's functions look like C's.
    const std::unique_ptr<CFrontEnd> frontEnd = MakeFrontEnd(language, text);
    CLexer lexer(text, frontEnd ? frontEnd->syntax : CCFamily(text).syntax);
    COutliner outliner(text, language);
    while (const SWindow* at = lexer.Advance())
    {
        outliner.Read(*at);
    }
    return std::move(outliner.functions);
}

Outlines OutlineFiles(const std::vector<SFinding>& findings)
{
    Outlines outlines;
    for (const SFinding& finding : findings)
    {
        for (const SSite& site : finding.sites)
        {
            outlines.try_emplace(site.file);
        }
    }
    for (auto& [path, functions] : outlines)
    {
        try
        {
            functions = FindFunctions(ReadText(path, MAX_SOURCE_SIZE).value_or(""), GetLanguage(path));
        }
        catch (const std::runtime_error&)
        {
            // The program of a run may have been built elsewhere.
        }
    }
    return outlines;
}

} // namespace portcheck::source
