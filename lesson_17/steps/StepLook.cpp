#include "StepLook.h"

#include "Legacy.h"

#include <lesson_17/EarthRenderer3D.h>
#include <libchapter3/debug/Labels.h>

namespace earth
{
namespace
{
// A legacy program has no VAO, so the client's is put aside while this lives.
class CWithoutVao
{
public:
    CWithoutVao()
    {
        glGetIntegerv(GL_VERTEX_ARRAY_BINDING, &m_previous);
        glBindVertexArray(0);
    }
    ~CWithoutVao() { glBindVertexArray(GLuint(m_previous)); }
    CWithoutVao(const CWithoutVao&) = delete;
    CWithoutVao& operator=(const CWithoutVao&) = delete;

private:
    GLint m_previous = 0;
};

CShaderProgram MakeStepProgram(int step, CShaderFolder& shaders, std::vector<std::string> defines)
{
    defines.push_back("STEP " + std::to_string(step));
    return shaders.MakeProgram("steps/legacy", std::move(defines));
}
} // namespace

CStepLook::CStepLook(int step, CShaderFolder& shaders, std::vector<std::string> defines,
                     const SEarthMaps& maps)
    : m_step(step)
    , m_context(MakeStepProgram(step, shaders, std::move(defines)), maps)
{
}

void CStepLook::Draw(const SFrame& frame)
{
    const CDebugGroup pass("Earth");
    const SSphereShape shape = GetShape(frame);
    m_context.SetFrame(frame, shape);

    std::optional<CWithoutVao> noVao;
    if (m_step < 4)
    {
        noVao.emplace();
    }
    if (m_step < 1)
    {
        LoadLegacyMatrices(frame);
    }
    if (m_step < 2)
    {
        // Step 0 has view and model on the matrix stack; step 1 leaves the identity there.
        const glm::vec4 toSun(frame.toSunInWorld, 0);
        SetLegacyLight(m_step < 1 ? glm::inverse(frame.model) * toSun : frame.view * toSun);
    }
    if (m_step < 3)
    {
        m_context.Use();
        DrawClientArrays(GetClientSphere(shape.slices));
    }
    else
    {
        CEarthRenderer3D renderer(m_context);
        m_sphere.GetMesh(shape.slices).Draw(renderer);
    }
}

const SMeshDataP3NT2& CStepLook::GetClientSphere(int slices)
{
    if (slices != m_clientSlices)
    {
        m_clientSphere = MakeSphere(slices, slices / 2);
        m_clientSlices = slices;
    }
    return m_clientSphere;
}

} // namespace earth
