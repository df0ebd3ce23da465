// Keywords, texture functions, and the shader's own names that newer GLSL has taken.
#include "Draft.h"
#include "Types.h"

#include <algorithm>
#include <optional>

namespace portcheck::convert
{
namespace
{
// Those of both dialects, so that a uniform gets the same name for every target.
constexpr std::string_view NEW_KEYWORDS =
    "layout flat smooth noperspective centroid invariant case uint uvec2 uvec3 uvec4 common partition active "
    "filter superp patch sample subroutine resource coherent restrict readonly writeonly precise atomic_uint "
    "row_major image1D image2D image3D imageCube imageBuffer samplerBuffer isampler2D usampler2D";
constexpr std::string_view NEW_FUNCTIONS =
    "texture textureProj textureLod textureProjLod textureGrad textureProjGrad textureSize textureOffset "
    "textureLodOffset textureProjOffset textureGradOffset texelFetch texelFetchOffset round roundEven trunc "
    "modf "
    "isnan isinf sinh cosh tanh asinh acosh atanh inverse determinant transpose outerProduct floatBitsToInt "
    "floatBitsToUint intBitsToFloat uintBitsToFloat packSnorm2x16 unpackSnorm2x16 packUnorm2x16 "
    "unpackUnorm2x16 "
    "packHalf2x16 unpackHalf2x16";
constexpr std::string_view ONLY_ON_DESKTOP =
    "sampler1DShadow sampler2DRectShadow sampler1DArray sampler1DArrayShadow noise1 noise2 noise3 noise4 "
    "noperspective";

bool IsOldFunction(std::string_view word)
{
    return !IsAmong(word, NEW_FUNCTIONS) &&
           (IsAmong(word, FLOAT_FUNCTIONS) ||
            IsAmong(word, "length distance dot any all not equal notEqual lessThan lessThanEqual greaterThan "
                          "greaterThanEqual"));
}

// One with a vendor's ending comes with an extension, which is the validator's to judge.
bool IsBuiltInOfTarget(std::string_view word, bool isES)
{
    const bool hasVendor = word.size() > 5 && std::ranges::all_of(word.substr(word.size() - 2), [](char c) {
                               return c >= 'A' && c <= 'Z';
                           });
    return IsAmong(
               word,
               "gl_Position gl_PointSize gl_FragCoord gl_FrontFacing gl_PointCoord gl_FragDepth "
               "gl_DepthRange gl_DepthRangeParameters gl_VertexID gl_InstanceID gl_MinProgramTexelOffset") ||
           (word.starts_with("gl_Max") && (!isES || word != "gl_MaxClipDistances")) ||
           (!isES && IsAmong(word, "gl_ClipDistance gl_PrimitiveID")) ||
           (hasVendor && !word.starts_with("gl_SecondaryFrag") && !word.ends_with("ID"));
}

bool TakePrefix(std::string_view& text, std::string_view prefix)
{
    const bool isThere = text.starts_with(prefix);
    text.remove_prefix(isThere ? prefix.size() : 0);
    return isThere;
}

// The parts of a name such as shadow2DProjLodEXT.
struct SLookUp
{
    std::string_view verb;
    std::string_view shape;
    std::string_view manner;
    std::string_view vendor;
};

std::optional<SLookUp> ParseLookUp(std::string_view name)
{
    const auto take = [&](std::initializer_list<std::string_view> choices) {
        const auto found =
            std::ranges::find_if(choices, [&](auto choice) { return TakePrefix(name, choice); });
        return found != choices.end() ? *found : "";
    };
    const SLookUp lookUp = {
        take({"textureSize", "texture", "shadow", "texelFetch"}),
        take({"1DArray", "2DArray", "2DRect", "1D", "2D", "3D", "Cube"}),
        take({"ProjLod", "ProjGrad", "ProjOffset", "Proj", "LodOffset", "Lod", "Grad", "Offset"}),
        take({"ARB", "EXT"})};
    return !lookUp.verb.empty() && !lookUp.shape.empty() && name.empty() ? std::optional(lookUp)
                                                                         : std::nullopt;
}

class CWordConverter
{
public:
    explicit CWordConverter(CDraft& draft)
        : m_draft(draft)
    {
        for (const SDirective& directive : draft.shader.directives)
        {
            const std::string_view name = directive.GetPart(2);
            const bool isOtherName =
                directive.tokens.size() == 4 && directive.GetPart(3).starts_with("texture");
            if (directive.GetPart(1) == "define" && !isOtherName)
            {
                m_ownMacros.emplace(name.substr(0, name.find('(')));
            }
        }
        const Tokens& code = draft.shader.code;
        for (size_t i = 1; i < code.size(); ++i)
        {
            if (ParseTypeName(code[i - 1].text))
            {
                m_ownNames.insert(code[i].text);
            }
            if (code[i - 1].text == "struct" ||
                (ParseTypeName(code[i - 1].text) && TextAt(code, i + 1) == "("))
            {
                m_ownFunctions.insert(code[i].text);
            }
        }
    }

