// Built-in attributes and uniforms become declared ones, a_ and u_, with the values that they started with.
#include "BuiltInTable.h"
#include "Draft.h"

#include <algorithm>

namespace portcheck::convert
{
namespace
{
const std::string ARRAY_SIZE = std::to_string(BUILT_IN_ARRAY_SIZE);

bool IsStructure(std::string_view name)
{
    return std::ranges::count(MEMBERS, name, &SMember::structure) != 0;
}

std::string ListElements(const std::string& type, const std::string& first, const std::string& others)
{
    std::string list = type + "[" + ARRAY_SIZE + "](" + first;
    for (int i = 1; i < BUILT_IN_ARRAY_SIZE; ++i)
    {
        list += ", " + others;
    }
    return list + ")";
}

class CInputConverter
{
public:
    explicit CInputConverter(CDraft& draft)
        : m_draft(draft)
    {
    }

    void Convert(const SBuiltInUse& use)
    {
        const SToken& token = use.GetName();
        const std::string& word = token.text;
        const Stage stage = m_draft.shader.stage;
        const SBuiltIn* builtIn = FindBuiltIn(word, stage == Stage::Fragment);
        const auto* limit = std::ranges::find(LIMITS, word, &SLimit::name);
        if (word == "ftransform" && stage != Stage::Fragment)
        {
            ConvertTransform(use);
        }
        else if (word == "gl_ClipVertex" && stage != Stage::Fragment)
        {
            ConvertClipVertex(token);
        }
        else if (IsAmong(word, "gl_MaxLights gl_MaxClipPlanes gl_MaxTextureUnits gl_MaxTextureCoords"))
        {
            m_draft.Replace(token, ARRAY_SIZE);
        }
        else if (limit != std::end(LIMITS))
        {
            m_draft.Replace(token, std::string(m_draft.isES ? limit->onES : limit->onDesktop));
        }
        else if (IsStructure(word.substr(3)))
        {
            m_draft.Replace(token, DeclareStructure(word.substr(3)));
        }
        else if (builtIn && builtIn->role == Role::Uniform)
        {
            const std::string_view member = use.GetAfter(1) == "." ? use.GetAfter(2) : "";
            m_draft.Replace(token, DeclareUniform(token, word, use.DescribeIndex(), member));
        }
        else if (builtIn && builtIn->role == Role::Attribute && !word.ends_with("Color"))
        {
            m_draft.Replace(token, DeclareAttribute(token, word));
        }
        else if (builtIn && builtIn->role == Role::Attribute && stage == Stage::Vertex)
        {
            m_draft.ReplaceByStage(token, "in" + word.substr(2), DeclareAttribute(token, word));
        }
    }

private:
    std::vector<SMember> GetMembers(std::string_view structure) const
    {
        std::vector<SMember> all;
        std::vector<SMember> named;
        for (const SMember& member : MEMBERS)
        {
            if (member.structure == structure)
            {
                all.push_back(member);
                if (m_draft.vocabulary.words.contains(member.name))
                {
                    named.push_back(member);
                }
            }
        }
        return m_draft.isWholeProgram && !named.empty() ? named : all;
    }

    std::string DeclareStructure(const std::string& oldName)
    {
        std::string name = m_draft.MakeName(oldName);
        std::string text = "struct " + name + "\n{\n";
        for (const SMember& member : GetMembers(oldName))
        {
            text.append("    ").append(member.type).append(" ").append(member.name).append(";\n");
        }
        const auto isInPart = [&](const SBuiltIn& builtIn) {
            return builtIn.type == oldName &&
                   m_draft.vocabulary.wordsOfParts.contains("gl_" + std::string(builtIn.name));
        };
        const auto* shared = std::ranges::find_if(BUILT_INS, isInPart);
        m_draft.DeclareOnce("gl_" + (shared != std::end(BUILT_INS) ? std::string(shared->name) : oldName),
                            name, text + "};");
        return name;
    }

    // No shader can tell an attribute without an array from one that is (0, 0, 0, 1).
    std::string DeclareAttribute(const SToken& where, const std::string& word)
    {
        const SBuiltIn& builtIn = *FindBuiltIn(word, false);
        std::string name = m_draft.MakeName("a" + word.substr(2));
        const std::string variable = "in " + std::string(builtIn.type) + " " + name;
        const std::string first(builtIn.first);
        std::string what = "replaces " + std::string(builtIn.oldCall);
        if (!first.empty())
        {
            what += ". It started as " + first + ", so with no array call glVertexAttrib" +
                    first.substr(3, 1) + "f(location, " + first.substr(5);
        }
        m_draft.DeclareOnce(word, name, variable + ";");
        m_draft.Ask(where, variable, what, word, first);
        return name;
    }

    std::string MakeFirstValue(const std::string& type, std::string_view structure, bool isFirstElement) const
    {
        std::string values;
        for (const SMember& member : GetMembers(structure))
        {
            const std::string_view value = member.GetFirst(isFirstElement);
            values.append(values.empty() ? "" : ", ")
                .append(!value.empty()           ? value
                        : member.type == "float" ? "0.0"
                                                 : "vec4(0)");
        }
        return type + "(" + values + ")";
    }

