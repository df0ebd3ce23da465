#pragma once
#include "Astronomy.h"
#include "Frame.h"

#include <libchapter3/scene/OrbitCamera.h>
#include <optional>

namespace earth
{

constexpr double MIN_DISTANCE = 1.05;
constexpr double MAX_DISTANCE = 300;
constexpr double MAX_TILT_DEGREES = 90;
constexpr double MAX_SPEED = 1e8;

struct SSceneSettings
{
    double time = GetCurrentTime();
    double speed = 2880; // a day in 30 seconds
    std::optional<SLatLon> lookAt;
    std::optional<SLatLon> sun;
    SOrbitCamera lens; // its distance, angle of view and tilt
};

// Time, sun and camera: plain values, no GL.
class CScene
{
public:
    explicit CScene(const SSceneSettings& settings);

    double GetTime() const { return m_time; }
    void SetTime(double time);
    // For a time that the user picks: it pauses there, and the place below the camera stays below it.
    void StopAt(double time);
    // Lets that many real seconds pass.
    void Advance(double seconds);
    // The true time and sun, at their true pace.
    void GoToNow();

    double GetSpeed() const { return m_speed; }
    void SetSpeed(double speed);
    // To the next round speed, and out of a pause.
    void ShiftSpeed(bool isFaster);
    bool IsPaused() const { return m_isPaused; }
    void SetPaused(bool isPaused) { m_isPaused = isPaused; }
    bool IsMoving() const { return !m_isPaused && m_speed != 0; }

    // In world space.
    SOrbitCamera& GetCamera() { return m_camera; }
    const SOrbitCamera& GetCamera() const { return m_camera; }
    void ResetCamera();
    // Moves the camera above a place on Earth, and keeps it there as Earth turns.
    void LookAt(SLatLon place);
    SLatLon GetPlaceBelowCamera() const;

    glm::dmat3 GetEarthToWorld() const;
    SLatLon GetSubsolarPoint() const;
    bool HasTrueSun() const { return !m_start.sun; }
    SFrame MakeFrame(glm::ivec2 size) const;

private:
    SLatLon GetSunInWorld() const;

    SSceneSettings m_start;
    double m_time;
    double m_speed;
    bool m_isPaused = false;
    bool m_turnsWithEarth = false; // of the camera
    SOrbitCamera m_camera;
};

} // namespace earth
