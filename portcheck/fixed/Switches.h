#pragma once
#include "State.h"

#include <string>
#include <vector>

// The names of the switches and of their values.
namespace portcheck::fixed
{

std::vector<SSwitch> ListSwitches();

bool IsBoolean(SSwitch which);
std::string GetUniform(SSwitch which); // u_Light0
std::string GetOldCall(SSwitch which); // glEnable(GL_LIGHT0)

// A constant without its GL_, as in MODULATE; else the number.
std::string NameValue(int value);
bool IsConstant(int value);

// What is on, in the words of OpenGL: GL_LIGHT0, GL_TEXTURE_ENV_MODE[0]=GL_MODULATE. No two states read
// alike.
std::vector<std::string> Describe(const SState& state);

// Puts the index in the place of each #.
std::string FillIn(std::string pattern, int index);

} // namespace portcheck::fixed
