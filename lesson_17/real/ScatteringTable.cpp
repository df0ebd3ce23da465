#include "ScatteringTable.h"

#include "Constants.h"

#include <algorithm>
#include <array>
#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>

// Single scattering. Lengths are in kilometres, and coefficients per kilometre.
namespace earth
{
namespace
{
constexpr float MIE_SCATTERING = 0.038F;
constexpr float MIE_ASYMMETRY = 0.76F;
constexpr float MIE_WIDE_SHARE = 0.1F; // sea salt throws this much back and aside, as the gas does
constexpr int STEPS = 32;

struct SAir
{
    explicit SAir(float heightKm)
    {
        const float haze = std::exp(-heightKm / MIE_KM);
        const float ozone = std::max(1 - std::abs(heightKm - OZONE_KM) / OZONE_REACH_KM, 0.0F);
        rayleigh = RAYLEIGH_SCATTERING * std::exp(-heightKm / RAYLEIGH_KM);
        mie = MIE_SCATTERING * haze;
        extinction = rayleigh + MIE_EXTINCTION * haze + OZONE_ABSORPTION * ozone;
    }

    glm::vec3 rayleigh{};
    float mie;
    glm::vec3 extinction{};
};

float Square(float value)
{
    return value * value;
}

// From a point at that radius to the top of the air, in a direction with that sine of elevation.
float GetLengthToSpace(float radiusKm, float rise)
{
    return std::sqrt(
               std::max(Square(EARTH_RADIUS_KM + AIR_KM) - Square(radiusKm) * (1 - Square(rise)), 0.0F)) -
           radiusKm * rise;
}

float GetRiseOfHorizon(float radiusKm)
{
    return -std::sqrt(std::max(1 - Square(EARTH_RADIUS_KM / radiusKm), 0.0F));
}

// The share of sunlight that reaches one height, for suns from its horizon up to overhead. The
// entries crowd by squares toward the horizon, where the light changes fastest.
constexpr int SUN_RISES = 64;
using Sunlight = std::array<glm::vec3, SUN_RISES>;

Sunlight ComputeSunlight(float radiusKm)
{
    Sunlight sunlight{};
    for (int i = 1; i < SUN_RISES; ++i)
    {
        const float rise = glm::mix(GetRiseOfHorizon(radiusKm), 1.0F, Square(float(i) / (SUN_RISES - 1)));
        const float length = GetLengthToSpace(radiusKm, rise);
        glm::vec3 depth(0);
        for (int step = 0; step < STEPS; ++step)
        {
            const float part = (float(step) + 0.5F) / STEPS;
            const float along = length * Square(part);
            const float radius = std::sqrt(Square(radiusKm) + along * (along + 2 * radiusKm * rise));
            depth += SAir(radius - EARTH_RADIUS_KM).extinction * (2 * length * part / STEPS);
        }
        sunlight[i] = glm::exp(-depth);
    }
    return sunlight;
}

// The same at any height, from levels that crowd by squares toward the ground.
class CSunlightLevels
{
public:
    CSunlightLevels()
    {
        for (int level = 0; level < LEVELS; ++level)
        {
            m_levels.push_back(
                ComputeSunlight(EARTH_RADIUS_KM + AIR_KM * Square(float(level) / (LEVELS - 1))));
        }
    }

