#pragma once
#include "MapLoader.h"
#include "Threads.h"
#include "View.h"

#include <lesson_17/assets/ShaderFolder.h>
#include <lesson_17/real/ScatteringTable.h>

namespace earth
{

// What the looks are made from. None of it needs GL, so it gets ready while the context comes up.
struct SAssets
{
    SAssets(const SView& view, glm::ivec2 likelySize)
        : shaders(view.looks.shaderFolder)
        , rows(CountRowsNeeded(view.scene.MakeFrame(likelySize)))
        // The user's heights are refused at once if they are bad, even if this look does not show them.
        , maps(view.maps, {rows, view.looks.ShowsRelief() || view.maps.height})
    {
        const bool showsAir = view.looks.look == Look::Real && view.looks.real.hasAtmosphere;
        scattering =
            std::async(showsAir ? GetBackgroundPolicy() : std::launch::deferred, ComputeScatteringTable);
    }

    CShaderFolder shaders;
    int rows; // that the latest frame needed of the maps
    CMapLoader maps;
    std::shared_future<SScatteringTable> scattering;
};

} // namespace earth
