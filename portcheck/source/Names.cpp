#include "Names.h"

#include <algorithm>

namespace portcheck::source
{
namespace
{
bool IsSmall(char letter)
{
    return letter >= 'a' && letter <= 'z';
}
} // namespace

bool IsCapital(char letter)
{
    return letter >= 'A' && letter <= 'Z';
}

// GL_FLOAT_MAT2x3 has one small letter.
bool IsInCapitals(std::string_view word)
{
    return word.starts_with("GL_") || std::none_of(word.begin(), word.end(), IsSmall);
}

bool Matches(std::string_view word, std::string_view patterns)
{
    while (!patterns.empty() && !word.empty())
    {
        std::string_view text = patterns.substr(0, patterns.find(' '));
        patterns.remove_prefix(std::min(text.size() + 1, patterns.size()));
        const bool isOpenAtStart = text.starts_with('*');
        const bool isOpenAtEnd = text.ends_with('*');
        text = text.substr(isOpenAtStart, text.size() - isOpenAtStart - isOpenAtEnd);
        if (isOpenAtStart ? (isOpenAtEnd ? word.find(text) != word.npos : word.ends_with(text))
                          : (isOpenAtEnd ? word.starts_with(text) : word == text))
        {
            return true;
        }
    }
    return false;
}

bool IsFunctionName(std::string_view word)
{
    if (!word.starts_with("gl"))
    {
        return false;
    }
    const size_t prefix = word.starts_with("glut") ? 4 : word.starts_with("glu") ? 3 : 2;
    return word.size() > prefix && IsCapital(word[prefix]) && word.find('_') == word.npos;
}

std::string_view DropSuffix(std::string_view name)
{
    return name.substr(0, name.size() - (name.starts_with("gl") && Matches(name, "*ARB *EXT") ? 3 : 0));
}

std::string_view DropType(std::string_view name)
{
    for (const std::string_view type : {"ub", "us", "ui", "b", "s", "i", "f", "d"})
    {
        if (name.ends_with(type) && Matches(name.substr(0, name.size() - type.size()), "*Pointer *Pixels *D"))
        {
            return name.substr(0, name.size() - type.size());
        }
    }
    return name;
}

const chapter3::SAdvice* FindLackOfOverload(const std::string& name)
{
    for (const std::string& form :
         {name + "f", name + "fv", name + "2f", name + "3f", std::string(DropType(name))})
    {
        // Only what the fixed pipeline had: glUniform1 must not be taken for glUniform1d.
        if (const chapter3::SAdvice* advice = FindLack(Target::Core, form); advice && !advice->names.empty())
        {
            return advice;
        }
    }
    return nullptr;
}

std::string SpellAsConstant(std::string_view member)
{
    std::string constant = "GL";
    for (size_t i = 0; i < member.size(); ++i)
    {
        const char next = i + 1 < member.size() ? member[i + 1] : ' ';
        const bool isDimension = member[i] >= '1' && member[i] <= '3' && next == 'D';
        const bool startsWord =
            i == 0 || isDimension || (IsCapital(member[i]) && (IsSmall(member[i - 1]) || IsSmall(next)));
        constant += startsWord ? "_" : "";
        constant += IsSmall(member[i]) ? static_cast<char>(member[i] - 'a' + 'A') : member[i];
    }
    return constant;
}

std::string SpellAsFunction(std::string_view member)
{
    std::string function = "gl";
    for (size_t i = 0; i < member.size(); ++i)
    {
        const bool isDimension =
            member[i] == 'd' && i > 1 && Matches(member.substr(0, i - 1), "*image_ *storage_");
        if (member[i] != '_')
        {
            const bool isRaised = (i == 0 || member[i - 1] == '_' || isDimension) && IsSmall(member[i]);
            function += isRaised ? static_cast<char>(member[i] - 'a' + 'A') : member[i];
        }
    }
    return function;
}

bool IsNameOfLoader(std::string_view path)
{
    const std::string_view name = path.substr(path.rfind('/') + 1);
    return IsAmong(name.substr(0, name.rfind('.')),
                   "gl gl3 gl3w glad glad_gl glcorearb glee GLee glew glewinfo glext glu glut freeglut_std "
                   "freeglut_ext gl_generated SDL_opengl SDL_opengl_glext");
}

} // namespace portcheck::source
