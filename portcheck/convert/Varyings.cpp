// Built-in varyings become declared ones, v_, and take over what the pipeline did between the stages.
#include "BuiltInTable.h"
#include "Draft.h"

namespace portcheck::convert
{
namespace
{
class CVaryingConverter
{
public:
    explicit CVaryingConverter(CDraft& draft)
        : m_draft(draft)
        , m_isVertex(draft.shader.stage == Stage::Vertex)
        , m_twin(draft.vocabulary.FindTwin(draft.shader))
    {
    }

    void Convert(const SBuiltInUse& use)
    {
        const SToken& token = use.GetName();
        const SBuiltIn* builtIn = FindBuiltIn(token.text, !m_isVertex);
        if (!builtIn || builtIn->role != Role::Varying)
        {
            return;
        }
        if (m_draft.shader.stage == Stage::Unknown)
        {
            m_draft.Refuse(token, token.text + " differs between a vertex and a fragment shader, and this "
                                               "file does not show which it belongs to");
        }
        else if (use.IsRedeclaration())
        {
            m_draft.Remove(use.passage[use.first - 2], use.passage[use.last + 1]);
        }
        else if (builtIn->name.ends_with("Color"))
        {
            m_isVertex ? WriteColour(token, *builtIn) : ReadColour(use, *builtIn);
        }
        else if (m_isVertex || !builtIn->isArray || !ReadPointSprite(use))
        {
            // Separate variables take only the slots that are used, and need no size that both stages know.
            const bool isSplit =
                builtIn->isArray && use.GetPlainIndex() && !m_draft.vocabulary.hasTexCoordArray;
            const std::string digit = isSplit ? use.passage[use.first + 2].text : "";
            const std::string size =
                builtIn->isArray && !isSplit ? "[" + std::to_string(BUILT_IN_ARRAY_SIZE) + "]" : "";
            const std::string name = Declare(token, builtIn->type, std::string(builtIn->name) + digit, size);
            m_draft.edits.Replace(token.start, use.passage[isSplit ? use.last : use.first].end, name);
            RequireWriter(use, name, token.text);
        }
    }

private:
    std::string Declare(const SToken& token, std::string_view type, const std::string& stem,
                        const std::string& size = "")
    {
        const bool isFlat = stem.ends_with("Color") && m_draft.GetDefined("PORTCHECK_FLAT").value_or(0) != 0;
        std::string name = m_draft.MakeName("v_" + stem);
        m_draft.DeclareOnce(
            token.text, name,
            std::string(isFlat ? "flat " : "").append(m_isVertex ? "out " : "in ").append(type) + " " + name +
                size + ";");
        return name;
    }

    // Empty if only code that is not here can tell.
    std::optional<bool> IsWritten(const std::string& word, const std::string& index = "") const
    {
        const auto writes = [&](const Names& names) {
            return names.contains(index == "[i]" ? word : word + index) || names.contains(word + "[i]");
        };
        if (m_twin && writes(*m_twin))
        {
            return true;
        }
        return !m_twin || m_twin->contains("#include") || writes(m_draft.vocabulary.builtInsWithoutMain)
                   ? std::nullopt
                   : std::optional(false);
    }

    // One that nothing wrote was undefined, but the program linked. Now that is an error.
    void RequireWriter(const SBuiltInUse& use, const std::string& name, const std::string& output)
    {
        const SToken& token = use.GetName();
        const std::optional<bool> isWritten = m_isVertex ? true : IsWritten(output, use.DescribeIndex());
        const std::string why = "its vertex shader does not write " + output +
                                ", so the two may no longer link: write " + name + " there";
        if (!isWritten)
        {
            m_draft.Ask(token, "in " + name, "was " + token.text + ": a vertex shader must write it");
        }
        else if (!*isWritten)
        {
            const bool isSure =
                m_draft.shader.IsSure(token) && use.passage.data() == m_draft.shader.code.data();
            isSure ? m_draft.Refuse(token, why) : m_draft.Doubt(token.line, why);
        }
    }

    void WriteColour(const SToken& token, const SBuiltIn& builtIn)
    {
        const std::string name = Declare(token, builtIn.type, std::string(builtIn.name));
        m_draft.Replace(token, name);
        m_draft.RunLast(name + " = clamp(" + name + ", 0.0, 1.0);"); // as the fixed pipeline did
        if (builtIn.name.starts_with("Back") && !m_twin)
        {
            m_draft.Ask(
                token, "out vec4 " + name,
                "replaces glEnable(GL_VERTEX_PROGRAM_TWO_SIDE): if that was on, choose by gl_FrontFacing");
        }
    }

    void ReadColour(const SBuiltInUse& use, const SBuiltIn& builtIn)
    {
        const SToken& token = use.GetName();
        const std::string stem(builtIn.name);
        if (token.text != "gl_" + stem || stem.starts_with("Back"))
        {
            return; // the other stage's output, in a macro that both have
        }
        std::string value = Declare(token, builtIn.type, stem);
        RequireWriter(use, value, "gl_Front" + stem);
        if (IsWritten("gl_Back" + stem).value_or(false))
        {
            const std::string isOn = m_draft.MakeName("u_VertexProgramTwoSide");
            m_draft.Declare("uniform bool " + isOn + ";");
            m_draft.Ask(token, "uniform bool " + isOn, "replaces glEnable(GL_VERTEX_PROGRAM_TWO_SIDE)");
            value = "(" + isOn + " && !gl_FrontFacing ? " + Declare(token, builtIn.type, "Back" + stem) +
                    " : " + value + ")";
        }
        m_draft.ReplaceByStage(token, "in_" + stem, value);
        if (!m_draft.GetDefined("PORTCHECK_FLAT"))
        {
            m_draft.Note("glShadeModel(GL_FLAT) no longer reaches gl_Color. If it was on, convert with "
                         "--define PORTCHECK_FLAT.");
        }
    }

    // Coordinates that the vertex shader does not write had a value only on a sprite.
    bool ReadPointSprite(const SBuiltInUse& use)
    {
        const SToken& token = use.GetName();
        const std::optional<int> isTold = m_draft.GetDefined("PORTCHECK_COORD_REPLACE");
        const bool isUnwritten = !IsWritten(token.text, use.DescribeIndex()).value_or(true);
        if (use.last != use.first && (isTold ? *isTold != 0 : isUnwritten))
        {
            m_draft.edits.Remove(token.start, use.passage[use.last].end, "vec4(gl_PointCoord, 0.0, 1.0)");
            if (!isTold)
            {
                m_draft.Doubt(token.line, "its vertex shader does not write this gl_TexCoord, so it is taken "
                                          "for a point sprite's, and is now gl_PointCoord");
            }
            return true;
        }
        const std::string advice = "A point sprite's gl_TexCoord (GL_COORD_REPLACE) is now gl_PointCoord. "
                                   "Convert such a shader with --define PORTCHECK_COORD_REPLACE.";
        if (!isTold)
        {
            m_twin && m_twin->contains("gl_PointSize")
                ? m_draft.Doubt(token.line, "its vertex shader draws points. " + advice)
                : m_draft.Note(advice);
        }
        return false;
    }

    CDraft& m_draft;
    bool m_isVertex;
    const Names* m_twin;
};
} // namespace

void ConvertVaryings(CDraft& draft)
{
    CVaryingConverter converter(draft);
    for (const SBuiltInUse& use : draft.builtIns)
    {
        converter.Convert(use);
    }
}

} // namespace portcheck::convert
