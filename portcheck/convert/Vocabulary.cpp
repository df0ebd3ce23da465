#include "Vocabulary.h"

#include "Draft.h"

namespace portcheck::convert
{

void SVocabulary::Add(const SShader& shader)
{
    if (!shader.IsLegacy())
    {
        return;
    }
    const auto addWords = [&](const Tokens& tokens) {
        for (const SToken& token : tokens)
        {
            const std::string word = token.text.substr(0, token.text.find('('));
            words.insert(word);
            if (shader.isPart)
            {
                wordsOfParts.insert(word);
            }
        }
    };
    addWords(shader.code);
    Names& builtIns = shader.hasMain ? builtInsOfPairs[{shader.pair, shader.stage}] : builtInsWithoutMain;
    for (const SDirective& directive : shader.directives)
    {
        addWords(directive.tokens);
        if (directive.GetPart(1) == "include")
        {
            builtIns.insert("#include");
        }
    }
    for (const auto& [name, body] : shader.defines)
    {
        words.insert(name);
    }
    if (shader.isPart)
    {
        clashesOfParts.merge(FindClashes(shader));
    }
    if (wordsOfParts.contains("ftransform"))
    {
        wordsOfParts.insert({"gl_Vertex", "gl_ModelViewProjectionMatrix"});
    }
    for (const SBuiltInUse& use : shader.FindBuiltIns())
    {
        if (!use.IsRedeclaration())
        {
            const std::string& name = use.GetName().text;
            const bool isAnyTexCoord = name == "gl_TexCoord" && !use.GetPlainIndex();
            builtIns.insert({name, name + (isAnyTexCoord ? "[i]" : use.DescribeIndex())});
            hasTexCoordArray |= isAnyTexCoord;
        }
    }
}

const Names* SVocabulary::FindTwin(const SShader& shader) const
{
    const Stage other = shader.stage == Stage::Vertex ? Stage::Fragment : Stage::Vertex;
    const auto twin = builtInsOfPairs.find({shader.pair, other});
    return twin != builtInsOfPairs.end() ? &twin->second : nullptr;
}

} // namespace portcheck::convert
