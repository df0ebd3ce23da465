#pragma once
#include "Scene.h"

#include <libchapter3/window/Key.h>
#include <set>

namespace earth
{

// Moves a scene's camera by keys, dragging and zooming.
class CCameraControl
{
public:
    explicit CCameraControl(CScene& scene)
        : m_scene(scene)
    {
    }

    void SetPictureSize(glm::ivec2 size) { m_size = size; }
    void Update(double seconds);
    bool IsMoving() const;

    void PressKey(Key key);
    void ReleaseKey(Key key) { m_heldKeys.erase(key); }
    void BeginDrag(glm::dvec2 pixel);
    void Drag(glm::dvec2 pixel);
    void EndDrag() { m_grip.reset(); }
    void Zoom(double factor);

private:
    bool ApplyKey(Key key, double seconds);
    void Move(double northDegrees, double eastDegrees);
    bool HoldGrip();

    CScene& m_scene;
    glm::ivec2 m_size{1};
    std::set<Key> m_heldKeys;
    std::optional<double> m_wantedDistance;
    glm::dvec2 m_cursor{0};
    std::optional<glm::dvec3> m_grip; // the dragged point, in Earth's own space
};

} // namespace earth
