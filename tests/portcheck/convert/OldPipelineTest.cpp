// What the old pipeline did unasked. Mesa's compatibility context draws each picture that is expected.
#include "Fixture.h"

#include <set>
#include <sstream>

namespace
{
// The numbers of a value such as vec4(0, 0, 0, 1) or mat3(1), with commas between them.
std::string ListNumbers(const std::string& value)
{
    if (value.starts_with("mat"))
    {
        return value[3] == '3' ? "1,0,0,0,1,0,0,0,1" : "1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1";
    }
    return value.substr(value.find('(') + 1);
}

// The settings of a program whose author does as the report says.
Strings FollowReport(const std::string& report)
{
    Strings settings;
    for (const std::string& line : SplitLines(report))
    {
        for (const std::string_view order : {"Set it first to ", "f(location, "})
        {
            if (const size_t at = line.find(order); at != std::string::npos)
            {
                std::string place, storage, type, name;
                std::istringstream(line) >> place >> storage >> type >> name;
                name.back() = '=';
                settings.push_back(name + ListNumbers(line.substr(at + order.size())));
            }
        }
    }
    return settings;
}
} // namespace

class PortcheckOldPipeline : public PortcheckConvert
{
protected:
    void WritePair(const std::string& vertexMain, const std::string& fragmentMain,
                   const std::string& head = "") const
    {
        m_folder.Write("old/a.vert", "#version 120\n" + head + "void main() {\n" + vertexMain + "\n}\n");
        m_folder.Write("old/a.frag", "#version 120\n" + head + "void main() {\n" + fragmentMain + "\n}\n");
    }

    // Returns the old picture.
    std::string ExpectSamePicture(const Strings& switches, const Strings& options = {})
    {
        const SProcessResult before = Draw("compat", m_folder / "old/a", switches);
        EXPECT_EQ(before.status, 0) << before.err;
        for (const std::string target : {"core", "es3"})
        {
            m_result = Run(Strings{"--convert", "old", "--out", target, "--target", target} + options, false);
            EXPECT_EQ(m_result.status, 0) << m_result.out;
            const bool isUnset = std::ranges::count(switches, "unset") != 0;
            const SProcessResult after = Draw(target, m_folder / (target + "/a"),
                                              switches + (isUnset ? FollowReport(m_result.out) : Strings{}));
            EXPECT_EQ(after.status, 0) << after.err;
            EXPECT_LE(GetLargestDifference(before.out, after.out), 1) << target;
        }
        return before.out;
    }

    static size_t CountLevels(const std::string& pixels)
    {
        return std::set(pixels.begin(), pixels.end()).size();
    }
};

TEST_F(PortcheckOldPipeline, AttributesStartAsTheReportSays)
{
    WritePair("gl_Position = gl_Vertex; gl_FrontColor = gl_Color * gl_Normal.z + gl_SecondaryColor * "
              "gl_FogCoord + gl_MultiTexCoord1.xyzz;",
              "gl_FragColor = gl_Color * vec4(0.2, 0.6, 1.0, 1.0);");
    EXPECT_THAT(ExpectSamePicture({"unset"}), StartsWith("\x33\x99\xFF"));
}

