#pragma once
#include "Language.h"

#include <string>
#include <vector>

namespace portcheck::source
{

struct SLexeme
{
    enum Type
    {
        End,
        Word,
        Number,
        String,    // without its quotes
        RawString, // in which a backslash is only a backslash
        Mark,
        Define, // the start of a macro; other directives are left out
        LineEnd // of a macro, or of a statement that needs no semicolon
    };

    Type type = End;
    std::string_view text;
    int line = 0;

    bool Is(char mark) const { return type == Mark && text.size() == 1 && text[0] == mark; }
    bool IsOneOf(std::string_view marks) const
    {
        return type == Mark && text.size() == 1 && marks.find(text[0]) != marks.npos;
    }
    bool IsString() const { return type == String || type == RawString; }
    bool EndsStatement() const { return Is(';') || type == End || type == Define || type == LineEnd; }
};

// A token with its neighbours, which is all that a reader sees at a time.
struct SWindow
{
    SLexeme beforeLast;
    SLexeme last;
    SLexeme now;
    SLexeme next;
    std::string_view macro; // whose definition this is in

    // The gl of gl.Begin, gl->Begin and gl::Begin.
    bool HasReceiver() const { return last.type == SLexeme::Mark && IsAmong(last.text, ". -> :: ?. !!."); }
    std::string_view GetReceiver() const { return HasReceiver() ? beforeLast.text : ""; }
    bool IsDefined() const { return last.type == SLexeme::Define || next.Is('='); }
};

// How a string literal begins and ends.
struct SQuotes
{
    size_t openingSize = 1;
    std::string closing; // empty if the quote begins no literal
    bool spansLines = false;
    bool isRaw = false;
    std::string_view escape = "\\"; // begins a pair of characters that does not close it

    static SQuotes MakeRaw(size_t size, const std::string& closing)
    {
        return {size, closing, true, true, ""};
    }
};

// One quote, or three for several lines. The prefix is the letters before them, as in r"...".
SQuotes FindPlainQuotes(std::string_view prefix, std::string_view text);

struct SSyntax
{
    SQuotes (*findQuotes)(std::string_view prefix, std::string_view text) = FindPlainQuotes;
    std::string_view comment = "//"; // which brings /* and */ with it
    bool hasDirectives = false;
    bool continuesComments = false; // after a backslash
    bool nestsComments = false;
    std::string_view
        joiningBrackets; // in pairs; if there are any, a line's end outside them ends a statement
};

bool IsWordCharacter(char character);

// The size of the \n, \r\n or \r that the text begins with, or 0.
size_t MeasureLineEnd(std::string_view text);

// Cuts source into tokens. It leaves out comments and what #if 0 hides, and makes something of any text.
class CLexer
{
public:
    CLexer(std::string_view text, const SSyntax& syntax);

    // Moves the window on by one token. Returns nullptr after it has shown the End.
    const SWindow* Advance();

private:
    enum class Branch
    {
        Unknown,
        Always,
        Never,
        Finished // an earlier branch is always taken
    };

    SLexeme Next();
    SLexeme ReadLexeme();
    SLexeme ReadString(const SQuotes& quotes);
    SLexeme Take(SLexeme::Type type, size_t size);
    bool ReadDirective();
    void FollowCondition(std::string_view directive, Branch branch);
    void SkipBlanks();
    void SkipBlockComment();
    void Skip(size_t size);
    bool IsBackslash(size_t index) const;

    std::string_view m_rest;
    SSyntax m_syntax;
    bool m_isUtf8;
    int m_line = 1;
    bool m_isAtLineStart = true;
    bool m_isInDirective = false;
    size_t m_openBrackets = 0;
    std::vector<Branch> m_branches;
    size_t m_deadBranches = 0;
    SWindow m_window;
};

} // namespace portcheck::source
