#include "Condition.h"

#include <cstdlib>

namespace portcheck::glsl
{
namespace
{
using Integer = int64_t;

struct SOperator
{
    std::string_view text;
    int precedence;
    Value (*apply)(Integer, Integer);
};

// Operands are cut to GLSL's 32 bits first, so nothing here can overflow.
// clang-format off
constexpr SOperator OPERATORS[] = {
    {"||", 1,  [](Integer a, Integer b) -> Value { return a != 0 || b != 0; }},
    {"&&", 2,  [](Integer a, Integer b) -> Value { return a != 0 && b != 0; }},
    {"|",  3,  [](Integer a, Integer b) -> Value { return a | b; }},
    {"^",  4,  [](Integer a, Integer b) -> Value { return a ^ b; }},
    {"&",  5,  [](Integer a, Integer b) -> Value { return a & b; }},
    {"==", 6,  [](Integer a, Integer b) -> Value { return a == b; }},
    {"!=", 6,  [](Integer a, Integer b) -> Value { return a != b; }},
    {"<",  7,  [](Integer a, Integer b) -> Value { return a < b; }},
    {">",  7,  [](Integer a, Integer b) -> Value { return a > b; }},
    {"<=", 7,  [](Integer a, Integer b) -> Value { return a <= b; }},
    {">=", 7,  [](Integer a, Integer b) -> Value { return a >= b; }},
    {"<<", 8,  [](Integer a, Integer b) { return b >= 0 && b < 32 ? Value(a << b) : Value(); }},
    {">>", 8,  [](Integer a, Integer b) { return b >= 0 && b < 32 ? Value(a >> b) : Value(); }},
    {"+",  9,  [](Integer a, Integer b) -> Value { return a + b; }},
    {"-",  9,  [](Integer a, Integer b) -> Value { return a - b; }},
    {"*",  10, [](Integer a, Integer b) -> Value { return a * b; }},
    {"/",  10, [](Integer a, Integer b) { return b != 0 ? Value(a / b) : Value(); }},
    {"%",  10, [](Integer a, Integer b) { return b != 0 ? Value(a % b) : Value(); }},
};
// clang-format on

Value Apply(const SOperator& operation, Value left, Value right)
{
    if (left && right)
    {
        return operation.apply(static_cast<int32_t>(*left), static_cast<int32_t>(*right));
    }
    // One known side may settle the matter.
    const Value known = left ? left : right;
    if (known && operation.text == (*known != 0 ? "||" : "&&"))
    {
        return *known != 0;
    }
    return {};
}

class CConditionParser
{
public:
    explicit CConditionParser(const Tokens& tokens)
        : m_tokens(tokens)
    {
    }

    Value Parse()
    {
        const Value value = ParseOperators(0);
        return m_isMalformed || m_next != m_tokens.size() ? Value() : value;
    }

private:
    bool Take(std::string_view text)
    {
        const bool isNext = m_next < m_tokens.size() && m_tokens[m_next].text == text;
        m_next += isNext ? 1 : 0;
        return isNext;
    }

    const SOperator* TakeOperator(int abovePrecedence)
    {
        for (const SOperator& operation : OPERATORS)
        {
            if (operation.precedence > abovePrecedence && Take(operation.text))
            {
                return &operation;
            }
        }
        return nullptr;
    }

    Value ParseOperators(int abovePrecedence)
    {
        Value value = ParseOperand();
        while (const SOperator* operation = TakeOperator(abovePrecedence))
        {
            value = Apply(*operation, value, ParseOperators(operation->precedence));
        }
        return value;
    }

    Value ParseOperand()
    {
        if (Take("("))
        {
            const Value value = ParseOperators(0);
            m_isMalformed |= !Take(")");
            return value;
        }
        for (const std::string_view sign : {"!", "~", "-", "+"})
        {
            if (Take(sign))
            {
                const Value value = ParseOperand();
                if (!value || sign == "+")
                {
                    return value;
                }
                return sign == "!" ? Integer(*value == 0) : sign == "~" ? ~*value : -*value;
            }
        }
        return ParseNumber();
    }

    Value ParseNumber()
    {
        if (m_next == m_tokens.size())
        {
            m_isMalformed = true;
            return {};
        }
        char* end = nullptr;
        const auto number = static_cast<int32_t>(std::strtoll(m_tokens[m_next++].text.c_str(), &end, 0));
        const std::string_view suffix = end;
        return !m_tokens[m_next - 1].IsWord() && (suffix.empty() || suffix == "u" || suffix == "U")
                   ? Value(number)
                   : Value();
    }

    const Tokens& m_tokens;
    size_t m_next = 0;
    bool m_isMalformed = false;
};
} // namespace

Value EvaluateCondition(const Tokens& tokens)
{
    constexpr size_t MAX_TOKENS = 2000; // bounds the parser's recursion
    return tokens.size() <= MAX_TOKENS ? CConditionParser(tokens).Parse() : Value();
}

} // namespace portcheck::glsl
