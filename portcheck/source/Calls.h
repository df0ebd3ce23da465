#pragma once
#include "FrontEnd.h"
#include "OwnNames.h"

#include <optional>
#include <set>

namespace portcheck::source
{

inline constexpr int UNKNOWN_POSITION = 1000;

struct SValue
{
    std::string text; // a constant as the registry spells it, or a plain number
    int line = 0;
    int position = 0; // among the arguments
};

// A function of OpenGL that the source calls or hands on. One without a name holds a constant that
// stands outside any such call.
struct SSourceCall
{
    std::string name;
    int line = 0;
    bool isCalled = false;
    bool isInMacro = false;
    std::vector<SValue> arguments;
};

// Makes calls of a file's tokens, whatever the language and the target.
class CCallReader
{
public:
    CCallReader(CFrontEnd& frontEnd, const Aliases& ofOtherFiles)
        : ownNames(ofOtherFiles)
        , m_frontEnd(frontEnd)
    {
    }

    void Read(const SWindow& at);

    std::vector<SSourceCall> calls;
    size_t declarations = 0;
    COwnNames ownNames;

private:
    static constexpr size_t NO_CALL = SIZE_MAX;

    struct SBracket
    {
        size_t call = NO_CALL; // an index into calls
        int position = 0;
        enum
        {
            Arguments,
            Group,
            List // in square or curly brackets, within a call
        } role = Arguments;
    };

    void ReadMark(const SWindow& at);
    void OpenBracket(const SWindow& at);
    void ReadWord(const SWindow& at);
    void AddFunction(const SWindow& at, const std::string& name);
    void AddValue(const SWindow& at, std::string text);

    CFrontEnd& m_frontEnd;
    std::vector<SBracket> m_brackets = {SBracket()}; // the open ones, after one for the file
    SBracket m_callee;                               // for the bracket that comes next
    std::optional<SWindow> m_bracketed;              // the latest name before a closing bracket
    size_t m_callsBeforeBracketed = 0;
    std::set<std::string_view> m_variables; // that have a function's name
};

} // namespace portcheck::source
