#pragma once
#include "GfxObject.h"

#include <cstddef>
#include <span>
#include <vector>

namespace chapter3
{

enum class BufferType : GLenum
{
    Attributes = GL_ARRAY_BUFFER,
    Indices = GL_ELEMENT_ARRAY_BUFFER,
    Uniforms = GL_UNIFORM_BUFFER,
    PixelPack = GL_PIXEL_PACK_BUFFER,
};

// Static, Dynamic, Stream: written once, often, or once for each use.
// Draw, Read, Copy: the data goes from us to GL, from GL to us, or from GL to GL.
enum class BufferUsage : GLenum
{
    StaticDraw = GL_STATIC_DRAW,
    StaticRead = GL_STATIC_READ,
    StaticCopy = GL_STATIC_COPY,
    DynamicDraw = GL_DYNAMIC_DRAW,
    DynamicRead = GL_DYNAMIC_READ,
    DynamicCopy = GL_DYNAMIC_COPY,
    StreamDraw = GL_STREAM_DRAW,
    StreamRead = GL_STREAM_READ,
    StreamCopy = GL_STREAM_COPY,
};

enum class BufferAccess : GLbitfield
{
    Read = GL_MAP_READ_BIT,
    Write = GL_MAP_WRITE_BIT,
    ReadWrite = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT,
};

// Memory that the driver owns. Sizes and offsets are in bytes. A range that does not lie within the
// buffer throws std::out_of_range.
class CBufferObject
{
public:
    explicit CBufferObject(BufferType type, BufferUsage usage = BufferUsage::StaticDraw);

    // glBindBuffer. The binding of an index buffer is stored in the current VAO.
    void Bind() const;
    void Unbind() const;

    // glBufferData: replaces the storage and leaves the buffer bound. Null data only reserves it.
    void Copy(const void* data, size_t size);
    template <class T>
    void Copy(const std::vector<T>& items)
    {
        Copy(items.data(), items.size() * sizeof(T));
    }

    // None of the following changes a binding.
    size_t GetBufferSize() const { return m_size; }
    void Write(size_t offset, std::span<const std::byte> bytes); // glBufferSubData
    std::vector<std::byte> Read(size_t offset, size_t size) const;
    void SetLabel(std::string_view label) const;

    BufferType GetType() const { return m_type; }
    GLuint GetName() const { return m_handle.Get(); }

private:
    BufferHandle m_handle;
    BufferType m_type;
    BufferUsage m_usage;
    size_t m_size = 0;
};

// glMapBufferRange while it lives. Nothing else may use the buffer meanwhile.
class CBufferMapping
{
public:
    CBufferMapping(const CBufferObject& buffer, BufferAccess access, size_t offset, size_t size);
    CBufferMapping(const CBufferObject& buffer, BufferAccess access);
    ~CBufferMapping();
    CBufferMapping(const CBufferMapping&) = delete;
    CBufferMapping& operator=(const CBufferMapping&) = delete;

    std::span<std::byte> GetBytes() const { return m_bytes; }

private:
    const CBufferObject& m_buffer;
    std::span<std::byte> m_bytes;
};

} // namespace chapter3
