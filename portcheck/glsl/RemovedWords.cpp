#include "RemovedWords.h"

#include <algorithm>
#include <map>
#include <set>

namespace portcheck::glsl
{
namespace
{
const chapter3::SAdvice* FindLackOfVersion(const SPreprocessed& shader, Target target)
{
    if (IsEs(target))
    {
        return shader.version == 300 ? nullptr : FindAnyAdvice("es-glsl");
    }
    if (shader.version < 140 || shader.profile == "compatibility")
    {
        return chapter3::FindAdvice("glsl-version");
    }
    const bool isBeyondMacOS = shader.version > 410 || shader.profile == "es";
    return target == Target::MacOS && isBeyondMacOS ? FindAnyAdvice("macos-glsl") : nullptr;
}

std::string DescribeVersion(const SPreprocessed& shader)
{
    if (shader.versionLine == 0)
    {
        return "no #version";
    }
    return "#version " + std::to_string(shader.version) +
           (shader.profile == "compatibility" || shader.profile == "es" ? " " + shader.profile : "");
}

// No shader can declare these for itself.
bool IsReserved(std::string_view word)
{
    return word.starts_with("gl_") || word == "attribute" || word == "varying";
}

// The table has such names too, but they mean nothing in a shader.
bool IsNameOfCApi(std::string_view word)
{
    return word.starts_with("gl") || word.starts_with("GL_");
}

// A name that follows a type is being declared.
bool MayBeType(const SToken& token)
{
    return token.IsWord() && token.text != "return" && token.text != "else" && token.text != "do";
}

// The function that takes the place of a look-up such as texture2DProj or shadow2DLod.
std::string GetNewLookUp(std::string_view word)
{
    const auto part = [word](const char* text) { return word.find(text) != word.npos ? text : ""; };
    if (word.starts_with("texelFetch") || word.starts_with("textureSize"))
    {
        return std::string(word.starts_with("texelFetch") ? "texelFetch" : "textureSize") + part("Offset");
    }
    return std::string("texture") + part("Proj") + part("Lod") + part("Grad") + part("Offset");
}

// A variable or a function of the shader's own hides the built-in function of that name.
void NoteClashes(const Tokens& code, std::vector<SRemovedWord>& words)
{
    std::set<std::string_view> ownNames;
    for (size_t i = 1; i + 1 < code.size(); ++i)
    {
        const bool isCall = code[i + 1].text == "(" && !MayBeType(code[i - 1]);
        if (code[i].text.starts_with("tex") && !isCall && code[i - 1].text != ".")
        {
            ownNames.insert(code[i].text);
        }
    }
    for (SRemovedWord& word : words)
    {
        if (word.advice->id == "glsl-texture" && ownNames.contains(GetNewLookUp(word.name)))
        {
            word.note = "First rename the shader's own '" + GetNewLookUp(word.name) +
                        "': it would hide the function of that name.";
        }
    }
}
} // namespace

std::vector<SRemovedWord> FindRemovedWords(std::string_view source, Target target, Origin origin,
                                           const Defines& defines)
{
    const SPreprocessed shader = Preprocess(SplitIntoLines(source), origin, defines);
    const Tokens& code = shader.code;
    std::vector<SRemovedWord> words;
    if (const chapter3::SAdvice* advice = code.empty() ? nullptr : FindLackOfVersion(shader, target))
    {
        words.push_back({DescribeVersion(shader), std::max(shader.versionLine, 1), advice});
    }
    for (const SToken& extension : shader.extensions)
    {
        if (FindLack(target, extension.text))
        {
            words.push_back({extension.text, extension.line, chapter3::FindAdvice("glsl-extension")});
        }
    }

    thread_local std::map<std::string, const chapter3::SAdvice*> adviceByWord; // searching the table is slow
    std::set<std::string_view> ownFunctions;
    for (size_t i = 0; i < code.size(); ++i)
    {
        const std::string& word = code[i].text;
        const bool isFunction = i + 1 < code.size() && code[i + 1].text == "(";
        if (!IsReserved(word))
        {
            if (isFunction && i > 0 && MayBeType(code[i - 1]))
            {
                ownFunctions.insert(word);
            }
            if (!isFunction || IsNameOfCApi(word) || ownFunctions.contains(word))
            {
                continue;
            }
        }
        const auto [known, isNew] = adviceByWord.try_emplace(word);
        if (isNew)
        {
            known->second = chapter3::FindAdviceForName(word);
        }
        if (known->second)
        {
            words.push_back({word, code[i].line, known->second});
        }
    }
    NoteClashes(code, words);
    return words;
}

} // namespace portcheck::glsl
