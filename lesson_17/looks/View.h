#pragma once
#include "LookSettings.h"

#include <lesson_17/assets/MapImages.h>
#include <lesson_17/scene/Scene.h>
#include <libchapter3/debug/DebugSettings.h>
#include <libchapter3/window/ContextProfile.h>

namespace earth
{

constexpr double MIN_UI_SCALE = 0.5;
constexpr double MAX_UI_SCALE = 6;

// What is shown, and on which context: one plain value, with no GL. The options fill it, the keys and the
// panel change it, and cli/ViewCommand.h writes it back as a command line or a link.
struct SView
{
    CScene scene{SSceneSettings()};
    std::optional<double> intervalSeconds; // if the frames, and not the clock, move time on
    SLookSettings looks;
    SMapSettings maps;
    bool isPanelShown = true;
    std::optional<double> uiScale; // with none, the panel suits the window and the desktop

    std::optional<ContextProfile> chosenProfile;
    ContextMode mode = ContextMode::Normal;
    SDebugSettings debug;
    int samples = 0;

    // With none chosen, the one that suits the step.
    ContextProfile GetProfile() const { return chosenProfile.value_or(looks.GetStepInForce().profile); }
};

} // namespace earth
