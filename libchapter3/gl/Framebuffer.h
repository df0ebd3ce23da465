#pragma once
#include "Texture2D.h"

#include <climits>

namespace chapter3
{

// A place to draw other than the window. It has colour only. A constructor leaves it bound.
class CFramebuffer
{
public:
    // Draws into a renderbuffer of its own. GetSamples tells how many samples the driver gave.
    // Throws, naming the limit, if the size is too large.
    explicit CFramebuffer(glm::ivec2 size, int samples = 0);
    // Draws into level 0 of the texture, which must outlive it.
    explicit CFramebuffer(const CTexture2D& target);

    // glBindFramebuffer and glViewport.
    void Bind() const;
    static void BindWindow();

    // glBlitFramebuffer: averages the samples into a target of the same size, and binds that.
    void ResolveTo(const CFramebuffer& target) const;

    glm::ivec2 GetSize() const { return m_size; }
    int GetSamples() const { return m_samples; }

    // Throws, naming the limit, if a side is longer than the driver can draw or than `otherLimit`.
    static void RequireSize(glm::ivec2 size, int otherLimit = INT_MAX);

private:
    FramebufferHandle m_handle;
    RenderbufferHandle m_colour;
    glm::ivec2 m_size;
    int m_samples = 0;
};

} // namespace chapter3
