#include "OwnNames.h"

#include "Names.h"
#include "Numbers.h"

#include <algorithm>

namespace portcheck::source
{
namespace
{
// With its receiver, since api.begin() says nothing of list.begin().
std::string MakeKey(std::string_view receiver, std::string_view name)
{
    return (receiver.empty() || IsAmong(receiver, "this self") ? "" : std::string(receiver) + ".") +
           std::string(name);
}

// "begin" for glBeginARB, or for a pointer called Begin or _begin.
std::string MakeStem(std::string_view name)
{
    std::string stem = ToLowerCase(IsFunctionName(name) ? DropSuffix(name).substr(2) : name);
    std::erase(stem, '_');
    return stem;
}

bool IsNamedAfter(std::string_view name, std::string_view function)
{
    return MakeStem(name).find(MakeStem(function)) != std::string::npos;
}
} // namespace

void COwnNames::Observe(const SWindow& at)
{
    if (at.now.type == SLexeme::Word)
    {
        ReadWord(at);
    }
    else if (at.now.IsString())
    {
        ReadString(at);
    }
    else if (at.now.Is('='))
    {
        const bool followsName = at.last.type == SLexeme::Word || at.last.Is(':'); // as in Go's :=
        const bool hasType = m_statement.named.isNew;
        m_statement.assigned = followsName && !hasType ? m_statement.last : m_statement.named;
        m_statement.assigned.isNew |= at.last.Is(':');
    }
    else if (at.now.EndsStatement() || at.now.IsOneOf("{}"))
    {
        m_statement = {};
    }
}

void COwnNames::ReadWord(const SWindow& at)
{
    const std::string_view word = at.now.text;
    const SVariable variable = {at.GetReceiver(), word,
                                at.last.type == SLexeme::Word && at.last.line == at.now.line};
    m_statement.last = variable;
    if (at.next.Is(':') ? IsAmong(at.last.text, "let mut val var") : at.last.IsOneOf("*&") && at.next.Is(')'))
    {
        m_statement.named = variable;
    }
    if (at.next.IsOneOf(",)}"))
    {
        m_statement.argument = variable;
        m_statement.isAddress = at.last.Is('&');
        LearnArgument();
    }
    else if (at.next.Is('('))
    {
        m_statement.callee = word;
    }
    else if (at.next.Is('#') && !at.macro.empty() && word.ends_with("gl"))
    {
        SAlias& macro = learnt[std::string(at.macro)];
        macro.isMacro = macro.pastesName = true;
    }
}

// As in begin = GetProcAddress("glBegin"), where Rust and Go add a zero to the name.
void COwnNames::ReadString(const SWindow& at)
{
    const std::string_view text =
        at.now.text.starts_with("gl") ? at.now.text.substr(0, at.now.text.find('\\')) : "";
    if (!IsFunctionName(text) || !IsRegistered(text) || at.now.text.substr(text.size()).starts_with("\\n"))
    {
        return;
    }
    const std::string function(text);
    const bool isImport = at.last.Is('=') && IsAmong(at.beforeLast.text, "EntryPoint link_name");
    const bool isLoaded =
        Matches(m_statement.callee, "*Proc* *proc* *Load* load* *_load* *dlsym *Symbol* *_symbol "
                                    "*GetFunction* *getFunction* resolve getattr");
    m_statement.function = function;
    bool isFollowed = LearnArgument();
    if (!at.last.Is('=') && !m_statement.assigned.name.empty())
    {
        isFollowed |= LearnPointer(m_statement.assigned, function);
    }
    // Elsewhere, as in CheckError("glBegin"), the name may be no more than a message.
    lookUps.push_back({function, at.now.line, isFollowed || !(isLoaded || isImport)});
}

// As in LOAD(qglBegin, "glBegin") and {"glBegin", &begin}.
bool COwnNames::LearnArgument()
{
    const std::string& function = m_statement.function;
    const std::string_view name = m_statement.argument.name;
    if (function.empty() || name.empty() || name.starts_with("PFN") ||
        !(m_statement.isAddress || IsRegistered(name) || IsNamedAfter(name, function)))
    {
        return false;
    }
    const bool isFollowed = LearnPointer(m_statement.argument, function);
    m_statement.argument = {};
    m_statement.function.clear();
    return isFollowed;
}

// Returns whether other files know it too. One of OpenGL's own names stays what it is.
bool COwnNames::LearnPointer(const SVariable& pointer, const std::string& function)
{
    if (IsRegistered(pointer.name))
    {
        return true;
    }
    const bool isNamed = IsNamedAfter(pointer.name, function);
    // No one would give a name such as pBegin or glBeginPointer to anything else.
    const bool isDistinct = isNamed && (MakeStem(pointer.name) != MakeStem(function) ||
                                        pointer.name.find("gl") != std::string::npos);
    const std::string key = MakeKey(isDistinct ? "" : pointer.receiver, pointer.name);
    if (!isDistinct)
    {
        m_locals[key] = {{{function}}, lookUps.size()};
    }
    if (!isDistinct && (!isNamed || pointer.isNew))
    {
        return false;
    }
    // Of two meanings, the one that needs porting stays.
    if (SAlias& known = learnt[key]; known.functions.empty() || FindLack(Target::Core, function) ||
                                     !FindLack(Target::Core, known.functions[0]))
    {
        known = {.functions = {function}, .takesAnyReceiver = isDistinct};
    }
    return isDistinct;
}

// A run reports the line that uses a macro, so the scan lists that line too. Not for one of OpenGL's own
// names: "#define glGenVertexArrays glGenVertexArraysAPPLE" holds on one system only.
void COwnNames::ReadFunction(const SWindow& at, const std::string& name)
{
    constexpr size_t MAX_FUNCTIONS = 64;
    const bool isCalled = at.next.Is('(');
    if (!at.macro.empty() && !IsRegistered(at.macro) && (isCalled || at.beforeLast.type == SLexeme::Define))
    {
        SAlias& macro = learnt[std::string(at.macro)];
        macro.isMacro = macro.takesAnyReceiver = true;
        macro.passesArguments &= !isCalled;
        if (macro.functions.size() < MAX_FUNCTIONS &&
            std::count(macro.functions.begin(), macro.functions.end(), name) == 0)
        {
            macro.functions.push_back(name);
        }
    }
    // As in "enable = glEnable;".
    else if (at.next.EndsStatement() && !m_statement.assigned.name.empty() && IsRegistered(name))
    {
        LearnPointer(m_statement.assigned, name);
        lookUps.push_back({name, at.now.line, true});
    }
}

const SAlias* COwnNames::FindCalled(const SWindow& at)
{
    if (m_locals.empty() && learnt.empty() && m_ofOtherFiles.empty())
    {
        return nullptr;
    }
    const std::string key = MakeKey(at.GetReceiver(), at.now.text);
    if (const auto local = m_locals.find(key); local != m_locals.end())
    {
        const auto& [alias, lookUp] = local->second;
        if (lookUp < lookUps.size())
        {
            lookUps[lookUp].isFollowed = true;
        }
        return &alias;
    }
    const SAlias* alias = Find(key);
    if (const SAlias* bare = alias || !at.HasReceiver() ? nullptr : Find(at.now.text))
    {
        alias = bare->takesAnyReceiver ? bare : nullptr;
    }
    return alias;
}

std::string COwnNames::SpellPasted(const SWindow& at) const
{
    const SAlias* macro = at.last.Is('(') && IsCapital(at.now.text[0]) ? Find(at.beforeLast.text) : nullptr;
    return macro && macro->pastesName ? "gl" + std::string(at.now.text) : "";
}

const SAlias* COwnNames::Find(std::string_view key) const
{
    for (const Aliases* aliases : {&learnt, &m_ofOtherFiles})
    {
        if (const auto found = aliases->find(key); found != aliases->end())
        {
            return &found->second;
        }
    }
    return nullptr;
}

} // namespace portcheck::source
