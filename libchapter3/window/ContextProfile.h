#pragma once
#include <string_view>

namespace chapter3
{

// "Robust" means core and forward-compatible: nothing removed or deprecated is there.
enum class ContextProfile
{
    Compatibility,
    RobustOpenGL_3_1,
    RobustOpenGL_3_2,
    RobustOpenGL_4_0,
    OpenGLES_3_0,
    RobustOpenGL_3_3, // last, so that the others keep their numbers
};

enum class ContextMode
{
    Normal,
    Debug,
};

// Such as "OpenGL 3.2 Core".
std::string_view GetProfileName(ContextProfile profile);

} // namespace chapter3
