#pragma once
#include "RealMaps.h"
#include "SkyView.h"

#include <lesson_17/EarthProgramContext.h>

namespace earth
{

// One variant of shaders/real/earth.*, with what it reads beyond the classic look's context.
class CGlobeProgram
{
public:
    static constexpr int SCATTERING_UNIT = 3;
    static constexpr int GRAIN_UNIT = 4;
    static constexpr int RELIEF_UNIT = 5;

    CGlobeProgram(CShaderProgram program, const SRealMaps& maps);

    void Draw(const SFrame& frame, const SSky& sky, const SSphereShape& shape,
              const SMeshDataP3NT2& triangles);

private:
    CProgramUniform Find(std::string_view name, GLenum type) const
    {
        return m_context.GetProgram().FindOptionalUniform(name, type);
    }

    const SRealMaps& m_maps;
    CEarthProgramContext m_context;
    CProgramUniform m_shellRadius = Find("shellRadius", GL_FLOAT);
    CProgramUniform m_eyeInEarth = Find("eyeInEarth", GL_FLOAT_VEC3);
    CProgramUniform m_focalLength = Find("focalLengthPixels", GL_FLOAT);
    CProgramUniform m_mapHeights = Find("mapHeights", GL_FLOAT_VEC3);
    CProgramUniform m_reliefHeight = Find("reliefHeight", GL_FLOAT);
    CProgramUniform m_wholeHeights = Find("wholeHeights", GL_FLOAT_VEC2);
    CProgramUniform m_moonInEarth = Find("moonInEarth", GL_FLOAT_VEC3);
    CProgramUniform m_sunRadius = Find("sunRadius", GL_FLOAT);
    CMeshP3NT2 m_mesh{"shell"};
};

} // namespace earth
