#pragma once
#include "Assets.h"

#include <lesson_17/ILook.h>
#include <lesson_17/real/RealMaps.h>
#include <lesson_17/steps/StepLook.h>

namespace earth
{

// The look that the settings name. The maps must outlive it, but may be filled in later.
// A step tells in `shaders` what it was built from.
// Throws CShaderError, or says what to run instead if the context is too old for it.
std::unique_ptr<ILook> MakeLook(const SLookSettings& settings, SAssets& assets, const SRealMaps& maps,
                                SStepShaders& shaders);

} // namespace earth