    void Run()
    {
        for (const std::span<const SToken> passage : m_draft.shader.GetPassages())
        {
            m_passage = passage;
            m_partners = MatchBrackets(passage);
            m_isInterface = false;
            for (size_t i = 0; i < passage.size(); ++i)
            {
                const std::string& text = passage[i].text;
                m_isInterface = text == "uniform" || text == "attribute" || (m_isInterface && text != ";");
                if (passage[i].IsWord())
                {
                    ConvertWord(i);
                }
            }
        }
        for (const SDirective& directive : m_draft.shader.directives)
        {
            RenameInDirective(directive);
        }
    }

private:
    // A macro's body is a passage, and done already.
    void RenameInDirective(const SDirective& directive)
    {
        const bool isDefinition = directive.GetPart(1) == "define";
        const bool namesMacros = isDefinition || IsAmong(directive.GetPart(1), "undef if ifdef ifndef elif");
        for (size_t i = 2; namesMacros && i < directive.tokens.size() && (i == 2 || !isDefinition); ++i)
        {
            const SToken& token = directive.tokens[i];
            const std::string word = token.text.substr(0, token.text.find('('));
            if (m_draft.IsClash(word))
            {
                m_draft.Replace(token, m_draft.GetNewName(word) + token.text.substr(word.size()));
            }
        }
    }

    void ConvertWord(size_t i)
    {
        const SToken& token = m_passage[i];
        const std::string& word = token.text;
        // In GLSL 1.10, a variable named distance leaves the function of that name in sight.
        const bool callsBuiltIn =
            TextAt(m_passage, i + 1) == "(" && IsOldFunction(word) && !m_ownFunctions.contains(word);
        if (m_draft.IsClash(word) && !callsBuiltIn)
        {
            m_draft.Replace(token, m_draft.GetNewName(word));
            if (m_isInterface)
            {
                m_draft.Ask(token, m_draft.GetNewName(word),
                            "the new name of " + word + ", which GLSL has taken");
            }
        }
        else if (word == "attribute")
        {
            m_draft.Replace(token, "in");
        }
        else if (word == "varying")
        {
            ConvertVarying(i);
        }
        else if (word == "unsigned" && TextAt(m_passage, i + 1) == "int")
        {
            m_draft.edits.Replace(token.start, m_passage[i + 1].end, "uint");
        }
        else if (word == "gl_FragDepthEXT" || word == "gl_InstanceIDARB" || word == "gl_InstanceIDEXT")
        {
            m_draft.Replace(token, word.substr(0, word.size() - 3));
        }
        else if (m_draft.isES && (word == "sampler1D" || word == "sampler2DRect"))
        {
            m_draft.Replace(token, "sampler2D");
            m_draft.Ask(token, "sampler2D",
                        "was " + word + ", which ES lacks: give it a GL_TEXTURE_2D" +
                            (word == "sampler1D"
                                 ? " of height 1"
                                 : ", with GL_LINEAR and GL_CLAMP_TO_EDGE, as a rectangle started"));
            if (m_draft.shader.version == 130)
            {
                m_draft.Refuse(token, "texture() on this " + word + " needs the coordinates of a 2D texture");
            }
        }
        else if (!m_draft.isES && word == "samplerExternalOES")
        {
            m_draft.Replace(token, "sampler2D");
            m_draft.Ask(token, "sampler2D",
                        "was " + word + ", which only ES has: give it a GL_TEXTURE_2D in RGB");
        }
        else if (m_draft.isES && word == "invariant" && m_draft.shader.stage == Stage::Fragment)
        {
            DropInvariant(i);
        }
        else if (m_ownNames.contains(word) || IsGlued(m_passage, i))
        {
            return;
        }
        else if (m_draft.isES && IsAmong(word, ONLY_ON_DESKTOP))
        {
            m_draft.Refuse(token, "the target has no " + word);
        }
        else if (const std::optional<SLookUp> lookUp = ParseLookUp(word))
        {
            ConvertLookUp(i, *lookUp);
        }
    }

