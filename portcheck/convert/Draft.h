#pragma once
#include "Convert.h"
#include "Edits.h"
#include "Shader.h"

#include <set>

namespace portcheck::convert
{

// What the shaders of one conversion must agree on.
struct SVocabulary
{
    std::set<std::string> words; // all that they use, which no new name may equal
    std::set<std::string> wordsOfParts;
    std::set<std::string> clashesOfParts;
    bool hasTexCoordArray = false;

    void Add(const SShader& shader);
};

// A conversion under way. The passes all read the original tokens, and leave their changes here.
class CDraft
{
public:
    CDraft(const SShader& original, const SVocabulary& words, Target target);

    const SShader& shader;
    const SVocabulary& vocabulary;
    const bool isES;
    CEdits edits;

    void Replace(const SToken& token, std::string text)
    {
        edits.Replace(token.start, token.end, std::move(text));
    }
    void Remove(const SToken& first, const SToken& last) { edits.Remove(first.start, last.end); }
    void Wrap(const SToken& first, const SToken& last, std::string before, std::string after)
    {
        edits.Wrap(first.start, last.end, std::move(before), std::move(after));
    }

    // Each text once, in the order of the calls: right after #version, or after the #extension lines.
    void AddAfterVersion(const std::string& lines);
    void Declare(const std::string& lines);
    // A declaration that a part of another file may make too gets a guard.
    void DeclareOnce(const std::string& oldName, const std::string& newName, const std::string& lines);

    // Statements for the start of main, and for each way out of it.
    void RunFirst(const std::string& statement);
    void RunLast(const std::string& statement);

    void Ask(const SToken& where, std::string name, std::string what);
    void Refuse(const SToken& where, const std::string& why);
    void Doubt(int line, std::string why) { m_result.doubts.push_back({line, std::move(why)}); }

    // One of the shader's own names, with an underscore if newer GLSL has taken it.
    std::string GetNewName(const std::string& word) const;
    bool IsClash(const std::string& word) const;
    // The name, with a number if the shaders use it already.
    std::string MakeName(const std::string& wanted) const;

    SConversion Finish();

private:
    void WriteHead();
    void WriteIntoMain(size_t open, size_t close);
    void RefuseReturnsInMacros();

    std::set<std::string> m_clashes;
    std::string m_afterVersion;
    std::string m_declarations;
    std::string m_first;
    std::string m_last;
    std::set<std::string> m_said;
    SConversion m_result;
};

// The passes.
void ConvertDirectives(CDraft& draft);
void ConvertWords(CDraft& draft);
void ConvertBuiltIns(CDraft& draft);
void ConvertArrays(CDraft& draft);
void ConvertInitialisers(CDraft& draft);
void ConvertIntegers(CDraft& draft);

// The names that the shader declares, and that newer GLSL has taken for itself.
std::set<std::string> FindClashes(const SShader& shader);
// Its global names that are those of old functions, such as step. GLSL ES 3.00 does not let them be hidden.
std::set<std::string> FindHiddenFunctions(const SShader& shader);
// Whether some gl_TexCoord has an index that is not a plain number.
bool ComputesTexCoordIndex(const SShader& shader);
// An extension whose features both dialects have without asking.
bool IsAbsorbedExtension(std::string_view name);

} // namespace portcheck::convert
