#include "StepTable.h"

#include "LegacyLooks.h"
#include "ModernLook.h"

#include <lesson_17/ClassicLook.h>

namespace earth
{
namespace
{
using Passages = std::vector<SPassage>;

template <class Look>
std::unique_ptr<ILook> MakeWithProgram(SStepInputs&& inputs)
{
    return std::make_unique<Look>(std::move(inputs.program).value(), inputs.maps);
}

Passages Join(std::initializer_list<Passages> parts)
{
    Passages all;
    for (const Passages& part : parts)
    {
        all.insert(all.end(), part.begin(), part.end());
    }
    return all;
}

std::vector<SStep> ListSteps()
{
    const auto inFixed = [](const char* name) { return SPassage{"lesson_17/steps/FixedLook.cpp", name}; };
    const auto inSteps = [](const char* name) { return SPassage{"lesson_17/steps/Steps.cpp", name}; };
    const auto inModern = [](const char* name) { return SPassage{"lesson_17/steps/ModernLook.cpp", name}; };
    const Passages matrixStack = {{"lesson_17/steps/LegacyMatrices.cpp", "legacy-matrices"}};
    const Passages legacyLight = {{"lesson_17/steps/LegacyLight.cpp", "legacy-light"}};
    const Passages clientArrays = {{"lesson_17/steps/LegacyArrays.cpp", "legacy-arrays"}};
    const Passages classicFrame = {{"lesson_17/ClassicLook.cpp", "classic-draw"}};
    const Passages matrices = {{"lesson_17/EarthProgramContext.cpp", "modern-matrices"},
                               {"libchapter3/shader/ProgramUniform.cpp", "uniform-matrices"}};
    const Passages light = {{"lesson_17/EarthProgramContext.cpp", "modern-light"},
                            {"libchapter3/shader/ProgramUniform.cpp", "uniform-vector"}};
    const Passages buffers = {{"libchapter3/gl/BufferObject.cpp", "buffer-copy"}};
    const Passages mesh = {{"libchapter3/mesh/MeshP3NT2.cpp", "mesh-draw"},
                           {"lesson_17/EarthRenderer3D.cpp", "earth-renderer"},
                           {"libchapter3/shader/VertexAttribute.cpp", "attribute-enable"},
                           {"libchapter3/shader/VertexAttribute.cpp", "attribute-offset"}};
    const Passages vao = {{"lesson_17/WindowClient.cpp", "default-vao"},
                          {"libchapter3/gl/ArrayObject.cpp", "array-object"}};
    const Passages modern = {inModern("step-6"),
                             inModern("mesh-with-vao"),
                             inModern("frame-block"),
                             {"libchapter3/shader/ShaderProgram.cpp", "bind-block"},
                             {"libchapter3/shader/ShaderProgram.cpp", "bind-locations"}};

    constexpr ContextProfile COMPATIBILITY = ContextProfile::Compatibility;
    constexpr ContextProfile CORE = ContextProfile::RobustOpenGL_3_2;
    // clang-format off
    return {
        {"fixed", "No shaders: glBegin in a display list, GL_LIGHTING, texture environments and blending",
         COMPATIBILITY, false, "", {}, MakeFixedLook,
         Join({{inFixed("step-fixed"), inFixed("fixed-sphere"), inFixed("fixed-light"), inFixed("fixed-layer"),
                inFixed("fixed-glint")}, matrixStack})},
        {"0", "The legacy renderer: matrix stack, glLight and glMaterial, GLSL 1.20, client-side arrays",
         COMPATIBILITY, false, "steps/0", {}, MakeStep0Look,
         Join({{inSteps("step-0")}, matrixStack, legacyLight, clientArrays})},
        {"1", "Matrices become uniforms, the normal matrix included",
         COMPATIBILITY, false, "steps/1", {}, MakeStep1Look,
         Join({{inSteps("step-1")}, matrices, legacyLight, clientArrays})},
        {"2", "Light and material become the light0 uniform",
         COMPATIBILITY, false, "steps/2", {}, MakeStep2Look,
         Join({{inSteps("step-2")}, matrices, light, clientArrays})},
        {"3", "Vertices move to buffer objects and generic attributes",
         COMPATIBILITY, false, "steps/3", {}, MakeWithProgram<CClassicLook>,
         Join({classicFrame, buffers, mesh, matrices, light})},
        {"4", "A vertex array object (VAO) of our own replaces the built-in one",
         COMPATIBILITY, true, "steps/4", {}, MakeWithProgram<CClassicLook>,
         Join({classicFrame, vao, buffers, mesh, matrices, light})},
        {"5", "Shaders move to GLSL 1.50: in, out, texture(), a declared output. This is the classic look",
         CORE, true, "classic", {}, MakeWithProgram<CClassicLook>,
         Join({classicFrame, vao, buffers, mesh, matrices, light})},
        {"6", "As new code does it: a VAO for each mesh, fixed attribute locations, a uniform buffer",
         CORE, true, "steps/6", {"vertex", "normal", "textureUV"}, MakeWithProgram<CModernLook>,
         Join({modern, vao, buffers})},
    };
    // clang-format on
}
} // namespace

const SStep& GetStep(int step)
{
    static const std::vector<SStep> STEPS = ListSteps();
    return STEPS.at(size_t(step - FIXED_STEP));
}

std::string DescribeSteps()
{
    std::string text = "Step  What it is\n";
    for (int step = FIXED_STEP; step <= LAST_STEP; ++step)
    {
        std::string name = GetStep(step).name;
        name.resize(6, ' ');
        text.append(name).append(GetStep(step).summary).append("\n");
    }
    return text;
}

} // namespace earth
