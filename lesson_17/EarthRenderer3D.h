#pragma once
#include "EarthProgramContext.h"

#include <libchapter3/mesh/IRenderer3D.h>

namespace earth
{

// Lives for one draw. It uses Earth's program, and keeps its attributes enabled until it goes.
class CEarthRenderer3D final : public IRenderer3D
{
public:
    explicit CEarthRenderer3D(const CEarthProgramContext& context);
    ~CEarthRenderer3D() override;
    CEarthRenderer3D(const CEarthRenderer3D&) = delete;
    CEarthRenderer3D& operator=(const CEarthRenderer3D&) = delete;

    void SetPosition3DOffset(size_t offset, size_t stride) override;
    void SetNormalOffset(size_t offset, size_t stride) override;
    void SetTexCoord2DOffset(size_t offset, size_t stride) override;

private:
    const CEarthProgramContext& m_context;
};

} // namespace earth
