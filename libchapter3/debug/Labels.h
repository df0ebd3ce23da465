#pragma once
#include <GL/glew.h>
#include <string_view>

// Names for debug messages and for tools such as RenderDoc. Without GL_KHR_debug they do nothing.
namespace chapter3
{

// glObjectLabel. The object must have been bound once. `kind` is GL_BUFFER, GL_TEXTURE and so on.
void LabelObject(GLenum kind, GLuint name, std::string_view label);

// glPushDebugGroup while it lives. Both of its ends call PollGlErrors.
class CDebugGroup
{
public:
    // The name must outlive the group.
    explicit CDebugGroup(const char* name);
    ~CDebugGroup();
    CDebugGroup(const CDebugGroup&) = delete;
    CDebugGroup& operator=(const CDebugGroup&) = delete;

    // Of the innermost group, or null.
    static const char* GetCurrentName();

private:
    const char* m_outerName;
};

} // namespace chapter3
