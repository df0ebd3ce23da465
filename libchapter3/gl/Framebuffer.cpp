#include "Framebuffer.h"

#include <algorithm>
#include <array>
#include <libchapter3/debug/GlErrors.h>
#include <libchapter3/debug/Labels.h>

namespace chapter3
{
namespace
{
void RequireComplete(glm::ivec2 size)
{
    CheckGlErrors();
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
    {
        throw std::runtime_error("the driver cannot make a framebuffer of " + DescribeSize(size) +
                                 "; try a smaller size or fewer samples");
    }
}
} // namespace

CFramebuffer::CFramebuffer(glm::ivec2 size, int samples)
    : m_handle(GenerateName(glGenFramebuffers))
    , m_colour(GenerateName(glGenRenderbuffers))
    , m_size(size)
{
    RequireSize(size);
    GLint maxSamples = 0;
    glGetIntegerv(GL_MAX_SAMPLES, &maxSamples);
    glBindRenderbuffer(GL_RENDERBUFFER, m_colour.Get());
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, std::min(samples, maxSamples), GL_RGBA8, size.x,
                                     size.y);
    glGetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES, &m_samples);
    Bind();
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, m_colour.Get());
    LabelObject(GL_RENDERBUFFER, m_colour.Get(), "offscreen colour");
    LabelObject(GL_FRAMEBUFFER, m_handle.Get(), "offscreen picture");
    RequireComplete(size);
}

CFramebuffer::CFramebuffer(const CTexture2D& target)
    : m_handle(GenerateName(glGenFramebuffers))
    , m_size(target.GetSize())
{
    Bind();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, target.GetName(), 0);
    LabelObject(GL_FRAMEBUFFER, m_handle.Get(), "texture target");
    RequireComplete(m_size);
}

void CFramebuffer::Bind() const
{
    glBindFramebuffer(GL_FRAMEBUFFER, m_handle.Get());
    glViewport(0, 0, m_size.x, m_size.y);
}

void CFramebuffer::BindWindow()
{
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

void CFramebuffer::ResolveTo(const CFramebuffer& target) const
{
    glBindFramebuffer(GL_READ_FRAMEBUFFER, m_handle.Get());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target.m_handle.Get());
    glBlitFramebuffer(0, 0, m_size.x, m_size.y, 0, 0, m_size.x, m_size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    target.Bind();
}

void CFramebuffer::RequireSize(glm::ivec2 size, int otherLimit)
{
    GLint storage = 0;
    std::array<GLint, 2> viewport{};
    glGetIntegerv(GL_MAX_RENDERBUFFER_SIZE, &storage);
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport.data());
    if (const int limit = std::min({storage, viewport[0], viewport[1], otherLimit});
        size.x > limit || size.y > limit)
    {
        throw std::runtime_error("a picture of " + DescribeSize(size) + " exceeds this driver's limit of " +
                                 DescribeSize(glm::ivec2(limit)));
    }
}

} // namespace chapter3
