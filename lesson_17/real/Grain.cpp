#include "Grain.h"

#include <glm/common.hpp>
#include <glm/vec4.hpp>
#include <libchapter3/image/Resample.h>
#include <random>

namespace earth
{
namespace
{
constexpr int TILE_SIDE = 256;
using Field = std::vector<glm::vec4>;

// Doubles the side of a square that repeats, by linear interpolation.
Field DoubleSide(const Field& field, int side)
{
    Field doubled;
    doubled.reserve(4 * field.size());
    for (int y = 0; y < 2 * side; ++y)
    {
        const glm::vec4* near = &field[size_t(y / 2) * side];
        const glm::vec4* far = &field[size_t((y / 2 + (y % 2 != 0 ? 1 : side - 1)) % side) * side];
        for (int x = 0; x < 2 * side; ++x)
        {
            const int beside = (x / 2 + (x % 2 != 0 ? 1 : side - 1)) % side;
            doubled.push_back((9.0F * near[x / 2] + 3.0F * (near[beside] + far[x / 2]) + far[beside]) /
                              16.0F);
        }
    }
    return doubled;
}
} // namespace

CTexture2D MakeGrainTexture()
{
    std::mt19937 random; // the standard fixes this generator's numbers
    Field field(size_t(TILE_SIDE / 8) * (TILE_SIDE / 8), glm::vec4(127.5F));
    float strength = 0.5F;
    for (int side = TILE_SIDE / 8; side < TILE_SIDE; side *= 2)
    {
        for (glm::vec4& value : field)
        {
            const auto bits = std::uint32_t(random());
            value +=
                strength * (glm::vec4(bits & 255, bits >> 8 & 255, bits >> 16 & 255, bits >> 24) - 127.5F);
        }
        field = DoubleSide(field, side);
        strength *= 0.8F;
    }
    CImage image(glm::ivec2(TILE_SIDE), PixelFormat::Rgba);
    std::uint8_t* byte = image.GetRow(0);
    for (const glm::vec4& value : field)
    {
        for (int channel = 0; channel < 4; ++channel)
        {
            *byte++ = std::uint8_t(glm::clamp(value[channel] + 0.5F, 0.0F, 255.0F));
        }
    }
    CTexture2D texture;
    texture.SetLabel("grain");
    for (int level = 0; level < 4; ++level)
    {
        texture.Upload(image, level);
        image = HalveImage(image.GetView());
    }
    return texture;
}

} // namespace earth
