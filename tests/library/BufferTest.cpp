#include "Context.h"

namespace
{
std::vector<std::byte> ToBytes(std::string_view text)
{
    const auto bytes = std::as_bytes(std::span(text));
    return {bytes.begin(), bytes.end()};
}
} // namespace

TEST_P(OnContext, BuffersOfEveryTypeAndUsageKeepTheirBytes)
{
    using enum BufferUsage;
    for (const BufferType type :
         {BufferType::Attributes, BufferType::Indices, BufferType::Uniforms, BufferType::PixelPack})
    {
        for (const BufferUsage usage : {StaticDraw, StaticRead, StaticCopy, DynamicDraw, DynamicRead,
                                        DynamicCopy, StreamDraw, StreamRead, StreamCopy})
        {
            CBufferObject buffer(type, usage);
            buffer.Copy(ToBytes("abcdefgh"));
            GLint driversUsage = 0;
            glGetBufferParameteriv(GLenum(type), GL_BUFFER_USAGE, &driversUsage);
            EXPECT_EQ(GLenum(driversUsage), GLenum(usage));
            buffer.Write(2, ToBytes("XY"));
            CBufferMapping(buffer, BufferAccess::ReadWrite, 6, 2).GetBytes()[1] = std::byte('!');
            EXPECT_EQ(buffer.Read(1, 7), ToBytes("bXYefg!"));
        }
    }
}

TEST_P(OnContext, BufferRangesAreChecked)
{
    CBufferObject buffer(BufferType::Attributes);
    buffer.Copy(ToBytes("abcd"));
    EXPECT_THROW(buffer.Write(3, ToBytes("xy")), std::out_of_range);
    EXPECT_THROW(buffer.Read(5, 0), std::out_of_range);
    EXPECT_THROW(buffer.Read(2, SIZE_MAX), std::out_of_range);
    EXPECT_TRUE(buffer.Read(4, 0).empty());
    EXPECT_EQ(buffer.Read(0, 4), ToBytes("abcd"));
}

TEST_P(OnContext, EditingOneIndexBufferLeavesTheVaosOwnAlone)
{
    CBufferObject edited(BufferType::Indices);
    CBufferObject bound(BufferType::Indices);
    edited.Copy(ToBytes("ab"));
    bound.Copy(ToBytes("12345"));
    edited.Write(0, ToBytes("x"));
    EXPECT_EQ(edited.GetBufferSize(), 2);
    EXPECT_EQ(edited.Read(0, 2), ToBytes("xb"));
    EXPECT_EQ(GetBinding(GL_ELEMENT_ARRAY_BUFFER_BINDING), bound.GetName());

    const CArrayObject other{CArrayObject::do_bind_tag()};
    EXPECT_EQ(GetBinding(GL_ELEMENT_ARRAY_BUFFER_BINDING), 0);
    m_vao->Bind();
    EXPECT_EQ(GetBinding(GL_ELEMENT_ARRAY_BUFFER_BINDING), bound.GetName());
    bound.Unbind();
    EXPECT_EQ(GetBinding(GL_ELEMENT_ARRAY_BUFFER_BINDING), 0);
}