    std::string DeclareUniform(const SToken& where, const std::string& word, const std::string& index,
                               std::string_view selected)
    {
        const SBuiltIn& builtIn = *FindBuiltIn(word, false);
        const bool isStructure = IsStructure(builtIn.type);
        const std::string type =
            isStructure ? DeclareStructure(std::string(builtIn.type)) : std::string(builtIn.type);
        std::string name = m_draft.MakeName("u" + word.substr(2));

        std::string constants;
        std::string value(m_draft.isES ? "" : builtIn.first); // ES gives a uniform no first value
        if (isStructure && !m_draft.isES)
        {
            value = MakeFirstValue(type, builtIn.type, true);
        }
        if (builtIn.isArray && isStructure && !value.empty())
        {
            const std::string first = m_draft.MakeName(word.substr(3) + "0");
            const std::string others = m_draft.MakeName(word.substr(3) + "N");
            constants = "const " + type + " " + first + " = " + value + ";\nconst " + type + " " + others +
                        " = " + MakeFirstValue(type, builtIn.type, false) + ";\n";
            value = ListElements(type, first, others);
        }
        else if (builtIn.isArray && !value.empty())
        {
            value = ListElements(type, value, value);
        }
        m_draft.DeclareOnce(word, name,
                            constants + "uniform " + type + " " + name +
                                (builtIn.isArray ? "[" + ARRAY_SIZE + "]" : "") +
                                (value.empty() ? ";" : " = " + value + ";"));

        const std::string element = builtIn.isArray ? index.empty() ? "[i]" : index : "";
        std::string replaces = "replaces " + std::string(builtIn.oldCall);
        replaces += word.find("Inverse") != std::string::npos ? ", inverted" : "";
        replaces += word.ends_with("Transpose") ? ", transposed" : "";
        if (!isStructure)
        {
            AskForUniform(where, type + " " + name + element, replaces, word + element,
                          std::string(builtIn.first));
        }
        for (const SMember& member : GetMembers(builtIn.type))
        {
            // Of a structure that is passed on whole, any member that the shaders name may be read.
            if (selected.empty() ? m_draft.vocabulary.words.contains(member.name) : member.name == selected)
            {
                const std::string path = element + "." + std::string(member.name);
                std::string first(member.GetFirst(element == "[0]" || element == "[i]"));
                if (element == "[i]" && !member.firstOfOthers.empty())
                {
                    first.append(" for light 0 and ").append(member.firstOfOthers).append(" for the others");
                }
                AskForUniform(where, std::string(member.type).append(" ").append(name).append(path),
                              std::string(replaces).append(": ").append(member.oldCall), word + path, first);
            }
        }
        return name;
    }

    void AskForUniform(const SToken& where, const std::string& variable, std::string what,
                       const std::string& oldName, const std::string& first)
    {
        what += first.empty() ? "" : (m_draft.isES ? ". Set it first to " : ". It starts as ") + first;
        m_draft.Ask(where, "uniform " + variable, std::move(what), oldName, first);
    }

    void ConvertTransform(const SBuiltInUse& use)
    {
        const SToken& token = use.GetName();
        if (use.GetAfter(1) != "(" || use.GetAfter(2) != ")")
        {
            m_draft.Refuse(token, "ftransform is converted only where it is called");
            return;
        }
        const std::string matrix = DeclareUniform(token, "gl_ModelViewProjectionMatrix", "", "");
        const std::string product = matrix + " * " + DeclareAttribute(token, "gl_Vertex");
        const bool standsAlone = use.GetBefore(1) == "=" && use.GetAfter(3) == ";";
        m_draft.edits.Replace(token.start, use.passage[use.last + 2].end,
                              standsAlone ? product : "(" + product + ")");
        // It promised the same depth in every shader, on which a second pass with GL_EQUAL relies.
        if (m_draft.shader.hasMain)
        {
            m_draft.Declare("invariant gl_Position;");
        }
    }

    void ConvertClipVertex(const SToken& token)
    {
        if (m_draft.isES)
        {
            m_draft.Refuse(token, "the target has no clip planes for gl_ClipVertex: pass the distance on, "
                                  "and discard the fragment");
            return;
        }
        const std::string name = m_draft.MakeName("clipVertex");
        const std::string planes = DeclareUniform(token, "gl_ClipPlane", "[i]", "");
        m_draft.Replace(token, name);
        m_draft.DeclareOnce(token.text, name,
                            "vec4 " + name + ";\nout float gl_ClipDistance[" + ARRAY_SIZE + "];");
        m_draft.RunLast("for (int i = 0; i < " + ARRAY_SIZE + "; ++i) gl_ClipDistance[i] = dot(" + planes +
                        "[i], " + name + ");");
    }

    CDraft& m_draft;
};
} // namespace

const SBuiltIn* FindBuiltIn(std::string_view word, bool isInFragmentShader)
{
    if (!word.starts_with("gl_"))
    {
        return nullptr;
    }
    word.remove_prefix(3);
    // What a vertex shader writes as gl_FrontColor, a fragment shader reads as gl_Color.
    const bool isFront = word == "FrontColor" || word == "FrontSecondaryColor";
    word.remove_prefix(isFront ? std::string_view("Front").size() : 0);
    for (const SBuiltIn& builtIn : BUILT_INS)
    {
        if (!word.starts_with(builtIn.name) ||
            (builtIn.role == Role::Attribute && (isFront || isInFragmentShader)))
        {
            continue;
        }
        const std::string_view ending = word.substr(builtIn.name.size());
        if (builtIn.name == "MultiTexCoord"
                ? IsAmong(ending, "0 1 2 3 4 5 6 7")
                : ending.empty() ||
                      (builtIn.type == "mat4" && IsAmong(ending, "Inverse Transpose InverseTranspose")))
        {
            return &builtIn;
        }
    }
    return nullptr;
}

void ConvertInputs(CDraft& draft)
{
    CInputConverter converter(draft);
    for (const SBuiltInUse& use : draft.builtIns)
    {
        converter.Convert(use);
    }
}

} // namespace portcheck::convert
