#pragma once
#include <memory>
#include <string>
#include <string_view>

namespace portcheck::source
{

enum class Language
{
    None,
    C, // and C++ and Objective-C
    CSharp,
    Go,
    Java,
    Kotlin,
    Python,
    Rust,
    Glsl,
    MaybeGlsl // an ending such as .fs, which other languages use too
};

enum class Stage
{
    Unknown,
    Vertex,
    Fragment,
    Other
};

std::string ToLowerCase(std::string_view text);

// In lower case, and without its dot.
std::string GetEnding(std::string_view path);

// Both go by the file's name, in any case.
Language GetLanguage(std::string_view path);
Stage GetStage(std::string_view path);

class CFrontEnd;

// For a file with this text. Returns nullptr for a shader.
std::unique_ptr<CFrontEnd> MakeFrontEnd(Language language, std::string_view text);

// Whether the text is a shader or some statements of one, and not prose that speaks of shaders.
bool LooksLikeGlsl(std::string_view text);

// The words are separated by single spaces.
bool IsAmong(std::string_view word, std::string_view words);

} // namespace portcheck::source
