// Built-in state becomes declared inputs (a_), varyings (v_), uniforms (u_) and outputs (o_).
#include "BuiltInTable.h"
#include "Draft.h"

#include <algorithm>
#include <optional>

namespace portcheck::convert
{
namespace
{
const std::string ARRAY_SIZE = std::to_string(BUILT_IN_ARRAY_SIZE);

bool IsStructure(std::string_view name)
{
    return std::ranges::count(MEMBERS, name, &SMember::structure) != 0;
}

// The digit of NAME[digit], where `i` is at the name.
std::optional<int> GetPlainIndex(std::span<const SToken> passage, size_t i)
{
    const std::string_view digit = TextAt(passage, i + 2);
    const bool isPlain = TextAt(passage, i + 1) == "[" && TextAt(passage, i + 3) == "]" && digit.size() == 1;
    return isPlain && passage[i + 2].IsNumber() ? std::optional(digit[0] - '0') : std::nullopt;
}

// A shader may declare "varying vec4 gl_TexCoord[2];" to give it a size.
bool IsRedeclaration(std::span<const SToken> passage, size_t i)
{
    return TextAt(passage, i - 2) == "varying" && TextAt(passage, i - 1) == "vec4";
}

class CBuiltInConverter
{
public:
    explicit CBuiltInConverter(CDraft& draft)
        : m_draft(draft)
        , m_stage(draft.shader.stage)
    {
        for (const SDirective& directive : draft.shader.directives)
        {
            if (directive.GetPart(1) == "define")
            {
                m_macros.insert(directive.GetPart(2));
            }
        }
        for (const std::span<const SToken> passage : draft.shader.GetPassages())
        {
            for (size_t i = 0; i < passage.size(); ++i)
            {
                if (passage[i].text == "gl_FragData")
                {
                    m_outputCount =
                        std::max(m_outputCount, GetPlainIndex(passage, i).value_or(ALL_OUTPUTS) + 1);
                }
            }
        }
    }

    void Run()
    {
        for (const std::span<const SToken> passage : m_draft.shader.GetPassages())
        {
            m_passage = passage;
            m_partners = MatchBrackets(passage);
            for (size_t i = 0; i < passage.size(); ++i)
            {
                const std::string& word = passage[i].text;
                if ((word.starts_with("gl_") || word == "ftransform") && !m_macros.contains(word))
                {
                    ConvertWord(i);
                }
            }
        }
    }

private:
    static constexpr int ALL_OUTPUTS = 100;

    void ConvertWord(size_t i)
    {
        const SToken& token = m_passage[i];
        const std::string& word = token.text;
        if (word == "ftransform")
        {
            ConvertTransform(i);
        }
        else if (word == "gl_FragColor" || word == "gl_FragData")
        {
            ConvertOutput(i);
        }
        else if (word == "gl_ClipVertex")
        {
            ConvertClipVertex(token);
        }
        else if (IsAmong(word, "gl_MaxLights gl_MaxClipPlanes gl_MaxTextureUnits gl_MaxTextureCoords"))
        {
            m_draft.Replace(token, ARRAY_SIZE);
        }
        else if (IsStructure(word.substr(3)))
        {
            m_draft.Replace(token, DeclareStructure(word.substr(3)));
        }
        else if (const SBuiltIn* builtIn = FindBuiltIn(word, m_stage == Stage::Fragment))
        {
            const bool dependsOnStage = builtIn->role == Role::Varying || word.ends_with("Color");
            if (m_stage == Stage::Unknown && builtIn->role != Role::Uniform && dependsOnStage)
            {
                m_draft.Refuse(token, word + " differs between a vertex and a fragment shader, and this file "
                                             "does not show which it belongs to");
            }
            else if (builtIn->role == Role::Varying)
            {
                ConvertVarying(i, *builtIn);
            }
            else
            {
                m_draft.Replace(token, DeclareInput(token, word, DescribeSelection(i)));
            }
        }
    }

