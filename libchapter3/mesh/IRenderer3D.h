#pragma once
#include <cstddef>

namespace chapter3
{

// [listing renderer-interface]
// Joins a mesh, which knows where its data lies, to a program, which knows where the data goes.
// Offsets and strides are bytes in the bound attribute buffer.
class IRenderer3D
{
public:
    virtual ~IRenderer3D() = default;

    virtual void SetPosition3DOffset(size_t offset, size_t stride) = 0;
    virtual void SetNormalOffset(size_t offset, size_t stride) = 0;
    virtual void SetTexCoord2DOffset(size_t offset, size_t stride) = 0;
};
// [end]

} // namespace chapter3
