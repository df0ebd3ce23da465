#pragma once
#include <lesson_17/EarthProgramContext.h>
#include <lesson_17/ILook.h>
#include <lesson_17/assets/ShaderFolder.h>

namespace earth
{

// Steps 0 to 4 of the port. Each concern is met in its legacy form until its step comes, and by the
// product's own classes from then on. Step 5 is CClassicLook.
class CStepLook final : public ILook
{
public:
    CStepLook(int step, CShaderFolder& shaders, std::vector<std::string> defines, const SEarthMaps& maps);

    void Draw(const SFrame& frame) override;

private:
    const SMeshDataP3NT2& GetClientSphere(int slices);

    int m_step;
    // It sets whichever uniforms the step's shaders declare: at step 0, only the maps.
    CEarthProgramContext m_context;
    CSphereMesh m_sphere;
    SMeshDataP3NT2 m_clientSphere;
    int m_clientSlices = 0;
};

} // namespace earth