    // What follows the name at `i`, as in "[0].position".
    std::string DescribeSelection(size_t i) const
    {
        std::string selection;
        if (TextAt(m_passage, i + 1) == "[")
        {
            selection = GetPlainIndex(m_passage, i) ? "[" + m_passage[i + 2].text + "]" : "[i]";
            i = m_partners[i + 1];
        }
        return TextAt(m_passage, i + 1) == "." ? selection.append(".").append(TextAt(m_passage, i + 2))
                                               : selection;
    }

    std::string DeclareStructure(const std::string& oldName)
    {
        std::string name = m_draft.MakeName(oldName);
        std::string text = "struct " + name + " {";
        for (const SMember& member : MEMBERS)
        {
            if (member.structure == oldName)
            {
                text.append(" ").append(member.type).append(" ").append(member.name).append(";");
            }
        }
        const auto isInPart = [&](const SBuiltIn& builtIn) {
            return builtIn.type == oldName &&
                   m_draft.vocabulary.wordsOfParts.contains("gl_" + std::string(builtIn.name));
        };
        const auto* shared = std::ranges::find_if(BUILT_INS, isInPart);
        m_draft.DeclareOnce("gl_" + (shared != std::end(BUILT_INS) ? std::string(shared->name) : oldName),
                            name, text + " };");
        return name;
    }

    // Of an attribute or a uniform. Returns the new name.
    std::string DeclareInput(const SToken& where, const std::string& word, const std::string& selection = "")
    {
        const SBuiltIn& builtIn = *FindBuiltIn(word, false);
        const bool isUniform = builtIn.role == Role::Uniform;
        const std::string oldType(builtIn.type);
        const std::string type = IsStructure(oldType) ? DeclareStructure(oldType) : oldType;
        std::string name = m_draft.MakeName((isUniform ? "u" : "a") + word.substr(2));
        const std::string storage = isUniform ? "uniform " : "in ";
        m_draft.DeclareOnce(word, name,
                            storage + type + " " + name + (builtIn.isArray ? "[" + ARRAY_SIZE + "];" : ";"));

        const size_t dot = std::min(selection.find('.'), selection.size());
        const std::string element = name + (builtIn.isArray ? selection.substr(0, dot) : "");
        std::string replaces = "replaces " + std::string(builtIn.oldCall);
        replaces += isUniform && word.find("Inverse") != std::string::npos ? ", inverted" : "";
        replaces += isUniform && word.ends_with("Transpose") ? ", transposed" : "";
        for (const SMember& member : MEMBERS)
        {
            if (member.structure == oldType && selection.substr(dot) == "." + std::string(member.name))
            {
                std::string declaration = storage + std::string(member.type);
                m_draft.Ask(where, declaration.append(" ").append(element).append(selection.substr(dot)),
                            replaces.append(": ").append(member.oldCall));
                return name;
            }
        }
        m_draft.Ask(where, storage + type + " " + element, replaces);
        return name;
    }

    void ConvertTransform(size_t i)
    {
        const SToken& token = m_passage[i];
        if (TextAt(m_passage, i + 1) != "(" || TextAt(m_passage, i + 2) != ")")
        {
            m_draft.Refuse(token, "ftransform is converted only where it is called");
            return;
        }
        const std::string matrix = DeclareInput(token, "gl_ModelViewProjectionMatrix");
        const std::string product = matrix + " * " + DeclareInput(token, "gl_Vertex");
        const bool standsAlone = TextAt(m_passage, i - 1) == "=" && TextAt(m_passage, i + 3) == ";";
        m_draft.edits.Replace(token.start, m_passage[i + 2].end, standsAlone ? product : "(" + product + ")");
    }

