#pragma once
#include "Draft.h"
#include "Types.h"

#include <map>

namespace portcheck::convert
{

struct SFunction
{
    SType result;
    std::vector<SType> parameters;

    bool operator==(const SFunction&) const = default;
};

// What the shader has declared so far.
struct SSymbols
{
    using Variables = std::map<std::string_view, SType>;

    std::vector<Variables> scopes{1};
    std::map<std::string_view, Variables> structures;
    std::map<std::string_view, std::vector<SFunction>> functions;

    std::optional<SType> FindType(std::string_view word) const;
};

struct SExpression
{
    SType type;
    const SToken* first = nullptr;
    const SToken* last = nullptr;
    bool wasFloat = false; // an integer now, such as max(1, 2), that was a float in GLSL 1.20
};

// Reads expressions, and writes out each conversion of an integer to a float that the target would not
// make by itself. What it cannot make sense of has the type Unknown, and stays as it is.
class CExpressionReader
{
public:
    CExpressionReader(CDraft& draft, const SSymbols& symbols);

    // Bounds the recursion, here and in the statements.
    static constexpr int MAX_DEPTH = 100;

    bool IsAtEnd() const { return m_next >= m_tokens.size(); }
    size_t GetPosition() const { return m_next; }
    std::string_view Peek(size_t ahead = 0) const { return TextAt(m_tokens, m_next + ahead); }
    bool IsAtWord() const { return !IsAtEnd() && m_tokens[m_next].IsWord(); }
    std::string_view Take();
    bool Take(std::string_view text);

    // Up to a comma.
    SExpression Read();
    bool ReadArraySize();
    void Assign(const SType& target, const SExpression& value);

private:
    SExpression ReadOperators(int abovePrecedence);
    SExpression ReadOperand();
    SExpression ReadPrimary();
    SExpression ReadCall(std::string_view name);
    void ReadSelections(SExpression& value);
    SType GetNameType(std::string_view name);
    SType CallOwnFunction(const std::vector<SFunction>& overloads, const std::vector<SExpression>& arguments);
    void Balance(SExpression& left, SExpression& right);
    void MakeFloat(const SExpression& value);

    CDraft& m_draft;
    const SSymbols& m_symbols;
    std::span<const SToken> m_tokens;
    size_t m_next = 0;
    int m_depth = 0;
    std::multimap<std::string_view, std::span<const SToken>> m_macros; // those without parameters
    std::map<std::string_view, SType> m_macroTypes;
};

} // namespace portcheck::convert
