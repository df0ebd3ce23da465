#pragma once
#include "EarthProgramContext.h"
#include "ILook.h"

namespace earth
{

// The end of the port: one program, one mesh, one draw call.
class CClassicLook final : public ILook
{
public:
    CClassicLook(CShaderProgram program, const SEarthMaps& maps);

    void Draw(const SFrame& frame) override;

private:
    CEarthProgramContext m_context;
    CSphereMesh m_sphere;
};

} // namespace earth
