#pragma once
#include "EarthProgramContext.h"
#include "ILook.h"

namespace earth
{

// One program, one mesh, one draw call. This C++ is the same from step 3 of the port to its end at step 5.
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
