#include "Ephemeris.h"

#include <erfa.h>
#include <erfam.h>

namespace
{
constexpr double JULIAN_DAY_OF_1970 = 2440587.5;

// In days since 1970. ERFA knows the leap seconds; before 1960 it takes their sum as zero.
double GetTerrestrialDays(double time)
{
    int year = 0;
    int month = 0;
    int day = 0;
    double fraction = 0;
    double leapSeconds = 0;
    eraJd2cal(JULIAN_DAY_OF_1970, time / ERFA_DAYSEC, &year, &month, &day, &fraction);
    eraDat(year, month, day, fraction, &leapSeconds);
    return (time + leapSeconds + ERFA_TTMTAI) / ERFA_DAYSEC;
}

// From a direction as a still observer would see it, through aberration and Earth's turning.
glm::dvec2 GetPointUnder(double direction[3], double time)
{
    const double days = GetTerrestrialDays(time);
    eraASTROM observer{};
    eraApcg13(JULIAN_DAY_OF_1970, days, &observer);
    double apparent[3];
    eraAb(direction, observer.v, observer.em, observer.bm1, apparent);
    double skyToEarth[3][3];
    eraC2t00b(JULIAN_DAY_OF_1970, days, JULIAN_DAY_OF_1970, time / ERFA_DAYSEC, 0, 0, skyToEarth);
    eraRxp(skyToEarth, apparent, apparent);
    glm::dvec2 place(0);
    eraC2s(apparent, &place.y, &place.x);
    return place * ERFA_DR2D;
}
} // namespace

glm::dvec2 GetErfaSubsolarPoint(double time)
{
    eraASTROM observer{};
    eraApcg13(JULIAN_DAY_OF_1970, GetTerrestrialDays(time), &observer);
    double toSun[3];
    eraSxp(-1, observer.eh, toSun);
    return GetPointUnder(toSun, time);
}

glm::dvec2 GetErfaStarPoint(glm::dvec2 catalogue, double time)
{
    double direction[3];
    eraS2c(catalogue.y * ERFA_DD2R, catalogue.x * ERFA_DD2R, direction);
    return GetPointUnder(direction, time);
}

double GetAngleBetween(glm::dvec2 place, glm::dvec2 other)
{
    place *= ERFA_DD2R;
    other *= ERFA_DD2R;
    return eraSeps(place.y, place.x, other.y, other.x) * ERFA_DR2D;
}
