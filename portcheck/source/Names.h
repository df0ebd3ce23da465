#pragma once
#include "Language.h"
#include "portcheck/model/Target.h"

#include <string>

// How OpenGL's names are spelled in source, beyond the registry's own spelling.
namespace portcheck::source
{

// Whether it has the shape of a function of OpenGL, GLU or GLUT.
bool IsFunctionName(std::string_view word);

// FindLack, which also knows GLU, GLUT, OpenGL ES 1, and the overloads of bindings, such as glVertex.
const chapter3::SAdvice* FindLackOfFunction(Target target, Language language, std::string_view name);

// Whether C# has "using static OpenTK.Graphics.OpenGL.GL;", after which it calls Begin for glBegin.
bool ImportsMembersOfGl(std::string_view text);

// The constant for which a member of a C# binding's enum stands, as GL_TEXTURE_2D for EnableCap.Texture2D.
// Empty if the type is no such enum.
std::string SpellAsConstant(std::string_view type, std::string_view member);

// Whether a well-known loader, or OpenGL itself, has a file of this name.
bool IsNameOfLoader(std::string_view path);

} // namespace portcheck::source
