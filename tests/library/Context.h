#pragma once
#include <gmock/gmock.h>
#include <libchapter3/chapter3.h>

using namespace chapter3;
using testing::HasSubstr;
using testing::ThrowsMessage;

// Opens the window with no display, on the oldest version that the profile allows.
inline void ShowPinned(CWindow& window)
{
    setenv("SDL_VIDEODRIVER", "offscreen", 1);
    setenv("MESA_GL_VERSION_OVERRIDE", "3.2FC", 1);
    setenv("MESA_GLSL_VERSION_OVERRIDE", "150", 1);
    setenv("MESA_GLES_VERSION_OVERRIDE", "3.0", 1);
    window.Show("test", {64, 48});
}

// Collects what is logged while it lives.
struct SLogCapture
{
    SLogCapture()
    {
        SetLogSink([this](std::string_view message) { text.append(message).append("\n"); });
    }
    ~SLogCapture() { SetLogSink({}); }

    std::string text;
};

// Each test runs on 3.2 Core and on ES 3.0, and fails on any GL error or warning.
class OnContext : public testing::TestWithParam<ContextProfile>
{
protected:
    OnContext()
    {
        ShowPinned(m_window);
        m_vao.emplace(CArrayObject::do_bind_tag());
        m_log.text.clear();
    }

    void TearDown() override
    {
        CheckGlErrors();
        EXPECT_EQ(m_log.text, "");
    }

    // From the bound framebuffer, with y up.
    static glm::ivec3 ReadPixel(int x, int y)
    {
        glm::u8vec4 pixel(0);
        glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
        return pixel;
    }

    static GLuint GetBinding(GLenum query)
    {
        GLint name = 0;
        glGetIntegerv(query, &name);
        return GLuint(name);
    }

    static CImage MakeImage(glm::ivec2 size, PixelFormat format, const Bytes& bytes)
    {
        CImage image(size, format);
        std::ranges::copy(bytes, image.GetRow(0));
        return image;
    }

    SLogCapture m_log;
    CWindow m_window{GetParam(), ContextMode::Debug};
    std::optional<CArrayObject> m_vao;
};

INSTANTIATE_TEST_SUITE_P(, OnContext,
                         testing::Values(ContextProfile::RobustOpenGL_3_2, ContextProfile::OpenGLES_3_0),
                         [](const auto& test) { return test.index == 0 ? "Core" : "Es"; });
