#pragma once
#include "Lexer.h"
#include "Uses.h"

namespace portcheck::source
{

// Appends the uses in a shader that stands in the file as it is, from this line on.
void FindUsesInShader(std::string_view text, int firstLine, Target target, std::vector<SUse>& uses);

// Finds the shaders among a file's tokens: the string literals of one expression, joined, and the
// argument of a macro, as in STRINGIFY(void main() { ... }).
class CShaderReader
{
public:
    CShaderReader(Target target, bool hasDocstrings, std::vector<SUse>& uses)
        : m_target(target)
        , m_hasDocstrings(hasDocstrings)
        , m_uses(uses)
    {
    }

    void Read(const SWindow& at);

private:
    struct SLine
    {
        int inFile;
        int inShader;
    };

    void ReadMacroArgument(const SWindow& at);
    void Add(const SLexeme& literal);
    void Finish();
    void BreakLine(int lineInFile, bool isReal);

    Target m_target;
    bool m_hasDocstrings;
    std::vector<SUse>& m_uses;
    // Where the file has a new line and the string has none, the text has a continued line.
    std::string m_text;
    std::vector<SLine> m_lines;
    std::vector<SLexeme> m_brackets;
    size_t m_shaderDepth = 0; // how many of them were open at "void main"
};

} // namespace portcheck::source
