#pragma once
#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <vector>

namespace chapter3
{

// [listing vertex]
// Position (3 floats), normal, texture coordinates (2 floats).
struct SVertexP3NT2
{
    glm::vec3 position;
    glm::vec3 normal;
    glm::vec2 texCoord;
};
// [end]

enum class MeshType
{
    Triangles,
    TriangleFan,
    TriangleStrip,
    Lines,
};

// A mesh in plain memory. Front faces run counter-clockwise.
struct SMeshDataP3NT2
{
    std::vector<SVertexP3NT2> vertices;
    std::vector<std::uint32_t> indices;
    MeshType type = MeshType::Triangles;
};

// A unit sphere for an equirectangular map: north is +Y and v = 0, longitude 0 is +Z and u = 0.5,
// and east of that is +X. Throws with fewer than 3 slices or 2 stacks.
SMeshDataP3NT2 MakeSphere(int slices, int stacks);

// Both are centred on the origin, with the whole texture on each face. The plane faces +Z.
SMeshDataP3NT2 MakeBox(glm::vec3 size);
SMeshDataP3NT2 MakePlane(glm::vec2 size);

// The edges of a Triangles mesh as Lines. It stands in for glPolygonMode, which ES lacks.
SMeshDataP3NT2 MakeWireframe(const SMeshDataP3NT2& triangles);

} // namespace chapter3
