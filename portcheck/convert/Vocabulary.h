#pragma once
#include "Shader.h"

#include <map>

namespace portcheck::convert
{

using Names = std::set<std::string, std::less<>>;

// What the shaders of one conversion must agree on.
struct SVocabulary
{
    Names words; // all that they use, which no new name may equal
    Names wordsOfParts;
    Names clashesOfParts;
    // Built-in names, both bare and with their indices, as in gl_TexCoord[0] and gl_TexCoord[i].
    // "#include" stands for those that may be in a file that is not here.
    Names builtInsWithoutMain; // in files that may be joined to any shader
    std::map<std::pair<std::string, Stage>, Names> builtInsOfPairs;
    bool hasTexCoordArray = false;

    void Add(const SShader& shader);
    // The built-in names in the other stage of the shader's pair. Null if that is not known.
    const Names* FindTwin(const SShader& shader) const;
};

} // namespace portcheck::convert
