#pragma once
#include "StepTable.h"

#include <lesson_17/assets/ShaderFolder.h>

namespace earth
{

struct SStepShader
{
    SShaderFile file;
    bool isEdited = false; // it is not the built-in text
};

// The very texts that a step's program was built from.
struct SStepShaders
{
    SStepShader vertex;
    SStepShader fragment;
    std::vector<SShaderFile> editedIncludes;

    bool IsEdited() const { return vertex.isEdited || fragment.isEdited || !editedIncludes.empty(); }
};

struct SStepSettings
{
    int step = CLASSIC_STEP;
    bool smoothsEdge = true;
    int slices = 0; // 0: as many as look round
    int layers = FIXED_LAYERS;
};

// The maps must outlive the look. Fills in `shaders`. Throws CShaderError.
std::unique_ptr<ILook> MakeStepLook(const SStepSettings& settings, CShaderFolder& folder,
                                    const SEarthMaps& maps, SStepShaders& shaders);

} // namespace earth
