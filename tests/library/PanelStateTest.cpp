#include "Context.h"

#include <SDL_hints.h>
#include <lesson_17/ui/Panel.h>

namespace
{
std::vector<GLint> ReadGlState()
{
    std::vector<GLint> state;
    for (const GLenum name :
         {GL_CURRENT_PROGRAM, GL_VERTEX_ARRAY_BINDING, GL_ARRAY_BUFFER_BINDING,
          GL_ELEMENT_ARRAY_BUFFER_BINDING, GL_ACTIVE_TEXTURE, GL_TEXTURE_BINDING_2D, GL_UNPACK_ALIGNMENT,
          GL_BLEND, GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA, GL_CULL_FACE,
          GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_SCISSOR_BOX, GL_VIEWPORT, GL_DRAW_FRAMEBUFFER_BINDING})
    {
        std::array<GLint, 4> values{};
        glGetIntegerv(name, values.data());
        state.insert(state.end(), values.begin(), values.end());
    }
    for (GLuint attribute = 0; attribute < 3; ++attribute)
    {
        glGetVertexAttribiv(attribute, GL_VERTEX_ATTRIB_ARRAY_ENABLED, &state.emplace_back());
    }
    return state;
}
} // namespace

TEST_P(OnContext, ThePanelDrawsAndLeavesTheStateAsItWas)
{
    const CFramebuffer target({64, 48});
    glClear(GL_COLOR_BUFFER_BIT);
    const CBufferObject vertices(BufferType::Attributes);
    const CBufferObject indices(BufferType::Indices);
    vertices.Bind();
    indices.Bind();
    const CTexture2D first;
    glActiveTexture(GL_TEXTURE2);
    const CTexture2D third;
    glEnable(GL_CULL_FACE);
    glEnableVertexAttribArray(1);
    glBlendFunc(GL_ZERO, GL_SRC_COLOR);
    const std::vector<GLint> before = ReadGlState();

    earth::SView view;
    const std::unique_ptr<earth::IPanel> panel = earth::MakePanel();
    ASSERT_NE(panel, nullptr);
    for (int frame = 0; frame < 3; ++frame)
    {
        panel->Draw(target.GetSize(), {view, "context", "100%s", 0});
    }
    EXPECT_EQ(ReadGlState(), before);
    // Or a drag of Earth would end at the window's edge.
    EXPECT_TRUE(SDL_GetHintBoolean("SDL_MOUSE_AUTO_CAPTURE", SDL_TRUE));
    glActiveTexture(GL_TEXTURE0);
    EXPECT_EQ(GetBinding(GL_TEXTURE_BINDING_2D), first.GetName());
    EXPECT_GT(ReadPixel(30, 24).b, 20);
    EXPECT_EQ(ReadPixel(2, 24).b, 0);
}
