#pragma once
#include "Edits.h"
#include "Vocabulary.h"

namespace portcheck::convert
{

// The conversion of one stage, under way. The passes all read the original tokens, and leave their
// changes here.
class CDraft
{
public:
    CDraft(const SShader& original, const SVocabulary& words, const SSettings& settings, SConversion& result);

    const SShader& shader;
    const SVocabulary& vocabulary;
    const std::vector<SBuiltInUse> builtIns;
    const bool isES;
    const bool isWholeProgram;
    CEdits edits;

    void Replace(const SToken& token, std::string text)
    {
        edits.Replace(token.start, token.end, std::move(text));
    }
    // Where both stages have the token, it becomes this macro, which each defines in its own way.
    void ReplaceByStage(const SToken& token, const std::string& macro, const std::string& text);
    void Remove(const SToken& first, const SToken& last) { edits.Remove(first.start, last.end); }
    void Wrap(const SToken& first, const SToken& last, const std::string& before, std::string after)
    {
        edits.Wrap(first.start, last.end, before, std::move(after));
    }

    // Each text once, in the order of the calls: right after #version, or after the #extension lines.
    void AddAfterVersion(const std::string& lines);
    void Declare(const std::string& lines);
    // A declaration that a part of another file may make too gets a guard.
    void DeclareOnce(const std::string& oldName, const std::string& newName, const std::string& lines);

    // Statements for the start of main, and for each way out of it.
    void RunFirst(const std::string& statement);
    void RunLast(const std::string& statement);
    // One that may leave main unseen. Null if there is none.
    const SToken* FindReturnInMacro() const;

    void Ask(const SToken& where, std::string name, std::string what, std::string oldName = "",
             std::string firstValue = "");
    void Refuse(const SToken& where, const std::string& why);
    bool HasRefused(const SToken& token) const { return m_refused.contains(token.start); }
    void Doubt(int line, const std::string& why);
    void Note(std::string text) { m_result.notes.insert(std::move(text)); }

    // The number that the user has defined this macro as.
    std::optional<int> GetDefined(const std::string& macro) const;
    // One of the shader's own names, with an underscore if newer GLSL has taken it.
    std::string GetNewName(const std::string& word) const;
    bool IsClash(const std::string& word) const;
    // The name, with a number if the shaders use it already.
    std::string MakeName(const std::string& wanted) const;

    // Turns the declarations and the statements into edits.
    void Finish();

private:
    std::string KeepToStage(const std::string& lines) const;
    void WriteHead();
    void WriteIntoMain(size_t open, size_t close);

    SConversion& m_result;
    Names m_clashes;
    std::string m_afterVersion;
    std::string m_declarations;
    std::string m_first;
    std::string m_last;
    Names m_said;
    std::set<size_t> m_refused; // where those tokens start
};

// The passes.
void AddPrecision(CDraft& draft);
void ConvertDirectives(CDraft& draft);
void ConvertWords(CDraft& draft);
void ConvertInputs(CDraft& draft);
void ConvertVaryings(CDraft& draft);
void ConvertOutputs(CDraft& draft);
void ConvertArrays(CDraft& draft);
void ConvertInitialisers(CDraft& draft);
void ConvertIntegers(CDraft& draft);
// Takes for each byte of the text whether some edit changes it.
void RefuseOldNames(CDraft& draft, const std::vector<bool>& isChanged);

struct SConverted
{
    const SShader* shader = nullptr;
    SConversion* result = nullptr;
};

// For ES. The validator sees one stage at a time, and so misses this.
void RequireSamePrecisions(const SConverted& vertex, const SConverted& fragment);

// The names that the shader declares, and that newer GLSL has taken for itself.
Names FindClashes(const SShader& shader);
// Its global names that are those of old functions, such as step. GLSL ES 3.00 does not let them be hidden.
Names FindHiddenFunctions(const SShader& shader);
// An extension whose features both dialects have without asking.
bool IsAbsorbedExtension(std::string_view name);

} // namespace portcheck::convert
