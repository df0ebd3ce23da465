#pragma once
#include "Convert.h"

#include <optional>
#include <span>

namespace portcheck::convert
{

using glsl::SToken;
using glsl::Tokens;
using source::IsAmong;

// Empty outside the passage, so that a look at a token's neighbours needs no check.
std::string_view TextAt(std::span<const SToken> passage, size_t index);

// For each opening bracket of any kind the index of its partner, or the passage's size if it has none.
std::vector<size_t> MatchBrackets(std::span<const SToken> passage);

// Such as "ifdef"; empty for a line of code.
std::string_view GetDirectiveName(const Tokens& line);

bool HasMain(std::span<const SToken> passage);

// Whether the next token makes one name with this one, by ## or by a program's own templates.
bool IsGlued(std::span<const SToken> passage, size_t index);

struct SDirective
{
    Tokens tokens; // from the # on

    // The directive's name is part 1. Empty past the end.
    std::string_view GetPart(size_t index) const { return TextAt(tokens, index); }
};

// A name that begins with gl_, or ftransform, where it stands.
struct SBuiltInUse
{
    std::span<const SToken> passage;
    size_t first = 0;
    size_t last = 0; // the end of its index, if it has one

    const SToken& GetName() const { return passage[first]; }
    std::string_view GetBefore(size_t count) const { return TextAt(passage, first - count); }
    std::string_view GetAfter(size_t count) const { return TextAt(passage, last + count); }
    // The digit of NAME[digit].
    std::optional<int> GetPlainIndex() const;
    // As in "varying vec4 gl_TexCoord[2];", which gives it a size.
    bool IsRedeclaration() const
    {
        return GetBefore(2) == "varying" && GetBefore(1) == "vec4" && GetAfter(1) == ";";
    }
    // Such as "[0]", and "[i]" for any that is computed.
    std::string DescribeIndex() const;
};

// One stage of a file, as it was written: no macro is replaced. It has every branch of every #if, but
// for those that belong to the other stage or to another version of GLSL.
struct SShader
{
    std::string_view text; // the whole file
    Stage stage = Stage::Unknown;
    std::string pair; // a name that it has in common with its twin of the other stage
    Tokens code;
    std::vector<SDirective> directives;

    int version = 110;
    bool hasVersion = false;
    bool wasES = false;
    bool hasMain = false;
    bool isPart = false; // to be included in a shader, or joined to one

    Defines defines;       // the user's, and those that choose the stage
    std::string condition; // if the file has both stages, an #if's expression that holds in this one
    // A directive of an #if counts with the lines that follow it.
    std::set<int> sharedLines; // which the other stage has too
    std::set<int> unsureLines; // which a macro may turn off

    bool IsLegacy() const { return version <= 130; }
    bool IsShared(const SToken& token) const { return sharedLines.contains(token.line); }
    bool IsSure(const SToken& token) const { return !unsureLines.contains(token.line); }
    // The code, and the body of each macro.
    std::vector<std::span<const SToken>> GetPassages() const;
    // The braces around each body of main, in the code.
    std::vector<std::pair<size_t, size_t>> FindMains() const;
    // Those without parameters, and the user's.
    std::set<std::string_view> GetMacros() const;
    // Leaves out a name that the shader defines as a macro, and one that is only a piece of a name.
    std::vector<SBuiltInUse> FindBuiltIns() const;
};

} // namespace portcheck::convert