TEST_F(PortcheckOldPipeline, UniformsStartAsTheyDid)
{
    // Mesa has no halfVector for an unlit scene, and spotCosCutoff and sizeMax differ between drivers.
    const std::string values =
        "gl_FrontMaterial.emission gl_FrontMaterial.ambient gl_FrontMaterial.diffuse "
        "gl_BackMaterial.specular "
        "gl_FrontMaterial.shininess gl_LightSource[0].ambient gl_LightSource[0].diffuse "
        "gl_LightSource[0].specular "
        "gl_LightSource[7].diffuse gl_LightSource[1].specular gl_LightSource[2].position "
        "gl_LightSource[0].spotDirection.xyzz "
        "gl_LightSource[0].spotExponent "
        "gl_LightSource[0].spotCutoff/200.0 gl_LightSource[3].constantAttenuation "
        "gl_LightSource[0].linearAttenuation gl_LightSource[0].quadraticAttenuation gl_LightModel.ambient "
        "gl_FrontLightModelProduct.sceneColor gl_FrontLightProduct[0].ambient.rgbb "
        "gl_FrontLightProduct[0].diffuse gl_BackLightProduct[1].diffuse "
        "gl_FrontLightProduct[0].specular.rgbb "
        "gl_Fog.color gl_Fog.density gl_Fog.start gl_Fog.end gl_Fog.scale gl_Point.size gl_Point.sizeMin "
        "gl_Point.fadeThresholdSize gl_Point.distanceConstantAttenuation gl_Point.distanceLinearAttenuation "
        "gl_Point.distanceQuadraticAttenuation gl_NormalScale gl_NormalMatrix[1].xyzz "
        "gl_ModelViewMatrixInverse[2] "
        "gl_ProjectionMatrix[3] gl_TextureMatrix[5][1] gl_EyePlaneS[1] gl_EyePlaneT[0] gl_EyePlaneR[0] "
        "gl_EyePlaneQ[0] gl_ObjectPlaneS[0] gl_ObjectPlaneT[2] gl_ObjectPlaneR[0] gl_ObjectPlaneQ[0] "
        "gl_ClipPlane[0] gl_TextureEnvColor[0]";
    // Each has four pixels in a row, one for each component.
    std::string body = "int at = int(gl_FragCoord.x) / 4 + 8 * int(gl_FragCoord.y); vec4 v = vec4(0.0);\n";
    std::istringstream list(values);
    int count = 0;
    for (std::string value; list >> value; ++count)
    {
        body.append("if (at == ")
            .append(std::to_string(count))
            .append(") v = vec4(")
            .append(value)
            .append(");\n");
    }
    WritePair("gl_Position = ftransform();",
              body + "gl_FragColor = vec4(vec3(0.5 + 0.5 * v[int(mod(gl_FragCoord.x, 4.0))]), 1.0);");
    EXPECT_GE(CountLevels(ExpectSamePicture({"unset"})), 7U);
}

TEST_F(PortcheckOldPipeline, AColourGoesToEveryDrawBuffer)
{
    WritePair("gl_Position = gl_Vertex;", "gl_FragColor = vec4(gl_FragCoord.xy / 32.0, 0.0, 1.0);\nif "
                                          "(gl_FragCoord.x > 9.0) return;\ngl_FragColor.b = 1.0;");
    EXPECT_GT(CountLevels(ExpectSamePicture({"second"})), 30U);

    // Where the end of main is out of sight, the report says so.
    m_folder.Write("old/part.glsl", "void paint() { gl_FragColor = vec4(1.0); }");
    const SProcessResult result = Run({"--convert", "old", "--out", "new"}, false);
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.out,
                HasSubstr("a.frag:3: out vec4 o_FragColor: was gl_FragColor, which went to every draw"));
}

TEST_F(PortcheckOldPipeline, ASpriteHasItsOwnCoordinates)
{
    const std::string point = "gl_Position = vec4(0.5 * gl_Vertex.xy, 0.0, 1.0); gl_PointSize = 12.0;";
    WritePair(point, "gl_FragColor = gl_TexCoord[0];");
    EXPECT_GT(CountLevels(ExpectSamePicture({"sprites"})), 10U);

    // Only the user knows whether these were replaced.
    WritePair(point + "gl_TexCoord[0] = gl_MultiTexCoord0;", "gl_FragColor = gl_TexCoord[0];");
    EXPECT_THAT(Run({"--convert", "old", "--out", "new"}, false).out,
                HasSubstr("a.frag:3: its vertex shader draws points"));
    ExpectSamePicture({"sprites"}, {"--define", "PORTCHECK_COORD_REPLACE"});

    WritePair("gl_Position = gl_Vertex; ALL[0] = gl_Vertex;", "gl_FragColor = gl_TexCoord[0];",
              "#define ALL gl_TexCoord\n");
    ExpectSamePicture({});
}

