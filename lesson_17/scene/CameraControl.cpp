#include "CameraControl.h"

#include <algorithm>
#include <glm/matrix.hpp>

namespace earth
{
namespace
{
constexpr double TAP_SECONDS = 0.04;
constexpr double ZOOM_EASING_SECONDS = 0.09;
} // namespace

void CCameraControl::Update(double seconds)
{
    for (const Key key : m_heldKeys)
    {
        ApplyKey(key, seconds);
    }
    if (m_wantedDistance)
    {
        // Easing the logarithm of the height feels the same near and far.
        double& distance = m_scene.GetCamera().distance;
        const double gap =
            std::log((distance - 1) / (*m_wantedDistance - 1)) * std::exp(-seconds / ZOOM_EASING_SECONDS);
        distance = 1 + (*m_wantedDistance - 1) * std::exp(gap);
        if (std::abs(gap) < 1e-4)
        {
            distance = *m_wantedDistance;
            m_wantedDistance.reset();
        }
    }
    // Earth turns under a resting hand too.
    HoldGrip();
}

bool CCameraControl::IsMoving() const
{
    return !m_heldKeys.empty() || m_wantedDistance;
}

void CCameraControl::PressKey(Key key)
{
    if (key == Key::Home)
    {
        m_wantedDistance.reset();
        m_scene.ResetCamera();
    }
    // A tap may begin and end within one frame, and must still count.
    else if (ApplyKey(key, TAP_SECONDS))
    {
        m_heldKeys.insert(key);
    }
}

bool CCameraControl::ApplyKey(Key key, double seconds)
{
    const auto axis = [key](std::initializer_list<Key> more, std::initializer_list<Key> less) {
        return int(std::ranges::count(more, key) - std::ranges::count(less, key));
    };
    const int north = axis({Key::Up, Key('w')}, {Key::Down, Key('s')});
    const int east = axis({Key::Right, Key('d')}, {Key::Left, Key('a')});
    const int closer = axis({Key('+'), Key('=')}, {Key('-')});
    const int higher = axis({Key::PageUp}, {Key::PageDown});

    SOrbitCamera& camera = m_scene.GetCamera();
    // About one picture's height of ground in a second.
    const double degrees = seconds * std::min(60.0, (camera.distance - 1) * camera.fovDegrees);
    Move(north * degrees, east * degrees);
    camera.tiltDegrees =
        std::clamp(camera.tiltDegrees + higher * seconds * camera.fovDegrees, 0.0, MAX_TILT_DEGREES);
    if (closer != 0)
    {
        Zoom(std::exp(1.5 * closer * seconds));
    }
    return north != 0 || east != 0 || closer != 0 || higher != 0;
}

void CCameraControl::Move(double northDegrees, double eastDegrees)
{
    SLatLon& above = m_scene.GetCamera().above;
    above = {std::clamp(above.latitude + northDegrees, -90.0, 90.0), above.longitude + eastDegrees};
}

void CCameraControl::Zoom(double factor)
{
    const double height = m_wantedDistance.value_or(m_scene.GetCamera().distance) - 1;
    m_wantedDistance = std::clamp(1 + height / factor, MIN_DISTANCE, MAX_DISTANCE);
}

void CCameraControl::BeginDrag(glm::dvec2 pixel)
{
    m_cursor = pixel;
    m_grip = m_scene.GetCamera().Pick(pixel, m_size);
    if (m_grip)
    {
        m_grip = glm::transpose(m_scene.GetEarthToWorld()) * *m_grip;
    }
}

void CCameraControl::Drag(glm::dvec2 pixel)
{
    const glm::dvec2 step = pixel - m_cursor;
    m_cursor = pixel;
    if (!HoldGrip())
    {
        // Beside the globe, or across a pole, no point can be held. Turn as if by its middle.
        const SOrbitCamera& camera = m_scene.GetCamera();
        const double degreesPerPixel =
            std::min(glm::degrees((camera.distance - 1) / camera.GetFocalLengthPixels(m_size)), 0.5);
        Move(step.y * degreesPerPixel, -step.x * degreesPerPixel);
        BeginDrag(pixel);
    }
}

bool CCameraControl::HoldGrip()
{
    return m_grip && m_scene.GetCamera().BringToPixel(m_scene.GetEarthToWorld() * *m_grip, m_cursor, m_size);
}

} // namespace earth
