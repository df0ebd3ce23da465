#pragma once
#include "Layout.h"

#include <lesson_17/looks/View.h>
#include <lesson_17/steps/StepLook.h>
#include <libchapter3/window/Key.h>
#include <memory>

union SDL_Event;

namespace earth
{

// What the panel shows and changes. The keys change the same view.
struct SPanelModel
{
    SView& view; // the viewer puts a change into force before the next frame
    std::string context;
    std::string problem; // why the last change or shader edit failed; empty if it did not
    double frameSeconds;
    int step;                                    // in force, which the view's may not be yet
    std::shared_ptr<const SStepShaders> shaders; // that draw; null if nothing does
};

// The controls in the window. It leaves GL's state as it finds it.
class IPanel
{
public:
    virtual ~IPanel() = default;

    // Returns whether the event was the panel's alone.
    virtual bool TakeEvent(const SDL_Event& event) = 0;
    virtual bool NeedsRedraw() const = 0;
    virtual void Draw(glm::ivec2 size, const SPanelModel& model) = 0;

    // The pixels that the last Draw left for Earth; nothing if it left nearly all.
    virtual std::optional<SArea> GetFreeArea() const = 0;
    // The size that it has, in the terms of SView::uiScale.
    virtual double GetScale() const = 0;

    virtual void ShowLesson() = 0;
    virtual void RunKey(Key key) = 0;
    // Call before the context is replaced. The next Draw makes them anew.
    virtual void DropGlObjects() = 0;
};

// For the window whose context is current. Null in a build without Dear ImGui.
std::unique_ptr<IPanel> MakePanel();

} // namespace earth