    void ConvertVarying(size_t i)
    {
        const Stage stage = m_draft.shader.stage;
        if (TextAt(m_passage, i + 1) == "out") // how EXT_gpu_shader4 declares a fragment shader's output
        {
            m_draft.edits.Replace(m_passage[i].start, m_passage[i + 1].start, "");
        }
        else if (stage == Stage::Unknown)
        {
            m_draft.Refuse(m_passage[i], "varying is out in a vertex shader and in in a fragment shader, and "
                                         "this file does not show which it belongs to");
        }
        else
        {
            m_draft.ReplaceByStage(m_passage[i], "VARYING", stage == Stage::Vertex ? "out" : "in");
        }
    }

    // In ES, the vertex shader alone says so of a varying.
    void DropInvariant(size_t i)
    {
        if (IsAmong(TextAt(m_passage, i + 1), "varying centroid"))
        {
            m_draft.edits.Replace(m_passage[i].start, m_passage[i + 1].start, "");
        }
        else if (TextAt(m_passage, i + 2) == ";" &&
                 !IsAmong(TextAt(m_passage, i + 1), "gl_FragColor gl_FragData"))
        {
            m_draft.Remove(m_passage[i], m_passage[i + 2]);
        }
    }

    void ConvertLookUp(size_t i, const SLookUp& lookUp)
    {
        const SToken& token = m_passage[i];
        if (m_draft.isES && (lookUp.shape.starts_with("1D") || lookUp.shape == "2DRect"))
        {
            ImitateLookUp(token);
            return;
        }
        const bool isShadow = lookUp.verb == "shadow";
        if (isShadow && lookUp.vendor != "EXT")
        {
            const size_t close = TextAt(m_passage, i + 1) == "(" ? m_partners[i + 1] : m_passage.size();
            if (close == m_passage.size())
            {
                m_draft.Refuse(token, token.text +
                                          " gave a vec4 and texture gives a float, but the call is not here");
                return;
            }
            // The old result was a luminance, unless GL_DEPTH_TEXTURE_MODE was set.
            m_draft.Wrap(token, m_passage[close], "vec4(vec3(", "), 1.0)");
        }
        const std::string name = std::string(isShadow ? "texture" : lookUp.verb).append(lookUp.manner);
        m_draft.Replace(token, name);
        if (m_passage.data() == m_draft.shader.code.data() && m_ownMacros.contains(token.text))
        {
            m_draft.Refuse(token, "this no longer goes through the macro " + token.text +
                                      ": give that another name");
        }
        else if (m_passage.data() == m_draft.shader.code.data() && m_ownMacros.contains(name) &&
                 !m_draft.IsClash(name))
        {
            m_draft.Doubt(token.line,
                          token.text + " is now " + name + ", which the shader defines as a macro");
        }
    }

