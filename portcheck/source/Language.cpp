#include "Language.h"

#include "languages/C.h"
#include "languages/CSharp.h"
#include "languages/Go.h"
#include "languages/Java.h"
#include "languages/Kotlin.h"
#include "languages/Python.h"
#include "languages/Rust.h"
#include "portcheck/glsl/Tokens.h"

#include <algorithm>
#include <string>
#include <utility>

namespace portcheck::source
{
namespace
{
template <class FrontEnd>
std::unique_ptr<CFrontEnd> Make(std::string_view text)
{
    return std::make_unique<FrontEnd>(text);
}

constexpr struct
{
    Language language;
    std::string_view endings;
    std::unique_ptr<CFrontEnd> (*make)(std::string_view text);
} LANGUAGES[] = {
    {Language::C, "c cc cp cpp cxx c++ cppm ixx cu h hh hpp hxx h++ inl inc ipp tcc tpp m mm",
     Make<CCFamily>},
    {Language::CSharp, "cs", Make<CCSharp>},
    {Language::Go, "go", Make<CGo>},
    {Language::Java, "java", Make<CJava>},
    {Language::Kotlin, "kt kts", Make<CKotlin>},
    {Language::Python, "py pyw pyx", Make<CPython>},
    {Language::Rust, "rs", Make<CRust>},
    {Language::Glsl, "glsl vert frag geom tesc tese glslv glslf glsles essl vshader fshader vertexshader "
                     "fragmentshader"},
    {Language::MaybeGlsl, "vs fs gs ps vsh fsh gsh psh vp fp gp vrt frg vertex fragment comp shader prog"}};

constexpr std::pair<Stage, std::string_view> STAGE_WORDS[] = {
    {Stage::Vertex, "vert vertex vs vsh vp vrt glslv vshader vertexshader"},
    {Stage::Fragment, "frag fragment fs fsh fp frg ps psh glslf fshader fragmentshader"},
    {Stage::Other, "geom gs gsh gp tesc tese comp"}};

bool IsGlslType(std::string_view word)
{
    return IsAmong(word, "float vec2 vec3 vec4 mat2 mat3 mat4 lowp mediump highp");
}

bool IsVersionLine(const glsl::Tokens& line)
{
    return line.size() >= 3 && line[0].text == "#" && line[1].text == "version" && line[2].IsNumber() &&
           line[2].text.size() == 3 && (line.size() == 3 || IsAmong(line[3].text, "core compatibility es"));
}

// Takes the tokens of lines of which the last ends as code does.
bool HasGlslStatement(const glsl::Tokens& code)
{
    bool namesBuiltIn = false;
    bool computes = false;
    for (size_t i = 0; i + 1 < code.size(); ++i)
    {
        const std::string& word = code[i].text;
        const std::string& next = code[i + 1].text;
        if (IsAmong(word, "attribute varying") && IsGlslType(next))
        {
            return true;
        }
        namesBuiltIn |= word.starts_with("gl_") || word == "ftransform" ||
                        (next == "(" && (word.starts_with("texture") || word.starts_with("shadow")));
        computes |= IsAmong(word, "return main = += -= *= /=");
    }
    return namesBuiltIn && computes;
}
} // namespace

std::string ToLowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& letter : lower)
    {
        letter = IsCapital(letter) ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return lower;
}

std::string GetEnding(std::string_view path)
{
    const size_t dot = path.find_last_of("./");
    return dot == path.npos || path[dot] == '/' ? "" : ToLowerCase(path.substr(dot + 1));
}

Language GetLanguage(std::string_view path)
{
    const std::string name = ToLowerCase(path.substr(path.rfind('/') + 1));
    const std::string ending = GetEnding(name);
    for (const auto& [language, endings, make] : LANGUAGES)
    {
        if (IsAmong(ending, endings))
        {
            return language;
        }
    }
    const auto has = [&](const char* part) { return name.find(part) != name.npos; };
    return name.ends_with(".txt") && (has("shader") || has("vert") || has("frag")) ? Language::MaybeGlsl
                                                                                   : Language::None;
}

std::unique_ptr<CFrontEnd> MakeFrontEnd(Language language, std::string_view text)
{
    const auto* row = std::find_if(std::begin(LANGUAGES), std::end(LANGUAGES),
                                   [&](const auto& known) { return known.language == language; });
    return row != std::end(LANGUAGES) && row->make ? row->make(text) : nullptr;
}

Stage GetStage(std::string_view path)
{
    std::string name = ToLowerCase(path);
    // As in blur.frag.glsl.
    if (IsAmong(GetEnding(name), "glsl glsles essl txt shader"))
    {
        name.resize(name.rfind('.'));
    }
    for (const auto& [stage, words] : STAGE_WORDS)
    {
        if (IsAmong(GetEnding(name), words))
        {
            return stage;
        }
    }
    return Stage::Unknown;
}

bool LooksLikeGlsl(std::string_view text)
{
    // Nearly all strings end here, untokenised.
    if (text.find(';') == text.npos && text.find("version") == text.npos)
    {
        return false;
    }
    glsl::Tokens code;
    for (const glsl::Tokens& line : glsl::SplitIntoLines(text))
    {
        code.insert(code.end(), line.begin(), line.end());
        const bool endsCode = IsAmong(line.back().text, "; { }");
        if (IsVersionLine(line) || (endsCode && HasGlslStatement(code)))
        {
            return true;
        }
        code.resize(endsCode ? 0 : code.size());
    }
    return false;
}

bool IsAmong(std::string_view word, std::string_view words)
{
    for (size_t at = words.find(word); !word.empty() && at != words.npos; at = words.find(word, at + 1))
    {
        const size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
        {
            return true;
        }
    }
    return false;
}

} // namespace portcheck::source
