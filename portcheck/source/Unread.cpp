#include "Unread.h"

#include "Files.h"
#include "Lexer.h"
#include "Names.h"
#include "Numbers.h"

#include <algorithm>
#include <stdexcept>

namespace portcheck::source
{
namespace
{
constexpr std::string_view OTHER_LANGUAGES =
    "ada adb ads ahk as asm au3 bas bb bi bmx c3 clj cljs coffee cr d dart di dpr el elm erl ex exs f f03 "
    "f08 f77 f90 f95 factor for fs fsx gd groovy ha hs hsc hx ipynb janet jl js jsx cjs mjs lhs lisp lpr "
    "lsp lua ml mli nim odin pas pb pde php pl pm pp pxd pxi qml r rb rkt scala scm sml ss st svelte swift "
    "tcl ts tsx v vala vapi vb vue xs zig";

// These speak of OpenGL's functions without calling them, or are no text.
constexpr std::string_view PROSE_AND_DATA =
    "1 3 3g 3gl 6 adoc dox htm html info log man markdown md org out pdf po pod pot rst rtf sgml tex texi "
    "txt "
    "xhtml ac am bat cmake def m4 mk ninja pc sh spec sym toml yaml yml bak diff orig patch rej csv json "
    "sarif tsv xml a class dll exe jar lib o obj so bmp dds gif jpeg jpg mp3 ogg png svg tga ttf wav zip";

// Whether the word begins its line, or the line ends as a statement does. Prose rarely does either.
bool IsInStatement(std::string_view text, size_t start)
{
    constexpr size_t REACH = 200;
    const std::string_view before = text.substr(start - std::min(start, REACH), std::min(start, REACH));
    const size_t last = before.find_last_not_of(" \t(");
    const std::string_view after = text.substr(start, REACH);
    return last == before.npos || MeasureLineEnd(before.substr(last)) != 0 ||
           after.substr(0, after.find_first_of("\r\n")).ends_with(';');
}

std::string_view TakeWord(std::string_view text)
{
    return {text.begin(), std::find_if_not(text.begin(), text.end(), IsWordCharacter)};
}

// In what is surely source, any name of OpenGL's shape will do. Elsewhere it takes a statement with a call,
// a binding's member, as in gl.begin or (gl:begin, or a built-in of GLSL.
bool NamesOpenGl(std::string_view text, bool isSurelySource)
{
    std::string_view word;
    for (size_t start = 0; start < text.size(); start += word.size() + 1)
    {
        word = TakeWord(text.substr(start));
        if (!word.starts_with("gl") && !word.starts_with("GL") && !word.starts_with("Gl"))
        {
            continue;
        }
        const std::string_view rest = text.substr(start + word.size(), 40);
        const std::string_view member =
            word.size() == 2 ? TakeWord(rest.substr(std::min(rest.find_first_not_of(".:-"), rest.size())))
                             : "";
        const bool isBuiltIn = IsAmong(word, "gl_Position gl_FragColor gl_FragData");
        const bool isCall = rest.starts_with('(') || rest.starts_with(" (")
                                ? IsRegistered(word)
                                : IsRegistered(SpellAsFunction(member));
        if (isSurelySource ? isBuiltIn || !member.empty() || word.starts_with("GL_") || IsFunctionName(word)
                           : (isBuiltIn || isCall) && IsInStatement(text, start))
        {
            return true;
        }
    }
    return false;
}
} // namespace

bool IsOfOtherLanguage(const std::string& path)
{
    return IsAmong(GetEnding(path), OTHER_LANGUAGES);
}

bool IsUnreadOpenGl(const std::string& path)
{
    // A template, such as Makefile.in or render.c.in, is what it will become.
    const std::string ending = GetEnding(path.substr(0, path.size() - (path.ends_with(".in") ? 3 : 0)));
    const bool isPage = IsAmong(ending, "htm html");
    bool isSource = IsOfOtherLanguage(path);
    const std::string name = ToLowerCase(path.substr(path.rfind('/') + 1));
    const bool isProse = !isSource && Matches(name, "readme* change* news* todo* *~");
    if ((IsAmong(ending, PROSE_AND_DATA) && !isPage) || isProse)
    {
        return false;
    }
    std::string text;
    try
    {
        text = ReadText(path, isSource ? MAX_SOURCE_SIZE : MAX_SHADER_SIZE).value_or("");
    }
    catch (const std::runtime_error&)
    {
        if (isSource)
        {
            throw;
        }
    }
    const std::string lowerText = ToLowerCase(text);
    const auto has = [&](std::string_view part) { return lowerText.find(part) != lowerText.npos; };
    if (isPage)
    {
        return has("getcontext(") && has("webgl");
    }
    // With no ending it is a README, or else a script. A shell's only builds or starts the program.
    const std::string_view firstLine = std::string_view(text).substr(0, text.find_first_of("\r\n"));
    isSource |=
        ending.empty() && firstLine.starts_with("#!") && !Matches(firstLine, "*sh */sh* *bash* */make*");
    // Qt's translations have TypeScript's ending, and a compiler's list of dependencies has D's.
    isSource &= !firstLine.starts_with("<?xml") && !(ending == "d" && firstLine.find(": ") != firstLine.npos);
    return (isSource && (has("opengl") || has("webgl"))) ||
           ((isSource || !ending.empty()) && NamesOpenGl(text, isSource));
}

} // namespace portcheck::source
