#pragma once
#include <glm/glm.hpp>
#include <optional>
#include <tests/support/Process.h>

// The references share no code with the program, and not its axes either: here Z is north, and X is
// Greenwich. A place is (latitude, longitude) in degrees.
glm::dvec3 GetUpAt(glm::dvec2 place);

// A view as docs/command-line.md describes it.
struct SView
{
    glm::dvec2 above{0};
    glm::dvec2 sun{0};
    double distance = 4;
    double fovDegrees = 35;
    double tiltDegrees = 0;
    glm::ivec2 size{320, 240};

    Strings GetCameraOptions() const;
    Strings GetOptions() const;

    glm::dvec3 GetEye() const { return distance * GetUpAt(above); }
    glm::dvec3 GetRay(glm::dvec2 pixel) const;
    glm::dvec2 Project(glm::dvec3 point) const;
    // How far from Earth's centre the ray passes.
    double GetMiss(glm::dvec2 pixel) const;
    std::optional<glm::dvec3> FindGround(glm::dvec2 pixel) const;
};