TEST_F(PortcheckOldPipeline, ColoursHaveTwoSidesAndMayBeFlat)
{
    WritePair("gl_Position = gl_Vertex; gl_FrontColor = gl_Color; gl_BackColor = 2.0 * gl_Color.bgra;",
              "gl_FragColor = 0.5 * gl_Color;");
    const std::string front = ExpectSamePicture({"u_VertexProgramTwoSide=1"});
    EXPECT_NE(ExpectSamePicture({"backs", "u_VertexProgramTwoSide=1"}), front);
    EXPECT_THAT(m_result.out, HasSubstr("uniform bool u_VertexProgramTwoSide: replaces glEnable("));
    EXPECT_THAT(m_result.out, HasSubstr("--define PORTCHECK_FLAT"));
    EXPECT_NE(ExpectSamePicture({"flat"}, {"--define", "PORTCHECK_FLAT"}), front);
}

TEST_F(PortcheckOldPipeline, AVaryingThatNothingWritesIsReported)
{
    WritePair("gl_Position = gl_Vertex;", "gl_FragColor = vec4(gl_FogFragCoord);");
    const SProcessResult result = Run({"--convert", "old", "--out", "new", "--target", "es3"}, false);
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.out, HasSubstr("a.frag:3: its vertex shader does not write gl_FogFragCoord"));
    EXPECT_EQ(Draw("compat", m_folder / "old/a").status, 0);
    EXPECT_THAT(Draw("es3", m_folder / "new/a").err, HasSubstr("v_FogFragCoord"));
}

TEST_F(PortcheckOldPipeline, AUniformWithTwoPrecisionsIsReported)
{
    m_folder.Write(
        "old/a.vert",
        "uniform int n; uniform float a; uniform vec2 c, b;\nvoid main() { gl_Position = vec4(a, b, n); }");
    m_folder.Write("old/a.frag",
                   "uniform int n; uniform float a;\n#ifdef GL_ES\nprecision mediump float;\n#endif\n"
                   "uniform vec2 c, b;\nvoid main() { gl_FragColor = vec4(a, b, n); }");
    const SProcessResult result = Run({"--convert", "old", "--out", "new", "--target", "es3"}, false);
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.out,
                HasSubstr("a.frag:5: the uniform b is mediump here and highp in the vertex shader"));
    EXPECT_THAT(result.out, testing::AllOf(Not(HasSubstr("uniform a ")), Not(HasSubstr("uniform n "))));
    EXPECT_EQ(Draw("compat", m_folder / "old/a").status, 0);
    EXPECT_THAT(Draw("es3", m_folder / "new/a").err, HasSubstr("precision"));
}

TEST_F(PortcheckOldPipeline, WhatTheProgramMustDoIsSaid)
{
    ConvertOne("a.vert", "#version 100\nvoid main() { gl_Position = vec4(1.0); gl_PointSize = 2.0; }",
               "core");
    EXPECT_THAT(m_result.out,
                HasSubstr("a.vert:2: gl_PointSize: counts only after glEnable(GL_PROGRAM_POINT_SIZE)"));
    EXPECT_THAT(ConvertOne("a.vert", "void main() { gl_Position = ftransform(); }", "es3"),
                HasSubstr("invariant gl_Position;"));
    for (const char* words : {"gl_PointSize alone", "GL_CLIP_PLANE0", "needs both stages"})
    {
        EXPECT_THAT(m_result.out, HasSubstr(words));
    }
    ConvertOne("a.frag",
               "uniform sampler2D s; void main() { gl_FragColor = texture2D(s, gl_TexCoord[0].st); }",
               "core");
    for (const char* words :
         {"alpha test", "depth texture", "GL_COORD_REPLACE", "a vertex shader must write it"})
    {
        EXPECT_THAT(m_result.out, HasSubstr(words));
    }
    // ES 2 had none of the old pipeline.
    EXPECT_THAT(
        ConvertOne("a.frag", "precision lowp float; void main() { gl_FragColor = vec4(1.0); }", "es3"),
        HasSubstr("out vec4 o_FragColor;"));
    EXPECT_THAT(m_result.out, Not(HasSubstr("alpha test")));
}
