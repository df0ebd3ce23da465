#include "ClassicTracer.h"

namespace
{
// None of these is symmetric, so a mirrored or shifted map shows.
glm::dvec3 GetDay(glm::dvec3 up)
{
    return 0.55 + 0.4 * glm::sin(glm::dvec3(5 * up.x + 1, 4 * up.y + 2 * up.z, 6 * up.z - 3 * up.y));
}

glm::dvec3 GetNight(glm::dvec3 up)
{
    return 0.3 + 0.25 * glm::sin(glm::dvec3(4 * up.y - 1, 5 * up.z + up.x, 3 * up.x + 2));
}

glm::dvec3 GetCloudAndWater(glm::dvec3 up)
{
    return {0.3 + 0.3 * std::sin(4 * up.x - 3 * up.y), 0.5 + 0.45 * std::sin(3 * up.y + 4 * up.z + 1), 0};
}

glm::dvec3 TraceRay(const SView& view, glm::dvec2 pixel)
{
    const std::optional<glm::dvec3> n = view.FindGround(pixel);
    if (!n)
    {
        return glm::dvec3(0);
    }
    const glm::dvec3 l = GetUpAt(view.sun);
    const glm::dvec3 r = 2 * glm::dot(*n, l) * *n - l;
    const double d = std::max(glm::dot(*n, l), 0.0);
    const double t = std::min(d / 0.1, 1.0);
    const double glint = std::pow(std::max(-glm::dot(r, view.GetRay(pixel)), 0.0), 10) * t * t * (3 - 2 * t);
    const glm::dvec3 surface = GetCloudAndWater(*n);
    const glm::dvec3 lit = GetDay(*n) * (1 - surface.r) + d * surface.r;
    return glm::min(GetNight(*n) * (1 - d) + lit * d + surface.g * glint, 1.0);
}
} // namespace

Strings UseSmoothMaps(const CTempFolder& folder)
{
    const auto write = [&](const char* name, glm::dvec3 (*getColour)(glm::dvec3)) {
        const auto paint = [&](glm::dvec2 texel) {
            return getColour(GetUpAt({90 - texel.y / 2, texel.x / 2 - 180}));
        };
        return SPicture::Paint({720, 360}, paint).Save(folder / name);
    };
    return {"--day-map",     write("day.png", GetDay),
            "--night-map",   write("night.png", GetNight),
            "--surface-map", write("surface.png", GetCloudAndWater)};
}

bool IsOnOutline(const SView& view, glm::dvec2 pixel)
{
    int corners = 0;
    for (const glm::dvec2 corner : {glm::dvec2(-1, -1), {-1, 1}, {1, -1}, {1, 1}})
    {
        corners += int(view.GetMiss(pixel + 0.5 * corner) < 1);
    }
    return corners % 4 != 0;
}

SPicture TraceClassicLook(const SView& view)
{
    return SPicture::Paint(view.size, [&](glm::dvec2 pixel) {
        const int side = IsOnOutline(view, pixel) ? 16 : 1;
        glm::dvec3 sum(0);
        for (int i = 0; i < side * side; ++i)
        {
            sum += TraceRay(view, pixel - 0.5 + (glm::dvec2(i % side, i / side) + 0.5) / double(side));
        }
        return sum / double(side * side);
    });
}
