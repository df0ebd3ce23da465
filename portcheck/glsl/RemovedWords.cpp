#include "RemovedWords.h"

#include "Preprocessor.h"

#include <map>
#include <set>

namespace portcheck::glsl
{
namespace
{
bool IsLegacyVersion(const SShader& shader)
{
    return shader.version < 140 || shader.profile == "compatibility";
}

std::string DescribeVersion(const SShader& shader)
{
    if (shader.versionLine == 0)
    {
        return "no #version";
    }
    return "#version " + std::to_string(shader.version) +
           (shader.profile == "compatibility" ? " compatibility" : "");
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
} // namespace

std::vector<SRemovedWord> FindRemovedWords(std::string_view source)
{
    const SShader shader = Preprocess(source);
    const Tokens& code = shader.code;
    std::vector<SRemovedWord> words;
    if (!code.empty() && IsLegacyVersion(shader))
    {
        words.push_back(
            {DescribeVersion(shader), std::max(shader.versionLine, 1), chapter3::FindAdvice("glsl-version")});
    }

    std::map<std::string_view, const chapter3::SAdvice*> adviceByWord; // searching the table is slow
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
    return words;
}

} // namespace portcheck::glsl
