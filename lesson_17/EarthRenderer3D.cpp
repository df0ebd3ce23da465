#include "EarthRenderer3D.h"

namespace earth
{

// [listing earth-renderer]
CEarthRenderer3D::CEarthRenderer3D(const CEarthProgramContext& context)
    : m_context(context)
{
    m_context.Use();
    m_context.GetPositionAttr().EnablePointer();
    m_context.GetNormalAttr().EnablePointer();
    m_context.GetTexCoordAttr().EnablePointer();
}

void CEarthRenderer3D::SetPosition3DOffset(size_t offset, size_t stride)
{
    m_context.GetPositionAttr().SetVec3Offset(offset, stride);
}
// [end]

void CEarthRenderer3D::SetNormalOffset(size_t offset, size_t stride)
{
    m_context.GetNormalAttr().SetVec3Offset(offset, stride);
}

void CEarthRenderer3D::SetTexCoord2DOffset(size_t offset, size_t stride)
{
    m_context.GetTexCoordAttr().SetVec2Offset(offset, stride);
}

// An attribute left enabled would make the next draw read a buffer that is not its own.
CEarthRenderer3D::~CEarthRenderer3D()
{
    m_context.GetPositionAttr().DisablePointer();
    m_context.GetNormalAttr().DisablePointer();
    m_context.GetTexCoordAttr().DisablePointer();
}

} // namespace earth
