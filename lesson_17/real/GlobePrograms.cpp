#include "GlobePrograms.h"

namespace earth
{

CGlobePrograms::CGlobePrograms(CShaderFolder& shaders, const SRealMaps& maps, const SRealSettings& settings)
    : m_shaders(shaders)
    , m_maps(maps)
    , m_settings(settings)
{
    if (shaders.IsBuiltIn())
    {
        return;
    }
    for (const bool isClose : {false, true})
    {
        Get({Zone::Twilight, isClose, settings.hasMoon});
        for (const Zone zone : {Zone::Day, Zone::Twilight, Zone::Night})
        {
            Get({zone, isClose, false});
        }
    }
}

CGlobeProgram& CGlobePrograms::Get(SGlobeVariant variant)
{
    if (!m_programs.contains(variant))
    {
        std::vector defines = {DefineSwitch("HAS_AIR", m_settings.hasAtmosphere),
                               DefineSwitch("HAS_RELIEF", m_settings.hasRelief),
                               DefineSwitch("HAS_DAY", variant.zone != Zone::Night),
                               DefineSwitch("HAS_NIGHT", variant.zone != Zone::Day),
                               DefineSwitch("IS_CLOSE", variant.isClose),
                               DefineSwitch("HAS_ECLIPSE", variant.hasEclipse)};
        m_programs.try_emplace(variant, m_shaders.MakeProgram("real/earth", std::move(defines)), m_maps);
    }
    return m_programs.at(variant);
}

std::string DefineSwitch(const char* name, bool isOn)
{
    return std::string(name) + (isOn ? " 1" : " 0");
}

} // namespace earth