    void ConvertVarying(size_t i, const SBuiltIn& builtIn)
    {
        const SToken& token = m_passage[i];
        size_t last = builtIn.isArray && TextAt(m_passage, i + 1) == "[" ? m_partners[i + 1] : i;
        if (IsRedeclaration(m_passage, i) && TextAt(m_passage, last + 1) == ";")
        {
            m_draft.Remove(m_passage[i - 2], m_passage[last + 1]);
            return;
        }
        // Separate variables take only the slots that are used, and need no size that both stages know.
        const std::optional<int> index = GetPlainIndex(m_passage, i);
        const bool isSplit = builtIn.isArray && index && !m_draft.vocabulary.hasTexCoordArray;
        last = isSplit ? i + 3 : i;
        const std::string name =
            m_draft.MakeName("v_" + std::string(builtIn.name) + (isSplit ? m_passage[i + 2].text : ""));
        const std::string variable = std::string(builtIn.type) + " " + name +
                                     (builtIn.isArray && !isSplit ? "[" + ARRAY_SIZE + "]" : "");
        m_draft.edits.Replace(token.start, m_passage[last].end, name);
        m_draft.DeclareOnce(token.text, name, (m_stage == Stage::Vertex ? "out " : "in ") + variable + ";");

        if (m_stage == Stage::Fragment)
        {
            m_draft.Ask(token, "in " + variable, "was " + token.text + ": a vertex shader must write it");
        }
        else if (builtIn.name.ends_with("Color"))
        {
            m_draft.RunLast(name + " = clamp(" + name + ", 0.0, 1.0);"); // as the fixed pipeline did
        }
        if (builtIn.name.starts_with("Back"))
        {
            m_draft.Ask(
                token, "out " + variable,
                "replaces glEnable(GL_VERTEX_PROGRAM_TWO_SIDE): if that was on, choose by gl_FrontFacing");
        }
    }

    void ConvertOutput(size_t i)
    {
        const SToken& token = m_passage[i];
        const std::string name = m_draft.MakeName(m_outputCount == 0 ? "o_FragColor" : "o_FragData");
        const std::string size =
            m_outputCount > ALL_OUTPUTS ? "gl_MaxDrawBuffers" : std::to_string(m_outputCount);
        const std::string variable = "out vec4 " + name + (m_outputCount == 0 ? "" : "[" + size + "]");
        m_draft.Replace(token, m_outputCount != 0 && token.text == "gl_FragColor" ? name + "[0]" : name);
        m_draft.DeclareOnce(m_outputCount == 0 ? "gl_FragColor" : "gl_FragData", name, variable + ";");
        if (m_draft.isES && token.text == "gl_FragData" && !GetPlainIndex(m_passage, i) &&
            !m_macros.contains(TextAt(m_passage, i + 2)))
        {
            m_draft.Refuse(token, "the target takes only a constant as the index of an output");
        }
        if (!m_draft.isES && m_outputCount > 1)
        {
            m_draft.Ask(token, variable, "was gl_FragData: bind it to 0 with glBindFragDataLocation");
        }
    }

    void ConvertClipVertex(const SToken& token)
    {
        if (m_draft.isES)
        {
            m_draft.Refuse(token,
                           "the target has no clip planes: pass the distance on, and discard the fragment");
            return;
        }
        const std::string name = m_draft.MakeName("clipVertex");
        const std::string planes = DeclareInput(token, "gl_ClipPlane", "[i]");
        m_draft.Replace(token, name);
        m_draft.DeclareOnce(token.text, name,
                            "vec4 " + name + ";\nout float gl_ClipDistance[" + ARRAY_SIZE + "];");
        m_draft.RunLast("for (int i = 0; i < " + ARRAY_SIZE + "; ++i) gl_ClipDistance[i] = dot(" + planes +
                        "[i], " + name + ");");
    }

    CDraft& m_draft;
    Stage m_stage;
    std::set<std::string_view> m_macros;
    int m_outputCount = 0; // of gl_FragData
    std::span<const SToken> m_passage;
    std::vector<size_t> m_partners;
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

bool ComputesTexCoordIndex(const SShader& shader)
{
    for (const std::span<const SToken> passage : shader.GetPassages())
    {
        for (size_t i = 0; i < passage.size(); ++i)
        {
            if (passage[i].text == "gl_TexCoord" && !GetPlainIndex(passage, i) &&
                !IsRedeclaration(passage, i))
            {
                return true;
            }
        }
    }
    return false;
}

void ConvertBuiltIns(CDraft& draft)
{
    CBuiltInConverter(draft).Run();
}

} // namespace portcheck::convert
