#pragma once
#include "Language.h"
#include "portcheck/model/Target.h"

#include <string>

// How OpenGL's names are spelled in source, beyond the registry's own spelling.
namespace portcheck::source
{

bool IsCapital(char letter);
bool IsInCapitals(std::string_view word);

// As IsAmong, but a pattern may begin or end with a *.
bool Matches(std::string_view word, std::string_view patterns);

// Whether it has the shape of a function of OpenGL, GLU or GLUT.
bool IsFunctionName(std::string_view word);

// A function's name without its ARB or EXT. A pointer may have been loaded under either.
std::string_view DropSuffix(std::string_view name);

// The same without the type that PyOpenGL adds, as in glVertexPointerf and glTexImage2Dub.
std::string_view DropType(std::string_view name);

// The advice for a binding's name of several removed functions, such as glVertex.
const chapter3::SAdvice* FindLackOfOverload(const std::string& name);

// GL_TEXTURE_2D for Texture2D.
std::string SpellAsConstant(std::string_view member);

// glTexImage2D for tex_image_2d or texImage2D.
std::string SpellAsFunction(std::string_view member);

// Whether a well-known loader, or OpenGL itself, has a file of this name.
bool IsNameOfLoader(std::string_view path);

} // namespace portcheck::source
