#include "ImGuiRenderer.h"

#include <algorithm>
#include <lesson_17/assets/EmbeddedFiles.h>
#include <libchapter3/debug/Labels.h>
#include <span>

namespace earth
{
namespace
{
SShaderFile GetPanelShader(const std::string& name)
{
    return {name, std::string(FindEmbeddedFile(name))};
}

std::span<ImDrawList* const> GetLists(const ImDrawData& data)
{
#if IMGUI_VERSION_NUM < 18980
    return {data.CmdLists, size_t(data.CmdListsCount)};
#else
    return {data.CmdLists.Data, size_t(data.CmdLists.Size)}; // from 1.92.9 on, CmdListsCount may stay 0
#endif
}
} // namespace

CImGuiRenderer::CImGuiRenderer(ImFontAtlas& fonts)
    : m_program(GetPanelShader("lesson_17/ui/panel.vert"), GetPanelShader("lesson_17/ui/panel.frag"))
{
    if (GetDriverInfo().HasVertexArrays())
    {
        m_vao.emplace();
    }
    unsigned char* coverage = nullptr;
    glm::ivec2 size(0);
    fonts.GetTexDataAsAlpha8(&coverage, &size.x, &size.y);
    CImage image(size, PixelFormat::Grey);
    std::copy_n(coverage, size_t(size.x) * size_t(size.y), image.GetRow(0));
    m_glyphs.Upload(image);
    m_glyphs.SetLabel("glyphs");
    // Glyphs lie on whole pixels, so there is nothing to filter.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

void CImGuiRenderer::Draw(const ImDrawData& data, glm::ivec2 size)
{
    const CDebugGroup pass("panel");
    const glm::vec2 windowSize(data.DisplaySize.x, data.DisplaySize.y);
    if (m_vao)
    {
        m_vao->Bind();
    }
    m_program.Use();
    m_windowSize.Set(windowSize);
    m_glyphs.Bind(0);
    glDisable(GL_CULL_FACE);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);

    const auto attributes = {m_position, m_texCoord, CVertexAttribute(m_colour)};
    for (const CVertexAttribute& attribute : attributes)
    {
        attribute.EnablePointer();
    }
    for (const ImDrawList* list : GetLists(data))
    {
        DrawList(*list, glm::vec2(size) / windowSize, size.y);
    }
    for (const CVertexAttribute& attribute : attributes)
    {
        attribute.DisablePointer();
    }
}

void CImGuiRenderer::DrawList(const ImDrawList& list, glm::vec2 pixelsPerUnit, int height)
{
    m_vertices.Copy(list.VtxBuffer.Data, size_t(list.VtxBuffer.size_in_bytes()));
    m_indices.Copy(list.IdxBuffer.Data, size_t(list.IdxBuffer.size_in_bytes()));
    for (const ImDrawCmd& command : list.CmdBuffer)
    {
        // Indices have 16 bits, so a long list starts anew every so often.
        const size_t start = command.VtxOffset * sizeof(ImDrawVert);
        m_position.SetVec2Offset(start + offsetof(ImDrawVert, pos), sizeof(ImDrawVert));
        m_texCoord.SetVec2Offset(start + offsetof(ImDrawVert, uv), sizeof(ImDrawVert));
        glVertexAttribPointer(GLuint(m_colour), 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(ImDrawVert),
                              reinterpret_cast<const void*>(start + offsetof(ImDrawVert, col)));

        const glm::ivec2 topLeft(glm::vec2(command.ClipRect.x, command.ClipRect.y) * pixelsPerUnit);
        const glm::ivec2 end(glm::vec2(command.ClipRect.z, command.ClipRect.w) * pixelsPerUnit);
        if (end.x > topLeft.x && end.y > topLeft.y)
        {
            glScissor(topLeft.x, height - end.y, end.x - topLeft.x, end.y - topLeft.y);
            glDrawElements(GL_TRIANGLES, GLsizei(command.ElemCount),
                           sizeof(ImDrawIdx) == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
                           reinterpret_cast<const void*>(command.IdxOffset * sizeof(ImDrawIdx)));
        }
    }
}

} // namespace earth
