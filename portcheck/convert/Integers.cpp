// GLSL 1.20 turns an integer into a float wherever one is needed, and GLSL ES never does. To find those
// places, this follows the declarations and hands each expression to CExpressionReader.
#include "Expressions.h"

#include <algorithm>

namespace portcheck::convert
{
namespace
{
class CStatementReader
{
public:
    explicit CStatementReader(CDraft& draft)
        : m_reader(draft, m_symbols)
    {
    }

    void Run()
    {
        while (!m_reader.IsAtEnd())
        {
            ReadStatement();
        }
    }

private:
    static constexpr size_t MAX_OVERLOADS = 64;

    // Always moves on. The branches of an #if simply follow one another, so anything may come.
    void ReadStatement()
    {
        const size_t start = m_reader.GetPosition();
        if (++m_depth < CExpressionReader::MAX_DEPTH && !ReadControl() &&
            !ReadDeclaration(m_symbols.scopes.size() - 1))
        {
            m_reader.Read();
            m_reader.Take(";");
        }
        --m_depth;
        if (m_reader.GetPosition() == start)
        {
            m_reader.Take();
        }
    }

    bool ReadControl()
    {
        const std::string_view word = m_reader.Peek();
        if (!IsAmong(word, "{ if while for else do return"))
        {
            return false;
        }
        m_reader.Take();
        m_symbols.scopes.emplace_back();
        if (word == "{")
        {
            ReadUntil("}");
        }
        else if (word == "return")
        {
            m_reader.Assign(m_result, m_reader.Read());
            m_reader.Take(";");
        }
        else
        {
            if (word != "else" && word != "do" && m_reader.Take("("))
            {
                ReadUntil(")");
            }
            if (m_reader.Peek() != "}")
            {
                ReadStatement();
            }
        }
        m_symbols.scopes.pop_back();
        return true;
    }

    void ReadUntil(std::string_view end)
    {
        while (!m_reader.IsAtEnd() && !m_reader.Take(end))
        {
            ReadStatement();
        }
    }

    std::optional<SType> ReadType()
    {
        while (IsAmong(m_reader.Peek(),
                       "const uniform attribute varying in out inout centroid invariant lowp mediump highp"))
        {
            m_reader.Take();
        }
        if (m_reader.Take("struct"))
        {
            return ReadStructure();
        }
        std::optional<SType> type = m_symbols.FindType(m_reader.Peek());
        if (!type || m_reader.Peek(1) == "(")
        {
            return {};
        }
        m_reader.Take();
        type->isArray = m_reader.ReadArraySize();
        return type;
    }

    SType ReadStructure()
    {
        const std::string_view name = m_reader.IsAtWord() ? m_reader.Take() : "struct";
        m_symbols.scopes.emplace_back();
        m_members.emplace_back();
        if (m_reader.Take("{"))
        {
            ReadUntil("}");
        }
        const SType type = {.base = SType::Other, .structure = name};
        m_symbols.structures[name] = std::move(m_symbols.scopes.back());
        m_symbols.functions[name] = {{type, std::move(m_members.back())}}; // its constructor
        m_symbols.scopes.pop_back();
        m_members.pop_back();
        return type;
    }

    bool ReadDeclaration(size_t scope)
    {
        const std::optional<SType> common = ReadType();
        for (bool hasMore = common && m_reader.IsAtWord(); common && hasMore; hasMore = m_reader.Take(","))
        {
            const std::string_view name = m_reader.Take();
            if (m_reader.Take("("))
            {
                ReadFunction(name, *common);
                return true;
            }
            SType type = *common;
            type.isArray |= m_reader.ReadArraySize();
            if (m_reader.Take("="))
            {
                m_reader.Assign(type, m_reader.Read());
            }
            // Two branches of an #if may disagree.
            SType& known = m_symbols.scopes[scope].try_emplace(name, type).first->second;
            known = known == type ? type : SType{};
            if (!m_members.empty())
            {
                m_members.back().push_back(type);
            }
        }
        return common.has_value();
    }

    void ReadFunction(std::string_view name, const SType& result)
    {
        SFunction function = {result};
        m_symbols.scopes.emplace_back();
        for (bool hasMore = !IsAmong(m_reader.Peek(), ") void"); hasMore; hasMore = m_reader.Take(","))
        {
            SType type = ReadType().value_or(SType{});
            const std::string_view parameter = m_reader.IsAtWord() ? m_reader.Take() : "";
            type.isArray |= m_reader.ReadArraySize();
            m_symbols.scopes.back()[parameter] = type;
            function.parameters.push_back(type);
        }
        m_reader.Take("void");
        m_reader.Take(")");
        std::vector<SFunction>& overloads = m_symbols.functions[name];
        if (overloads.size() < MAX_OVERLOADS && std::ranges::count(overloads, function) == 0)
        {
            overloads.push_back(function);
        }
        m_result = result;
        if (m_reader.Take("{"))
        {
            ReadUntil("}");
        }
        m_symbols.scopes.pop_back();
    }

    SSymbols m_symbols;
    CExpressionReader m_reader;
    SType m_result;                            // of the function that is being read
    std::vector<std::vector<SType>> m_members; // of the structures that are, in their order
    int m_depth = 0;
};
} // namespace

void ConvertIntegers(CDraft& draft)
{
    CStatementReader(draft).Run();
}

} // namespace portcheck::convert
