#pragma once
#include <lesson_17/ILook.h>
#include <lesson_17/assets/EarthMaps.h>

namespace earth
{

inline void DeleteList(GLuint name)
{
    glDeleteLists(name, 1);
}

struct SFixedMaterial
{
    float emission;
    float diffuse;
};

// Earth as a program of 1998 would draw it: a display list, OpenGL's own lighting, layer upon
// layer of textures, and no shader. It comes before step 0.
class CFixedLook final : public ILook
{
public:
    // The maps must outlive the look. It draws only that many of its layers.
    CFixedLook(const SEarthMaps& maps, int layers);

    void Draw(const SFrame& frame) override;
    SSphereShape GetShape(const SFrame& frame) const override;

private:
    void Prepare(int slices);
    void DrawLayer(int number, GLuint texture, GLint environment, SFixedMaterial material) const;

    const SEarthMaps& m_maps;
    int m_shownLayers;
    GfxObject<DeleteList> m_sphere;
    int m_slices = 0;
    // Without a shader nothing can pick a channel, so the surface map is taken apart.
    glm::ivec2 m_copiedSize{0}; // of the surface map, which grows as the camera comes closer
    TextureHandle m_clouds;
    TextureHandle m_water;
    TextureHandle m_glintTable;
};

} // namespace earth
