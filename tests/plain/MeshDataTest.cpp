#include <glm/ext/scalar_constants.hpp>
#include <glm/geometric.hpp>
#include <gtest/gtest.h>
#include <libchapter3/mesh/MeshData.h>

using namespace chapter3;

namespace
{
// By the divergence theorem: it is right only for a closed surface whose faces all turn outward.
double GetEnclosedVolume(const SMeshDataP3NT2& mesh)
{
    double volume = 0;
    for (size_t i = 0; i < mesh.indices.size(); i += 3)
    {
        const auto corner = [&](size_t k) { return mesh.vertices.at(mesh.indices.at(i + k)); };
        const glm::vec3 area =
            glm::cross(corner(1).position - corner(0).position, corner(2).position - corner(0).position);
        EXPECT_GT(glm::dot(glm::normalize(area), corner(0).normal), 0.99);
        volume += glm::dot(corner(0).position, area) / 6;
    }
    return volume;
}
} // namespace

TEST(MeshData, ShapesEncloseTheirVolumes)
{
    EXPECT_NEAR(GetEnclosedVolume(MakeSphere(200, 100)), 4 * glm::pi<double>() / 3, 0.003);
    EXPECT_NEAR(GetEnclosedVolume(MakeBox({2, 3, 5})), 30, 1e-4);
    EXPECT_EQ(GetEnclosedVolume(MakePlane({2, 3})), 0);
    EXPECT_THROW(MakeSphere(2, 2), std::invalid_argument);
}

TEST(MeshData, AWireframeHasEachEdgeOnce)
{
    EXPECT_EQ(MakeWireframe(MakePlane({1, 1})).indices.size(), 2 * 5);
    EXPECT_THROW(MakeWireframe({.type = MeshType::TriangleFan}), std::invalid_argument);
}