    // ES has neither 1D nor rectangle textures, but a 2D texture can stand in for both.
    void ImitateLookUp(const SToken& token)
    {
        const bool isRow = token.text == "texture1D";
        if (!isRow && token.text != "texture2DRect")
        {
            m_draft.Refuse(token, "the target has nothing like " + token.text);
            return;
        }
        const std::string name = m_draft.MakeName(isRow ? "textureRow" : "textureInTexels");
        m_draft.Replace(token, name);
        m_draft.DeclareOnce(
            token.text, name,
            "vec4 " + name +
                (isRow ? "(sampler2D s, float x) { return texture(s, vec2(x, 0.5)); }"
                       : "(sampler2D s, vec2 p) { return texture(s, p / vec2(textureSize(s, 0))); }"));
    }

    CDraft& m_draft;
    std::set<std::string> m_ownNames;
    std::set<std::string> m_ownFunctions;
    std::set<std::string> m_ownMacros; // but for those that are only another name of a look-up
    std::span<const SToken> m_passage;
    std::vector<size_t> m_partners;
    bool m_isInterface = false; // inside a declaration whose names the program asks for
};
} // namespace

Names FindClashes(const SShader& shader)
{
    Names clashes;
    const Tokens& code = shader.code;
    for (size_t i = 0; i < code.size(); ++i)
    {
        const std::string& word = code[i].text;
        const bool isFunction = word.size() > 3 && IsAmong(word, NEW_FUNCTIONS);
        if (!isFunction && (word.size() <= 3 || !IsAmong(word, NEW_KEYWORDS)))
        {
            continue;
        }
        // An extension may give the word its new meaning already, and then a word or a bracket follows it.
        const std::string_view before = TextAt(code, i - 1);
        const bool isDeclared = before == "struct" || ParseTypeName(before);
        const bool isValue = i + 1 < code.size() && !code[i + 1].IsWord() && code[i + 1].text != "(" &&
                             !code[i + 1].IsNumber() && word != "case" && word != "row_major" &&
                             !ParseTypeName(word);
        if (isDeclared || isValue)
        {
            clashes.insert(word);
        }
    }
    return clashes;
}

Names FindHiddenFunctions(const SShader& shader)
{
    Names names;
    const Tokens& code = shader.code;
    const std::vector<size_t> partners = MatchBrackets(code);
    for (size_t i = 1; i < code.size(); i = IsAmong(code[i].text, "( [ {") ? partners[i] : i + 1)
    {
        const std::string& before = code[i - 1].text;
        if ((before == "struct" || before == "," || ParseTypeName(before)) && IsOldFunction(code[i].text))
        {
            names.insert(code[i].text);
        }
    }
    return names;
}

void RefuseOldNames(CDraft& draft, const std::vector<bool>& isChanged)
{
    const std::set<std::string_view> macros = draft.shader.GetMacros();
    for (const std::span<const SToken> passage : draft.shader.GetPassages())
    {
        for (size_t i = 0; i < passage.size(); ++i)
        {
            const SToken& token = passage[i];
            const bool isPieceOfLookUp =
                IsGlued(passage, i) && (IsAmong(token.text, "texture shadow") || ParseLookUp(token.text));
            const bool isOld = token.text.starts_with("gl_") ? !IsBuiltInOfTarget(token.text, draft.isES)
                                                             : token.text == "ftransform";
            if ((isOld || isPieceOfLookUp) && !isChanged[token.start] && !macros.contains(token.text) &&
                !draft.HasRefused(token))
            {
                draft.Refuse(token,
                             IsGlued(passage, i)
                                 ? token.text + " is left as it was, since only a piece of the name is here"
                                 : token.text + " is left as it was, and the target does not have it here");
            }
        }
    }
}

void ConvertWords(CDraft& draft)
{
    CWordConverter(draft).Run();
}

} // namespace portcheck::convert
