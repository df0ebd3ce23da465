#include "DebugMessage.h"

namespace chapter3
{
namespace
{
const char* GetDebugWord(GLenum value)
{
    // clang-format off
    switch (value)
    {
    case GL_DEBUG_SOURCE_API:               return "api";
    case GL_DEBUG_SOURCE_WINDOW_SYSTEM:     return "window-system";
    case GL_DEBUG_SOURCE_SHADER_COMPILER:   return "shader-compiler";
    case GL_DEBUG_SOURCE_THIRD_PARTY:       return "third-party";
    case GL_DEBUG_SOURCE_APPLICATION:       return "application";
    case GL_DEBUG_TYPE_ERROR:               return "error";
    case GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR: return "deprecated";
    case GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR:  return "undefined";
    case GL_DEBUG_TYPE_PORTABILITY:         return "portability";
    case GL_DEBUG_TYPE_PERFORMANCE:         return "performance";
    case GL_DEBUG_TYPE_MARKER:              return "marker";
    case GL_DEBUG_TYPE_PUSH_GROUP:          return "push-group";
    case GL_DEBUG_TYPE_POP_GROUP:           return "pop-group";
    case GL_DEBUG_SEVERITY_HIGH:            return "high";
    case GL_DEBUG_SEVERITY_MEDIUM:          return "medium";
    case GL_DEBUG_SEVERITY_LOW:             return "low";
    case GL_DEBUG_SEVERITY_NOTIFICATION:    return "notification";
    default:                                return "other";
    }
    // clang-format on
}
} // namespace

std::string FormatDebugMessage(const SDebugMessage& message)
{
    const std::string_view text = message.text.substr(0, message.text.find_last_not_of(" \n") + 1);
    return std::string("GL [source ") + GetDebugWord(message.source) + ", type " +
           GetDebugWord(message.type) + ", severity " + GetDebugWord(message.severity) + ", id " +
           std::to_string(message.id) + "]: " + std::string(text);
}

std::string GetErrorName(GLenum error)
{
    // clang-format off
    switch (error)
    {
    case GL_INVALID_ENUM:                  return "GL_INVALID_ENUM";
    case GL_INVALID_VALUE:                 return "GL_INVALID_VALUE";
    case GL_INVALID_OPERATION:             return "GL_INVALID_OPERATION";
    case GL_INVALID_FRAMEBUFFER_OPERATION: return "GL_INVALID_FRAMEBUFFER_OPERATION";
    case GL_STACK_OVERFLOW:                return "GL_STACK_OVERFLOW";
    case GL_STACK_UNDERFLOW:               return "GL_STACK_UNDERFLOW";
    case GL_OUT_OF_MEMORY:                 return "GL_OUT_OF_MEMORY";
    case GL_CONTEXT_LOST:                  return "GL_CONTEXT_LOST";
    default:                               return "error " + std::to_string(error);
    }
    // clang-format on
}

} // namespace chapter3
