#pragma once
#include "GlobeProgram.h"
#include "RealSettings.h"
#include "Zones.h"

#include <lesson_17/assets/ShaderFolder.h>
#include <map>

namespace earth
{

// What a draw needs of shaders/real/earth.*. The rest is compiled out, and costs nothing.
struct SGlobeVariant
{
    Zone zone;
    bool isClose; // a pixel is finer than the maps
    bool hasEclipse;

    auto operator<=>(const SGlobeVariant&) const = default; // NOLINT(modernize-use-nullptr): a false alarm
};

// The variants, each compiled when it is first drawn with. A user's shaders may have errors, so those
// are all compiled at once. The folder and the maps must outlive this.
class CGlobePrograms
{
public:
    CGlobePrograms(CShaderFolder& shaders, const SRealMaps& maps, const SRealSettings& settings);

    CGlobeProgram& Get(SGlobeVariant variant);

private:
    CShaderFolder& m_shaders;
    const SRealMaps& m_maps;
    SRealSettings m_settings;
    std::map<SGlobeVariant, CGlobeProgram> m_programs;
};

std::string DefineSwitch(const char* name, bool isOn);

} // namespace earth
