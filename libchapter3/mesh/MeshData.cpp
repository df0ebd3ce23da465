#include "MeshData.h"

#include <algorithm>
#include <glm/geometric.hpp>
#include <libchapter3/scene/LatLon.h>
#include <stdexcept>

namespace chapter3
{
namespace
{
void AddRectangle(SMeshDataP3NT2& mesh, glm::vec3 centre, glm::vec3 right, glm::vec3 up, glm::vec3 size)
{
    const auto first = std::uint32_t(mesh.vertices.size());
    for (const glm::vec2 uv : {glm::vec2(0, 0), glm::vec2(0, 1), glm::vec2(1, 1), glm::vec2(1, 0)})
    {
        const glm::vec3 position = centre + (uv.x - 0.5F) * right + (0.5F - uv.y) * up;
        mesh.vertices.push_back({position * size, glm::cross(right, up), uv});
    }
    mesh.indices.insert(mesh.indices.end(), {first, first + 1, first + 2, first, first + 2, first + 3});
}
} // namespace

SMeshDataP3NT2 MakeSphere(int slices, int stacks)
{
    if (slices < 3 || stacks < 2)
    {
        throw std::invalid_argument("a sphere needs at least 3 slices and 2 stacks");
    }
    SMeshDataP3NT2 mesh;
    // The meridian at 180 degrees is there twice, with u = 0 and u = 1, or one slice would run
    // backwards through the whole map. Likewise each slice has its own vertex at a pole.
    for (int row = 0; row <= stacks; ++row)
    {
        const bool isPole = row == 0 || row == stacks;
        for (int column = 0; column <= slices; ++column)
        {
            const double u = (column + (isPole ? 0.5 : 0.0)) / slices;
            const double v = double(row) / stacks;
            // Twin vertices must agree to the last bit, or pixels fall through the crack.
            const double longitude = isPole ? 0 : 360.0 * (column % slices) / slices - 180;
            const glm::vec3 position = ToDirection({90 - 180 * v, longitude});
            mesh.vertices.push_back({position, position, glm::vec2(u, v)});
        }
    }
    for (int row = 0; row < stacks; ++row)
    {
        for (int column = 0; column < slices; ++column)
        {
            const auto top = std::uint32_t(row * (slices + 1) + column);
            const auto bottom = std::uint32_t(top + slices + 1);
            if (row != stacks - 1)
            {
                mesh.indices.insert(mesh.indices.end(), {top, bottom, bottom + 1});
            }
            if (row != 0)
            {
                mesh.indices.insert(mesh.indices.end(),
                                    {top, row == stacks - 1 ? bottom : bottom + 1, top + 1});
            }
        }
    }
    return mesh;
}

SMeshDataP3NT2 MakeBox(glm::vec3 size)
{
    SMeshDataP3NT2 mesh;
    for (const glm::vec3 normal : {glm::vec3(1, 0, 0), glm::vec3(-1, 0, 0), glm::vec3(0, 1, 0),
                                   glm::vec3(0, -1, 0), glm::vec3(0, 0, 1), glm::vec3(0, 0, -1)})
    {
        const glm::vec3 up = normal.y == 0 ? glm::vec3(0, 1, 0) : glm::vec3(0, 0, -normal.y);
        AddRectangle(mesh, 0.5F * normal, glm::cross(up, normal), up, size);
    }
    return mesh;
}

SMeshDataP3NT2 MakePlane(glm::vec2 size)
{
    SMeshDataP3NT2 mesh;
    AddRectangle(mesh, glm::vec3(0), {1, 0, 0}, {0, 1, 0}, {size, 0});
    return mesh;
}

SMeshDataP3NT2 MakeWireframe(const SMeshDataP3NT2& triangles)
{
    if (triangles.type != MeshType::Triangles || triangles.indices.size() % 3 != 0)
    {
        throw std::invalid_argument("a wireframe needs a mesh of whole, separate triangles");
    }
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
    for (size_t i = 0; i < triangles.indices.size(); ++i)
    {
        edges.emplace_back(std::minmax(triangles.indices[i], triangles.indices[i % 3 == 2 ? i - 2 : i + 1]));
    }
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());

    SMeshDataP3NT2 lines{triangles.vertices, {}, MeshType::Lines};
    for (const auto& [from, to] : edges)
    {
        lines.indices.insert(lines.indices.end(), {from, to});
    }
    return lines;
}

} // namespace chapter3
