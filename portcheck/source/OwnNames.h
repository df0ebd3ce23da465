#pragma once
#include "Lexer.h"
#include "Uses.h"

namespace portcheck::source
{

// Learns what the program's own names stand for: its macros, and the pointers that it loads.
class COwnNames
{
public:
    // A function that is looked up by its name.
    struct SLookUp
    {
        std::string function;
        int line = 0;
        bool isFollowed = false; // to its calls; if not, the look-up is all that the scan can report
    };

    explicit COwnNames(const Aliases& ofOtherFiles)
        : m_ofOtherFiles(ofOtherFiles)
    {
    }

    // Sees every token.
    void Observe(const SWindow& at);
    // Sees each use of a function of OpenGL.
    void ReadFunction(const SWindow& at, const std::string& name);

    // What a call of this word calls, or nullptr.
    const SAlias* FindCalled(const SWindow& at);
    // glBegin for the Begin of CALL(Begin), after "#define CALL(name) gl##name". Otherwise "".
    std::string SpellPasted(const SWindow& at) const;

    Aliases learnt; // for other files too
    std::vector<SLookUp> lookUps;

private:
    struct SVariable
    {
        std::string_view receiver;
        std::string_view name;
        bool isNew = false; // declared here, and so most likely a local
    };

    // What the current statement has had so far.
    struct SStatement
    {
        SVariable last;
        SVariable named;    // the p of "void (*p)()" or "let p: Type"
        SVariable assigned; // left of the latest =
        SVariable argument; // the latest that is a plain variable or an address
        bool isAddress = false;
        std::string_view callee;
        std::string function; // that a string has named
    };

    void ReadWord(const SWindow& at);
    void ReadString(const SWindow& at);
    bool LearnArgument();
    bool LearnPointer(const SVariable& pointer, const std::string& function);
    const SAlias* Find(std::string_view key) const;

    const Aliases& m_ofOtherFiles;
    std::map<std::string, std::pair<SAlias, size_t>, std::less<>> m_locals; // each with its look-up's index
    SStatement m_statement;
};

} // namespace portcheck::source