    Sunlight Get(float heightKm) const
    {
        const float place = std::sqrt(std::clamp(heightKm / AIR_KM, 0.0F, 0.999F)) * (LEVELS - 1);
        const auto below = size_t(place);
        Sunlight sunlight{};
        for (int i = 0; i < SUN_RISES; ++i)
        {
            sunlight[i] = glm::mix(m_levels[below][i], m_levels[below + 1][i], place - float(below));
        }
        return sunlight;
    }

private:
    static constexpr int LEVELS = 32;
    std::vector<Sunlight> m_levels;
};

// A line of sight lies in the XY plane. Its anchor, where it meets the ground or passes closest to
// it, is on the Y axis.
struct SRay
{
    float anchorKm;
    glm::vec2 direction;
    bool meetsGround;
};

// The cosine and sine of an angle, from the tangent of its half.
glm::vec2 FromHalfTangent(float tangent)
{
    return glm::vec2(1 - Square(tangent), 2 * tangent) / (1 + Square(tangent));
}

SRay GetRay(int column)
{
    constexpr int GROUND_RAYS = SScatteringTable::GROUND_RAYS;
    if (column < GROUND_RAYS)
    {
        return {EARTH_RADIUS_KM, FromHalfTangent(-Square(1 - float(column) / (GROUND_RAYS - 1))), true};
    }
    const float part = float(column - GROUND_RAYS) / (SScatteringTable::LIMB_RAYS - 1);
    return {EARTH_RADIUS_KM + AIR_KM * Square(part), {1, 0}, false};
}

glm::vec3 GetDirectionToSun(int row, int layer)
{
    const float squeezed = glm::mix(-0.45F, 0.8F, float(row) / (SScatteringTable::SUN_HEIGHTS - 1));
    const glm::vec2 elevation = FromHalfTangent(0.25F * squeezed / (1 - std::abs(squeezed)));
    const float ahead = 1 - 2 * Square(float(layer) / (SScatteringTable::SUN_AZIMUTHS - 1));
    return {elevation.x * ahead, elevation.y, elevation.x * std::sqrt(1 - Square(ahead))};
}

// One stretch of a ray, and how much of the sunlight on it is scattered and gets out to the camera.
struct SStretch
{
    glm::vec2 up;
    float riseOfHorizon;
    glm::vec3 rayleigh;
    glm::vec3 mie;
    Sunlight sunlight;
};

std::vector<SStretch> CutIntoStretches(const SRay& ray, const CSunlightLevels& sunlight)
{
    const float length = GetLengthToSpace(ray.anchorKm, -ray.direction.y);
    const auto getEnd = [&](int step) {
        const float part = float(step) / STEPS;
        return length * (ray.meetsGround ? -Square(1 - part) : 2 * part - 1);
    };
    std::vector<SStretch> stretches;
    glm::vec3 transmittance(1);
    for (int step = 0; step < STEPS; ++step)
    {
        const float stepKm = getEnd(step + 1) - getEnd(step);
        const glm::vec2 middle = glm::vec2(0, ray.anchorKm) + ray.direction * (getEnd(step) + 0.5F * stepKm);
        const float radius = glm::length(middle);
        const SAir air(radius - EARTH_RADIUS_KM);
        const glm::vec3 half = glm::exp(-0.5F * stepKm * air.extinction);
        // Simpson's rule for the dimming within the stretch.
        const glm::vec3 weight = transmittance * (1.0F + half * (4.0F + half)) * (stepKm / 6);
        stretches.push_back({middle / radius, GetRiseOfHorizon(radius), weight * air.rayleigh,
                             weight * air.mie, sunlight.Get(radius - EARTH_RADIUS_KM)});
        transmittance *= half * half;
    }
    return stretches;
}

glm::vec3 GatherLight(const SRay& ray, const std::vector<SStretch>& stretches, glm::vec2 toSun)
{
    // The phase functions of Rayleigh and of Cornette and Shanks, each times pi.
    constexpr float G = MIE_ASYMMETRY;
    const float cosine = glm::dot(ray.direction, toSun);
    const float rayleighPhase = 3.0F / 16 * (1 + Square(cosine));
    const float forwardPhase =
        2 * rayleighPhase * (1 - G * G) / (2 + G * G) / std::pow(1 + G * G - 2 * G * cosine, 1.5F);
    const float miePhase = glm::mix(forwardPhase, rayleighPhase, MIE_WIDE_SHARE);

    glm::vec3 radiance(0);
    for (const SStretch& stretch : stretches)
    {
        const float aboveHorizon =
            (glm::dot(stretch.up, toSun) - stretch.riseOfHorizon) / (1 - stretch.riseOfHorizon);
        if (aboveHorizon > 0)
        {
            const float place = std::sqrt(std::min(aboveHorizon, 0.9999F)) * (SUN_RISES - 1);
            const int below = int(place);
            radiance += glm::mix(stretch.sunlight[below], stretch.sunlight[below + 1], place - float(below)) *
                        (rayleighPhase * stretch.rayleigh + miePhase * stretch.mie);
        }
    }
    return radiance;
}
} // namespace

SScatteringTable ComputeScatteringTable()
{
    constexpr int COLUMNS = SScatteringTable::GROUND_RAYS + SScatteringTable::LIMB_RAYS;
    constexpr int ROWS = SScatteringTable::SUN_HEIGHTS;
    constexpr int LAYERS = SScatteringTable::SUN_AZIMUTHS;
    const CSunlightLevels sunlight;
    SScatteringTable table{std::vector<glm::vec3>(COLUMNS * ROWS * LAYERS)};
    for (int column = 0; column < COLUMNS; ++column)
    {
        const SRay ray = GetRay(column);
        const std::vector<SStretch> stretches = CutIntoStretches(ray, sunlight);
        for (int cell = 0; cell < ROWS * LAYERS; ++cell)
        {
            const glm::vec2 toSun(GetDirectionToSun(cell % ROWS, cell / ROWS));
            table.rootOfRadiance[cell * COLUMNS + column] = glm::sqrt(GatherLight(ray, stretches, toSun));
        }
    }
    return table;
}

} // namespace earth
