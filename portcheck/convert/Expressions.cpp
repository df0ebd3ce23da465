#include "Expressions.h"

#include <algorithm>
#include <utility>

namespace portcheck::convert
{
namespace
{
// From the loosest to the tightest.
constexpr std::string_view OPERATORS[] = {"||",    "^^",        "&&",    "|",   "^",    "&",
                                          "== !=", "< > <= >=", "<< >>", "+ -", "* / %"};

// 0 for what is no binary operator.
int GetPrecedence(std::string_view text)
{
    const auto* found = std::ranges::find_if(OPERATORS, [&](auto level) { return IsAmong(text, level); });
    return found != std::end(OPERATORS) ? static_cast<int>(found - OPERATORS) + 1 : 0;
}

SType GetNumberType(std::string_view text)
{
    const bool isHex = text.starts_with("0x") || text.starts_with("0X");
    const bool isFloat = !isHex && text.find_first_of(".eEfF") != std::string_view::npos;
    return {isFloat ? SType::Float : text.ends_with('u') || text.ends_with('U') ? SType::Other : SType::Int};
}

bool IsDecimal(std::string_view text)
{
    return text == "0" || (text[0] != '0' && text.find_first_not_of("0123456789") == std::string_view::npos);
}

std::vector<SType> GetTypes(const std::vector<SExpression>& expressions)
{
    std::vector<SType> types(expressions.size());
    std::ranges::transform(expressions, types.begin(), &SExpression::type);
    return types;
}
} // namespace

std::optional<SType> SSymbols::FindType(std::string_view word) const
{
    const bool isBuiltIn =
        word.starts_with("gl_") && (word.ends_with("Parameters") || word.ends_with("Products"));
    return isBuiltIn || structures.contains(word) ? SType{.base = SType::Other, .structure = word}
                                                  : ParseTypeName(word);
}

CExpressionReader::CExpressionReader(CDraft& draft, const SSymbols& symbols)
    : m_draft(draft)
    , m_symbols(symbols)
    , m_tokens(draft.shader.code)
{
    for (const SDirective& directive : draft.shader.directives)
    {
        if (directive.GetPart(1) == "define" && directive.tokens.size() > 3)
        {
            m_macros.emplace(directive.GetPart(2), std::span(directive.tokens).subspan(3));
        }
    }
}

std::string_view CExpressionReader::Take()
{
    return IsAtEnd() ? "" : TextAt(m_tokens, m_next++);
}

bool CExpressionReader::Take(std::string_view text)
{
    return Peek() == text && !Take().empty();
}

void CExpressionReader::MakeFloat(const SExpression& value)
{
    if (value.type.base != SType::Int || value.type.isArray || !value.first)
    {
        return;
    }
    const bool isLiteral =
        value.first + (value.first->text == "-" ? 1 : 0) == value.last && IsDecimal(value.last->text);
    const std::string type = value.type.size == 1 ? "float" : "vec" + std::to_string(value.type.size);
    m_draft.Wrap(*value.first, *value.last, isLiteral ? "" : type + "(", isLiteral ? ".0" : ")");
}

void CExpressionReader::Assign(const SType& target, const SExpression& value)
{
    if (target.base == SType::Float && m_draft.isES)
    {
        MakeFloat(value);
    }
}

void CExpressionReader::Balance(SExpression& left, SExpression& right)
{
    Assign(left.type, right);
    Assign(right.type, left);
}

SExpression CExpressionReader::Read()
{
    if (m_depth >= MAX_DEPTH)
    {
        return {};
    }
    ++m_depth;
    SExpression value = ReadOperators(0);
    if (Take("?"))
    {
        SExpression yes = Read();
        SExpression no = Take(":") ? Read() : SExpression{};
        Balance(yes, no);
        value = {GetArithmeticResult(yes.type, ":", no.type), value.first, no.last};
    }
    else if (IsAmong(Peek(), "= += -= *= /="))
    {
        Take();
        const SExpression source = Read();
        Assign(value.type, source);
        value.last = source.last;
    }
    --m_depth;
    return value.first && value.last ? value : SExpression{};
}

SExpression CExpressionReader::ReadOperators(int abovePrecedence)
{
    SExpression left = ReadOperand();
    for (int precedence = 0; left.first && (precedence = GetPrecedence(Peek())) > abovePrecedence;)
    {
        const std::string_view operation = Take();
        SExpression right = ReadOperators(precedence);
        if (!right.first)
        {
            return {};
        }
        const bool wasFloat = left.wasFloat || right.wasFloat;
        if (operation == "/" && wasFloat && left.type.base == SType::Int && right.type.base == SType::Int)
        {
            MakeFloat(left); // or the quotient would now be rounded
            left.type.base = SType::Float;
            Assign(left.type, right);
        }
        else
        {
            Balance(left, right);
        }
        const bool isTruth = IsAmong(operation, "|| ^^ && == != < > <= >=");
        left = {isTruth ? SType{SType::Other} : GetArithmeticResult(left.type, operation, right.type),
                left.first, right.last, wasFloat};
    }
    return left;
}

SExpression CExpressionReader::ReadOperand()
{
    const size_t first = m_next;
    while (IsAmong(Peek(), "- + ! ~"))
    {
        Take();
    }
    SExpression value = ReadPrimary();
    ReadSelections(value);
    if (m_next == first)
    {
        return {};
    }
    value.first = &m_tokens[first];
    value.last = &m_tokens[m_next - 1];
    return value;
}

SExpression CExpressionReader::ReadPrimary()
{
    if (Take("("))
    {
        SExpression value = Read();
        while (Take(","))
        {
            value = Read();
        }
        return Take(")") ? value : SExpression{};
    }
    if (!IsAtEnd() && m_tokens[m_next].IsNumber())
    {
        return {GetNumberType(Take())};
    }
    if (!IsAtWord())
    {
        return {};
    }
    const std::string_view name = Take();
    return Peek() == "(" || (Peek() == "[" && m_symbols.FindType(name)) ? ReadCall(name)
                                                                        : SExpression{GetNameType(name)};
}

void CExpressionReader::ReadSelections(SExpression& value)
{
    for (SType& type = value.type;;)
    {
        if (Take("["))
        {
            Read();
            type.size = type.isArray || type.columns != 0 ? type.size : 1;
            type.columns = type.isArray ? type.columns : 0;
            type.isArray = false;
            type = Take("]") ? type : SType{};
        }
        else if (Take("."))
        {
            const std::string_view member = Take();
            const auto own = m_symbols.structures.find(type.structure);
            if (member == "length" && Take("(") && Take(")"))
            {
                type = {SType::Int};
            }
            else if (own != m_symbols.structures.end())
            {
                type = own->second.contains(member) ? own->second.at(member) : SType{};
            }
            else
            {
                type = type.structure.empty() ? SType{type.base, static_cast<int>(member.size())}
                                              : GetBuiltInMemberType(type.structure, member);
            }
        }
        else if (IsAmong(Peek(), "+ -") && Peek(1) == Peek() &&
                 m_tokens[m_next].end == m_tokens[m_next + 1].start)
        {
            m_next += 2;
        }
        else
        {
            return;
        }
    }
}

SType CExpressionReader::GetNameType(std::string_view name)
{
    if (m_macros.contains(name))
    {
        const auto [known, isNew] = m_macroTypes.try_emplace(name);
        std::optional<SType> common;
        for (auto macro = m_macros.lower_bound(name); isNew && macro != m_macros.upper_bound(name); ++macro)
        {
            const std::span<const SToken> tokens = std::exchange(m_tokens, macro->second);
            const size_t next = std::exchange(m_next, 0);
            SType type = Read().type;
            // In float(N) a body such as 1 / 2 would get brackets that it did not have.
            const bool isClosed = m_tokens.size() <= 2 || MatchBrackets(m_tokens)[0] == m_tokens.size() - 1;
            type = IsAtEnd() && (isClosed || type.base == SType::Float) ? type : SType{};
            common = common.value_or(type) == type ? type : SType{};
            m_tokens = tokens;
            m_next = next;
        }
        return known->second = common.value_or(known->second);
    }
    if (m_draft.GetDefined(std::string(name)))
    {
        return {SType::Int};
    }
    const auto scope = std::find_if(m_symbols.scopes.rbegin(), m_symbols.scopes.rend(),
                                    [&](const auto& variables) { return variables.contains(name); });
    return scope != m_symbols.scopes.rend() ? scope->find(name)->second : GetBuiltInType(name);
}

bool CExpressionReader::ReadArraySize()
{
    const bool isArray = Take("[");
    if (isArray)
    {
        Read();
        Take("]");
    }
    return isArray;
}

SExpression CExpressionReader::ReadCall(std::string_view name)
{
    // A macro may be another name of the function, as in #define TEXTURE texture2D.
    if (m_macros.count(name) == 1 && m_macros.find(name)->second.size() == 1)
    {
        name = m_macros.find(name)->second[0].text;
    }
    const bool isArray = ReadArraySize();
    std::vector<SExpression> arguments;
    for (bool hasMore = Take("(") && Peek() != ")"; hasMore; hasMore = Take(","))
    {
        arguments.push_back(Read());
    }
    if (!Take(")"))
    {
        return {};
    }

    if (std::optional<SType> constructed = m_symbols.FindType(name); constructed && isArray)
    {
        std::ranges::for_each(arguments,
                              [&](const SExpression& argument) { Assign(*constructed, argument); });
        constructed->isArray = true;
        return {*constructed};
    }
    const std::vector<SType> types = GetTypes(arguments);
    if (const auto own = m_symbols.functions.find(name); own != m_symbols.functions.end())
    {
        return {CallOwnFunction(own->second, arguments)};
    }
    std::optional<SType> result = GetResultOfFloatFunction(name, types);
    if (!result)
    {
        return {m_symbols.FindType(name).value_or(SType{})};
    }
    if (IsAmong(name, "abs sign min max clamp") && std::ranges::count(types, SType::Float, &SType::base) == 0)
    {
        // These have had versions for integers since GLSL 1.30.
        const bool isInt = std::ranges::count(types, SType::Int, &SType::base) == std::ssize(types);
        result->base = isInt ? SType::Int : SType::Unknown;
        return {.type = *result,
                .wasFloat = isInt && m_draft.shader.version < 130 &&
                            !m_draft.vocabulary.words.contains("GL_EXT_gpu_shader4")};
    }
    std::ranges::for_each(arguments, [&](const SExpression& argument) { Assign(*result, argument); });
    return {*result};
}

SType CExpressionReader::CallOwnFunction(const std::vector<SFunction>& overloads,
                                         const std::vector<SExpression>& arguments)
{
    const auto fits = [](const SType& parameter, const SType& argument) {
        const bool isWidened = parameter.base == SType::Float && argument.base == SType::Int;
        return argument.base == SType::Unknown || parameter == argument ||
               (isWidened && parameter.size == argument.size);
    };
    const std::vector<SType> types = GetTypes(arguments);
    std::vector<const SFunction*> candidates;
    for (const SFunction& function : overloads)
    {
        if (function.parameters == types)
        {
            return function.result;
        }
        if (std::ranges::equal(function.parameters, types, fits))
        {
            candidates.push_back(&function);
        }
    }
    if (candidates.size() != 1)
    {
        return {};
    }
    for (size_t i = 0; i < arguments.size(); ++i)
    {
        Assign(candidates[0]->parameters[i], arguments[i]);
    }
    return candidates[0]->result;
}

} // namespace portcheck::convert
