#include "StepLook.h"

namespace earth
{
namespace
{
// Another look, on a sphere of so many slices.
class CSlicedLook final : public ILook
{
public:
    CSlicedLook(std::unique_ptr<ILook> look, int slices)
        : m_look(std::move(look))
        , m_slices(slices)
    {
    }

    void Draw(const SFrame& frame) override { m_look->Draw(AddSlices(frame)); }
    SSphereShape GetShape(const SFrame& frame) const override { return m_look->GetShape(AddSlices(frame)); }

private:
    SFrame AddSlices(SFrame frame) const
    {
        frame.slices = m_slices;
        return frame;
    }

    std::unique_ptr<ILook> m_look;
    int m_slices;
};

// Users' folders from earlier releases have one pair for all the legacy steps, which tests the macro STEP.
// It draws unless the step's own file has been edited.
SStepShader ReadStepShader(const SStep& step, const std::string& extension, CShaderFolder& folder)
{
    const std::string own = step.shaders + extension;
    const std::string shared = "steps/legacy" + extension;
    const bool isShared = step.IsLegacy() && !folder.HasEdited(own) && folder.HasEdited(shared);
    const SShaderFile file = folder.Read(isShared ? shared : own);
    return {file, !IsBuiltInShader(own, file.content)};
}

CShaderProgram MakeStepProgram(const SStep& step, bool smoothsEdge, CShaderFolder& folder,
                               SStepShaders& shaders)
{
    shaders = {ReadStepShader(step, ".vert", folder), ReadStepShader(step, ".frag", folder), {}};
    const auto include = [&](const std::string& name) {
        SShaderFile file = folder.Read(name);
        if (!IsBuiltInShader(name, file.content))
        {
            shaders.editedIncludes.push_back(file);
        }
        return file;
    };
    SShaderOptions options{
        {}, include, std::filesystem::path(step.shaders).parent_path().string(), step.attributes};
    if (smoothsEdge)
    {
        options.defines.emplace_back("SMOOTH_EDGE");
    }
    if (step.IsLegacy())
    {
        options.defines.push_back("STEP " + step.name);
    }
    return {shaders.vertex.file, shaders.fragment.file, options};
}
} // namespace

std::unique_ptr<ILook> MakeStepLook(const SStepSettings& settings, CShaderFolder& folder,
                                    const SEarthMaps& maps, SStepShaders& shaders)
{
    const SStep& step = GetStep(settings.step);
    SStepInputs inputs{std::nullopt, maps, settings.layers};
    if (!step.shaders.empty())
    {
        inputs.program = MakeStepProgram(step, settings.smoothsEdge, folder, shaders);
    }
    std::unique_ptr<ILook> look = step.makeLook(std::move(inputs));
    if (settings.slices > 0)
    {
        look = std::make_unique<CSlicedLook>(std::move(look), settings.slices);
    }
    return look;
}

} // namespace earth
