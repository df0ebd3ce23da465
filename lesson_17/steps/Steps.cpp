// One frame each of steps 0 to 2. From step 3 on the frame is that of CClassicLook.
#include "Legacy.h"
#include "LegacyLooks.h"

#include <lesson_17/EarthProgramContext.h>
#include <libchapter3/debug/Labels.h>

namespace earth
{
namespace
{
using Context = CEarthProgramContext;
using Mesh = SMeshDataP3NT2;

// [listing step-0]
void DrawStep0(const SFrame& frame, const Context& context, const Mesh& sphere)
{
    context.UseProgramAndMaps();
    LoadLegacyMatrices(frame);
    // The matrix stack holds view and model, so the light is given in Earth's own space.
    SetLegacyLight(glm::inverse(frame.model) * glm::vec4(frame.toSunInWorld, 0));
    DrawClientArrays(sphere);
}
// [end]

// [listing step-1]
void DrawStep1(const SFrame& frame, const Context& context, const Mesh& sphere)
{
    context.UseProgramAndMaps();
    context.UploadMatrices();
    // The matrix stack holds the identity now, so the light is given in view space.
    SetLegacyLight(frame.view * glm::vec4(frame.toSunInWorld, 0));
    DrawClientArrays(sphere);
}
// [end]

// [listing step-2]
void DrawStep2(const SFrame& /*frame*/, const Context& context, const Mesh& sphere)
{
    context.UseProgramAndMaps();
    context.UploadMatrices();
    context.UploadLight();
    DrawClientArrays(sphere);
}
// [end]

// Keeps the program, and the sphere in our own memory, for one of the functions above.
class CEarlyLook final : public ILook
{
public:
    CEarlyLook(decltype(&DrawStep0) drawStep, SStepInputs&& inputs)
        : m_drawStep(drawStep)
        , m_context(std::move(inputs.program).value(), inputs.maps)
    {
    }

    void Draw(const SFrame& frame) override
    {
        const CDebugGroup pass("Earth");
        const SSphereShape shape = GetShape(frame);
        if (shape.slices != m_slices)
        {
            m_sphere = MakeSphere(shape.slices, shape.slices / 2);
            m_slices = shape.slices;
        }
        m_context.SetFrame(frame, shape);
        m_drawStep(frame, m_context, m_sphere);
    }

private:
    decltype(&DrawStep0) m_drawStep;
    CEarthProgramContext m_context;
    SMeshDataP3NT2 m_sphere;
    int m_slices = 0;
};
} // namespace

std::unique_ptr<ILook> MakeStep0Look(SStepInputs&& inputs)
{
    return std::make_unique<CEarlyLook>(DrawStep0, std::move(inputs));
}

std::unique_ptr<ILook> MakeStep1Look(SStepInputs&& inputs)
{
    return std::make_unique<CEarlyLook>(DrawStep1, std::move(inputs));
}

std::unique_ptr<ILook> MakeStep2Look(SStepInputs&& inputs)
{
    return std::make_unique<CEarlyLook>(DrawStep2, std::move(inputs));
}

} // namespace earth
