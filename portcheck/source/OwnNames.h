#pragma once
#include "Lexer.h"
#include "Uses.h"

namespace portcheck::source
{

// Learns what the program's own names stand for: macros, loaded pointers and renamed imports.
class COwnNames
{
public:
    explicit COwnNames(const Aliases& ofOtherFiles)
        : m_ofOtherFiles(ofOtherFiles)
    {
    }

    void ReadImport(const SWindow& at);
    void ReadString(const SWindow& at);
    void ReadFunction(const SWindow& at, const std::string& name);
    // For a word that is not OpenGL's. Returns what it calls here, which is mostly nothing.
    SAlias ReadOtherWord(const SWindow& at);
    void EndStatement() { m_pointer = {}; }

    Aliases learnt;

private:
    SAlias& Learn(std::string_view alias, std::string_view function, bool isMacro);

    const Aliases& m_ofOtherFiles;
    Aliases m_imports;          // which hold in this file alone
    std::string_view m_pointer; // the statement's first word that may name a pointer to a function
};

} // namespace portcheck::source
