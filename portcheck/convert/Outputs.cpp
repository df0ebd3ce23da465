// gl_FragColor and gl_FragData become a declared output, o_.
#include "Draft.h"

#include <algorithm>

namespace portcheck::convert
{
namespace
{
// As in "out vec4 FragColor;", which a shader may declare for the newer versions. Null if there is none.
const SToken* FindOwnOutput(const Tokens& code)
{
    for (size_t i = 0; i < code.size(); ++i)
    {
        const size_t type = i + (TextAt(code, i + 1) == "vec4" ? 1 : 2); // a precision may come between
        if (code[i].text == "out" && TextAt(code, type) == "vec4" && TextAt(code, type + 2) == ";")
        {
            return &code[type + 1];
        }
    }
    return nullptr;
}

// How many draw buffers gl_FragColor is copied to. It went to all, except in ES 1.00, which had one.
int CountDrawBuffers(CDraft& draft, const SToken& where)
{
    constexpr int MOST = 32;
    const SShader& shader = draft.shader;
    const bool hadMany = !shader.wasES || draft.vocabulary.words.contains("GL_EXT_draw_buffers");
    const int everyDriverHas = draft.isES ? 4 : 8;
    const int count = std::clamp(
        draft.GetDefined("PORTCHECK_DRAW_BUFFERS").value_or(hadMany ? everyDriverHas : 1), 1, MOST);
    const bool seesEnd = !shader.FindMains().empty() && !draft.FindReturnInMacro();
    if (count > 1 && (!seesEnd || draft.vocabulary.builtInsWithoutMain.contains("gl_FragColor")))
    {
        draft.Ask(
            where, "out vec4 " + draft.MakeName("o_FragColor"),
            "was gl_FragColor, which went to every draw buffer: with several, write an output for each");
        return 1;
    }
    return count;
}

void ConvertColour(CDraft& draft, const std::vector<SBuiltInUse>& uses)
{
    const std::string name = draft.MakeName("o_FragColor");
    const int count = CountDrawBuffers(draft, uses[0].GetName());
    const std::string size = std::to_string(count);
    draft.DeclareOnce("gl_FragColor", name,
                      "out vec4 " + name +
                          (count == 1 ? ";" : "[" + size + "]; // one for each draw buffer"));
    for (const SBuiltInUse& use : uses)
    {
        draft.Replace(use.GetName(), count == 1 || use.GetBefore(1) == "invariant" ? name : name + "[0]");
    }
    if (count == 1)
    {
        return;
    }
    std::string copies; // ES takes only a constant as the index
    for (int i = 1; i < count; ++i)
    {
        copies += name + "[" + std::to_string(i) + "] = ";
    }
    draft.RunLast((draft.isES ? copies : "for (int i = 1; i < " + size + "; ++i) " + name + "[i] = ") + name +
                  "[0];");
    draft.Note("gl_FragColor went to every draw buffer, so it is copied to " + size +
               ". If you draw to one, --define PORTCHECK_DRAW_BUFFERS=1 gives a plain output.");
}

void ConvertData(CDraft& draft, const std::vector<SBuiltInUse>& uses)
{
    constexpr int ALL = 100;
    const std::string name = draft.MakeName("o_FragData");
    const std::set<std::string_view> macros = draft.shader.GetMacros();
    int count = 1;
    for (const SBuiltInUse& use : uses)
    {
        const bool isData = use.GetName().text == "gl_FragData";
        draft.Replace(use.GetName(), isData ? name : name + "[0]");
        count = std::max(count, isData ? use.GetPlainIndex().value_or(ALL) + 1 : 1);
        if (draft.isES && isData && !use.GetPlainIndex() &&
            !macros.contains(TextAt(use.passage, use.first + 2)))
        {
            draft.Refuse(use.GetName(), "the target takes only a constant as the index of an output");
        }
    }
    const std::string variable =
        "out vec4 " + name + "[" + (count > ALL ? "gl_MaxDrawBuffers" : std::to_string(count)) + "]";
    draft.DeclareOnce("gl_FragData", name, variable + ";");
    if (!draft.isES && count > 1)
    {
        draft.Ask(uses[0].GetName(), variable, "was gl_FragData: bind it to 0 with glBindFragDataLocation");
    }
}
} // namespace

void ConvertOutputs(CDraft& draft)
{
    std::vector<SBuiltInUse> uses = draft.builtIns;
    std::erase_if(uses, [](const SBuiltInUse& use) {
        return !IsAmong(use.GetName().text, "gl_FragColor gl_FragData");
    });
    if (uses.empty() || draft.shader.stage == Stage::Vertex)
    {
        return;
    }
    const bool hasData =
        std::ranges::any_of(uses, [](const SBuiltInUse& use) { return use.GetName().text == "gl_FragData"; });
    const SToken* own = FindOwnOutput(draft.shader.code);
    if (own && !hasData && draft.shader.IsSure(*own))
    {
        for (const SBuiltInUse& use : uses)
        {
            draft.Replace(use.GetName(), draft.GetNewName(own->text));
        }
        return;
    }
    if (own)
    {
        draft.Doubt(
            own->line,
            "with this the shader has two outputs, and the driver chooses their draw buffers: keep one");
    }
    hasData ? ConvertData(draft, uses) : ConvertColour(draft, uses);
}

} // namespace portcheck::convert
