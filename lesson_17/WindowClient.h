#pragma once
#include "looks/Looks.h"
#include "scene/CameraControl.h"

#include <libchapter3/gl/ArrayObject.h>
#include <libchapter3/window/IWindowClient.h>

namespace earth
{

// What the window calls: it moves the scene on, passes input to the camera, and draws.
class CWindowClient : public IWindowClient
{
public:
    CWindowClient(const SSceneSettings& scene, const SLookSettings& looks, SAssets& assets);

    void OnUpdate(double elapsedSeconds) override;
    void OnDraw(glm::ivec2 size) override;
    bool NeedsRedraw() const override { return m_scene.IsMoving() || m_control.IsMoving(); }

    void OnKeyDown(Key key) override { m_control.PressKey(key); }
    void OnKeyUp(Key key) override { m_control.ReleaseKey(key); }
    void OnDragBegin(glm::vec2 place) override { m_control.BeginDrag(place); }
    void OnDragMove(glm::vec2 place) override { m_control.Drag(place); }
    void OnDragEnd() override { m_control.EndDrag(); }
    void OnZoom(float factor) override { m_control.Zoom(factor); }

    CScene& GetScene() { return m_scene; }
    CLooks& GetLooks() { return m_looks; }

private:
    // [listing default-vao]
    // Members are built from the top down, so the VAO is bound before any buffer exists.
    CArrayObject m_defaultVao{CArrayObject::do_bind_tag()};
    CLooks m_looks;
    // [end]
    CScene m_scene;
    CCameraControl m_control{m_scene};
};

} // namespace earth
