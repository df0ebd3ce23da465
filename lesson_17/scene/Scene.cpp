#include "Scene.h"

#include <algorithm>
#include <array>
#include <functional>
#include <glm/ext/matrix_transform.hpp>
#include <utility>

namespace earth
{

CScene::CScene(const SSceneSettings& settings)
    : m_start(settings)
    , m_time(settings.time)
    , m_speed(settings.speed)
{
    ResetCamera();
}

void CScene::SetTime(double time)
{
    time = std::clamp(time, EARLIEST_TIME, LATEST_TIME);
    if (m_turnsWithEarth)
    {
        const double turn = GetEarthTurnDegrees(time) - GetEarthTurnDegrees(m_time);
        m_camera.above.longitude = WrapDegrees(m_camera.above.longitude + turn);
    }
    m_time = time;
}

void CScene::StopAt(double time)
{
    const bool turnedWithEarth = std::exchange(m_turnsWithEarth, true);
    SetTime(time);
    m_turnsWithEarth = turnedWithEarth;
    m_isPaused = true;
}

void CScene::Advance(double seconds)
{
    if (IsMoving())
    {
        SetTime(m_time + m_speed * seconds);
    }
}

void CScene::GoToNow()
{
    SetTime(GetCurrentTime());
    m_start.sun.reset();
    m_speed = 1;
    m_isPaused = false;
}

void CScene::SetSpeed(double speed)
{
    m_speed = std::clamp(speed, -MAX_SPEED, MAX_SPEED);
}

void CScene::ShiftSpeed(bool isFaster)
{
    // From the true pace to a month in a second.
    constexpr std::array<double, 10> SPEEDS = {1, 10, 60, 300, 1000, 2880, 10800, 86400, 604800, 2592000};
    const double pace = std::abs(m_speed);
    const auto above = std::upper_bound(SPEEDS.begin(), SPEEDS.end(), pace);
    const auto below = std::upper_bound(SPEEDS.rbegin(), SPEEDS.rend(), pace, std::greater());
    const double faster = above != SPEEDS.end() ? *above : pace;
    const double slower = below != SPEEDS.rend() ? *below : pace;
    m_speed = (m_speed < 0 ? -1 : 1) * (isFaster ? faster : slower);
    m_isPaused = false;
}

void CScene::ResetCamera()
{
    m_camera = m_start.lens;
    // Late afternoon below the camera leaves a good part of the night in view.
    m_camera.above = {20, GetSunInWorld().longitude + 62};
    m_turnsWithEarth = false;
    if (m_start.lookAt)
    {
        LookAt(*m_start.lookAt);
    }
}

void CScene::LookAt(SLatLon place)
{
    m_camera.above = {place.latitude, place.longitude + GetEarthTurnDegrees(m_time)};
    m_turnsWithEarth = true;
}

SLatLon CScene::GetPlaceBelowCamera() const
{
    return {m_camera.above.latitude, WrapDegrees(m_camera.above.longitude - GetEarthTurnDegrees(m_time))};
}

glm::dmat3 CScene::GetEarthToWorld() const
{
    return glm::dmat3(glm::rotate(glm::dmat4(1), glm::radians(GetEarthTurnDegrees(m_time)), {0, 1, 0}));
}

SLatLon CScene::GetSunInWorld() const
{
    const SLatLon sun = GetSun(m_time).inWorld;
    if (!m_start.sun)
    {
        return sun;
    }
    // A chosen sun keeps its latitude, and goes west at the pace of the true one.
    const double travelled = sun.longitude - GetSun(m_start.time).inWorld.longitude;
    return {m_start.sun->latitude, m_start.sun->longitude + GetEarthTurnDegrees(m_start.time) + travelled};
}

SLatLon CScene::GetSubsolarPoint() const
{
    const SLatLon sun = GetSunInWorld();
    return {sun.latitude, WrapDegrees(sun.longitude - GetEarthTurnDegrees(m_time))};
}

SFrame CScene::MakeFrame(glm::ivec2 size) const
{
    const double focalLength = m_camera.GetFocalLengthPixels(size);
    const double toHorizon = std::sqrt(m_camera.distance * m_camera.distance - 1);
    return {.size = size,
            .model = glm::mat4(glm::mat3(GetEarthToWorld())),
            .view = glm::mat4(m_camera.GetView()),
            .projection = glm::mat4(m_camera.GetProjection(size)),
            .eyeInWorld = glm::vec3(m_camera.distance * ToDirection(m_camera.above)),
            .toSunInWorld = glm::vec3(ToDirection(GetSunInWorld())),
            .focalLengthPixels = float(focalLength),
            .horizonPixelSize = float(toHorizon / focalLength),
            .time = m_time};
}

} // namespace earth
