#include "Astronomy.h"

#include <chrono>
#include <glm/ext/matrix_transform.hpp>

// The series are the short ones of Jean Meeus's Astronomical Algorithms. Angles are in degrees.
namespace earth
{
namespace
{
constexpr double NOON_OF_2000_01_01 = 946728000;

double Sin(double degrees)
{
    return std::sin(glm::radians(degrees));
}

double Cos(double degrees)
{
    return std::cos(glm::radians(degrees));
}

// The orbits follow atomic time, which is 69 s ahead of UTC. Over two centuries that lead changes
// by a few minutes, in which the sun moves 0.002 degrees among the stars.
double GetCenturies(double time)
{
    return (time + 69 - NOON_OF_2000_01_01) / (36525.0 * SECONDS_PER_DAY);
}

struct SAxis
{
    double nutation;  // how far the moon's pull has moved the equinox along the ecliptic
    double obliquity; // the tilt of Earth's axis
};

SAxis GetAxis(double centuries)
{
    const double moonNode = 125.04 - 1934.136 * centuries;
    return {-0.00478 * Sin(moonNode), 23.439291 - 0.0130042 * centuries + 0.00256 * Cos(moonNode)};
}
} // namespace

double GetCurrentTime()
{
    return std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch()).count();
}

double GetEarthTurnDegrees(double time)
{
    const double days = (time - NOON_OF_2000_01_01) / SECONDS_PER_DAY;
    const double t = GetCenturies(time);
    const SAxis axis = GetAxis(t);
    const double mean = 280.46061837 + 360.98564736629 * days + 0.000387933 * t * t;
    return WrapDegrees(mean + axis.nutation * Cos(axis.obliquity));
}

SSun GetSun(double time)
{
    constexpr double ABERRATION = 0.00569;
    const double t = GetCenturies(time);
    const SAxis axis = GetAxis(t);
    const double meanLongitude = 280.46646 + (36000.76983 + 0.0003032 * t) * t;
    const double anomaly = 357.52911 + (35999.05029 - 0.0001537 * t) * t;
    // On an ellipse Earth runs ahead of its mean place for half the year, and behind for the other.
    const double lead = (1.914602 - 0.004817 * t) * Sin(anomaly) +
                        (0.019993 - 0.000101 * t) * Sin(2 * anomaly) + 0.000289 * Sin(3 * anomaly);
    const double longitude = meanLongitude + lead - ABERRATION + axis.nutation;
    const glm::dvec3 direction(Sin(longitude) * Cos(axis.obliquity), Sin(longitude) * Sin(axis.obliquity),
                               Cos(longitude));
    return {ToLatLon(direction), 0.26656 * (1 + 0.0167 * Cos(anomaly + lead))};
}

glm::dmat3 GetPrecession(double time)
{
    const double t = GetCenturies(time);
    const auto turn = [](double arcSeconds, glm::dvec3 axis) {
        return glm::rotate(glm::dmat4(1), glm::radians(arcSeconds / 3600), axis);
    };
    return glm::dmat3(turn((2306.2181 + 1.09468 * t) * t, {0, 1, 0}) *
                      turn((2004.3109 - 0.42665 * t) * t, {-1, 0, 0}) *
                      turn((2306.2181 + 0.30188 * t) * t, {0, 1, 0}));
}

} // namespace earth
