#pragma once
#include <GL/glew.h>
#include <string>
#include <string_view>

namespace chapter3
{

// The ARB and KHR extensions use the same numbers for these.
struct SDebugMessage
{
    GLenum source;
    GLenum type;
    GLuint id;
    GLenum severity;
    std::string_view text;
};

// "GL [source api, type error, severity high, id 1]: text"
std::string FormatDebugMessage(const SDebugMessage& message);

// Of a value from glGetError.
std::string GetErrorName(GLenum error);

} // namespace chapter3
