#pragma once
#include <glm/mat3x3.hpp>
#include <lesson_17/Namespace.h>
#include <libchapter3/scene/LatLon.h>

// A time is in seconds since 1970-01-01 UTC, without leap seconds.
//
// World space does not turn with Earth. Its +Y is the north pole of the date and its +Z the March
// equinox, so the latitude of a direction is its declination, and the longitude its right ascension.
namespace earth
{

constexpr int SECONDS_PER_DAY = 86400;

// The years 1 to 9999.
constexpr double EARLIEST_TIME = -62135596800;
constexpr double LATEST_TIME = 253402300799;

double GetCurrentTime();

// The longitude of Greenwich in world space: apparent sidereal time.
double GetEarthTurnDegrees(double time);

struct SSun
{
    SLatLon inWorld;
    double radiusDegrees;
};

SSun GetSun(double time);

// Carries a star from the axes of the year 2000 into world space.
glm::dmat3 GetPrecession(double time);

} // namespace earth
