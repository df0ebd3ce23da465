#include "Pair.h"

#include "Lighting.h"
#include "Switches.h"
#include "Texturing.h"

#include <map>
#include <set>

namespace portcheck::fixed
{
namespace
{
// For the distance Mesa takes the depth, as it does for fog.
const Code POINT_ATTENUATION = R"(float d = abs(eye.z);
float fading = gl_Point.distanceConstantAttenuation +
               d * (gl_Point.distanceLinearAttenuation + d * gl_Point.distanceQuadraticAttenuation);
gl_PointSize = clamp(gl_Point.size * inversesqrt(fading), gl_Point.sizeMin, gl_Point.sizeMax);
)";

const Code FLAT_IN_LEGACY =
    R"(// gl_Color follows glShadeModel, but it cannot have two sides without a further glEnable.
#extension GL_EXT_gpu_shader4 : enable
#ifndef GL_EXT_gpu_shader4
#define flat // then flat faces are drawn smooth
#endif
)";

const std::string COLOURS[] = {"frontColour", "backColour", "frontSecondary", "backSecondary"};

class CPairWriter
{
public:
    CPairWriter(const States& states, uint32_t terms, Form form)
        : m_states(states)
        , m_terms(terms)
        , m_form(form)
    {
        const States flat = SelectOn(states, {Switch::FlatShading});
        const bool isLeftToDriver = form == Form::Legacy && !IsEverOn(flat, {Switch::TwoSide});
        m_flatness = flat.empty()                   ? Flatness::Never
                     : isLeftToDriver               ? Flatness::ByDriver
                     : flat.size() == states.size() ? Flatness::Always
                                                    : Flatness::Twins;
    }

    SPair Write()
    {
        const Code fragment = WriteFragmentMain();
        const Code vertex = WriteVertexMain(fragment);
        const Code varyings = DeclareVaryings(fragment);
        const Code functions = Define(DefineLighting(m_states, m_terms), vertex);
        return {WriteShader(varyings, functions, vertex), WriteShader(varyings, "", fragment),
                m_flatVaryings};
    }

private:
    // How the colours come to be flat.
    enum class Flatness
    {
        Never,
        ByDriver, // they travel as gl_Color, which follows glShadeModel
        Always,
        Twins // each has a flat copy
    };

    Code DefineNormal() const
    {
        return "vec3 normal = gl_NormalMatrix * gl_Normal;\n" +
               When(m_states, {Switch::RescaleNormal},
                    "normal /= length(gl_NormalMatrix[2]); // GL_RESCALE_NORMAL\n") +
               When(m_states, {Switch::Normalize}, "normal = normalize(normal); // GL_NORMALIZE\n");
    }

    Code WriteDistances() const
    {
        const Code fog = Pick(m_states, {Switch::FogSource}, [](const std::string& source, const States&) {
            return source == "FOG_COORD"       ? "gl_FogCoord"
                   : source == "EYE_RADIAL_NV" ? "length(position)"
                                               : "abs(eye.z)";
        });
        Code planes;
        for (int plane = 0; plane < MAX_INDEX; ++plane)
        {
            const bool isUsed = IsEverOn(m_states, {Switch::ClipPlane, plane});
            planes += isUsed ? FillIn("clipDistance# = dot(gl_ClipPlane[#], eye);\n", plane) : "";
        }
        planes += m_form == Form::Legacy && !planes.empty()
                      ? "gl_ClipVertex = eye; // the driver still clips too\n"
                      : "";
        return Paragraph("glFog", fog.empty() ? "" : "fogDistance = " + fog + ";\n") +
               Paragraph("glClipPlane", planes);
    }

    Code WritePointSize() const
    {
        if ((m_terms & PointAttenuation) != 0)
        {
            return Paragraph("glPointSize and glPointParameter", POINT_ATTENUATION);
        }
        return Paragraph("glPointSize", (m_terms & Points) != 0 && m_form == Form::ForEs
                                            ? "gl_PointSize = gl_Point.size;\n"
                                            : "");
    }

    // Hands the colours on under the names by which the fragment shader reads them.
    Code WriteFlatCopies(const Code& fragment) const
    {
        Code lines;
        for (const std::string& colour : COLOURS)
        {
            const Code name = NameFlat(colour);
            const Code output = name.starts_with("gl_") ? "gl_Front" + name.substr(3) : name;
            if (name != colour && Mentions(fragment, name))
            {
                lines.append(output).append(" = ").append(colour).append(";\n");
            }
        }
        const bool isSwitch = SelectOn(m_states, {Switch::FlatShading}).size() != m_states.size();
        return Paragraph(
            m_flatness != Flatness::ByDriver ? "glShadeModel(GL_FLAT)"
            : isSwitch ? "glShadeModel still acts on the built-in colours: u_FlatShading is not needed yet."
                       : "glShadeModel still acts on the built-in colours.",
            lines);
    }

    Code WriteVertexMain(const Code& fragment) const
    {
        Code body = WriteColours(m_states, m_terms) + WriteFlatCopies(fragment);
        for (int unit = 0; unit < MAX_INDEX; ++unit)
        {
            body += Mentions(fragment, FillIn("texCoord#", unit)) ? WriteCoordinates(m_states, m_terms, unit)
                                                                  : "";
        }
        body += WriteDistances() + WritePointSize();
        std::vector<SDefinition> locals = {
            {"eye", "vec4 eye = gl_ModelViewMatrix * gl_Vertex;\n"},
            {"position", "vec3 position = eye.xyz / eye.w;\n"},
            {"normal", DefineNormal()},
            {"mirrored", "vec3 mirrored = reflect(normalize(position), normal);\n"},
            {"onSphere",
             "vec2 onSphere = mirrored.xy / (2.0 * length(mirrored + vec3(0.0, 0.0, 1.0))) + 0.5;\n"}};
        for (const std::string& colour : COLOURS)
        {
            locals.push_back({colour, Mentions(fragment, colour) ? "" : "vec4 " + colour + ";\n"});
        }
        return Paragraph("glMatrixMode: the modelview and projection matrices",
                         "gl_Position = ftransform();\n" + Define(locals, body)) +
               body;
    }

    Code NameFlat(const std::string& colour) const
    {
        if (m_flatness == Flatness::ByDriver && colour.starts_with("front"))
        {
            return colour == "frontColour" ? "gl_Color" : "gl_SecondaryColor";
        }
        return m_flatness == Flatness::Twins ? colour + "Flat" : colour;
    }

    Code ReadColour(const States& states, const std::string& colour) const
    {
        return Pick(states, {Switch::FlatShading}, [&](const std::string& isFlat, const States&) {
            return isFlat == "1" || m_flatness == Flatness::ByDriver ? NameFlat(colour) : colour;
        });
    }

    Code WriteSides() const
    {
        const bool isSeparate = HasSeparateSpecular(m_states, m_terms);
        Code lines = "vec4 colour = " + ReadColour(m_states, "frontColour") + ";\n";
        lines += HasSecondary() ? "vec4 secondary = " + ReadColour(m_states, "frontSecondary") + ";\n" : "";
        const auto takeBack = [&](const States& some) {
            return If("!gl_FrontFacing",
                      "colour = " + ReadColour(some, "backColour") + "; // GL_LIGHT_MODEL_TWO_SIDE\n" +
                          (isSeparate ? "secondary = " + ReadColour(some, "backSecondary") + ";\n" : ""));
        };
        return lines + When(m_states, {Switch::Lighting},
                            [&](const States& lit) { return When(lit, {Switch::TwoSide}, takeBack); });
    }

    bool HasSecondary() const
    {
        return HasSeparateSpecular(m_states, m_terms) || IsEverOn(m_states, {Switch::ColorSum});
    }

    static Code WriteFog(const States& states)
    {
        static const std::map<std::string, Code> FORMULAS = {
            {"LINEAR", "(gl_Fog.end - fogDistance) / (gl_Fog.end - gl_Fog.start)"},
            {"EXP", "exp(-gl_Fog.density * fogDistance)"},
            {"EXP2", "exp(-gl_Fog.density * gl_Fog.density * fogDistance * fogDistance)"}};
        const Code formulas = Choose(states, {Switch::FogMode}, [](const std::string& mode, const States&) {
            return "clearness = " + FORMULAS.at(mode) + "; // GL_" + mode + "\n";
        });
        return Declare("float", "clearness", formulas) +
               "colour.rgb = mix(gl_Fog.color.rgb, colour.rgb, clamp(clearness, 0.0, 1.0));\n";
    }

    static Code WriteAlphaTest(const States& states)
    {
        static const std::map<std::string, Code> FAILS_IF = {{"LESS", ">="},    {"LEQUAL", ">"},
                                                             {"GREATER", "<="}, {"GEQUAL", "<"},
                                                             {"EQUAL", "!="},   {"NOTEQUAL", "=="}};
        const Code tests =
            Choose(states, {Switch::AlphaFunc}, [](const std::string& function, const States& some) {
                const Code discard = "discard; // GL_" + function + "\n";
                return function == "ALWAYS" ? ""
                       : function == "NEVER"
                           ? discard
                           : If("alpha " + FAILS_IF.at(function) + " " + GetNumber(some, {Switch::AlphaRef}),
                                discard);
            });
        return Define({{"alpha", "int alpha = int(colour.a * 255.0 + 0.5);\n"}}, tests) + tests;
    }

    Code WriteFragmentMain() const
    {
        Code body;
        Code clipping;
        for (int i = 0; i < MAX_INDEX; ++i)
        {
            body += WriteTexturing(m_states, i, m_form != Form::Legacy);
            clipping +=
                When(m_states, {Switch::ClipPlane, i}, If(FillIn("clipDistance# < 0.0", i), "discard;\n"));
        }
        // The specification clamps this sum. Mesa does not, which shows only through fog.
        body += Paragraph("GL_SEPARATE_SPECULAR_COLOR and GL_COLOR_SUM",
                          HasSecondary() ? "colour.rgb += secondary.rgb;\n" : "");
        body += Paragraph("glFog", When(m_states, {Switch::Fog}, WriteFog));
        body += Paragraph("glAlphaFunc, which compares in 8 bits",
                          When(m_states, {Switch::AlphaTest}, WriteAlphaTest));
        body += Paragraph("glClipPlane", clipping);
        return Paragraph(WriteSides() + Define({{"primary", "vec4 primary = colour;\n"}}, body)) + body +
               "gl_FragColor = colour;\n";
    }

    Code DeclareVaryings(const Code& fragment)
    {
        Code lines;
        const auto declare = [&](const Code& type, const Code& name, bool isFlat = false) {
            if (Mentions(fragment, name))
            {
                lines += (isFlat && m_form == Form::Legacy ? "flat varying " : "varying ") + type + " " +
                         name + ";" + (isFlat ? " // glShadeModel(GL_FLAT)\n" : "\n");
                m_flatVaryings.insert(m_flatVaryings.end(), isFlat ? 1 : 0, name);
            }
        };
        for (const std::string& colour : COLOURS)
        {
            declare("vec4", colour, m_flatness == Flatness::Always);
            declare("vec4", colour + "Flat", true);
        }
        for (int i = 0; i < MAX_INDEX; ++i)
        {
            declare("vec4", FillIn("texCoord#", i));
        }
        declare("float", "fogDistance");
        for (int i = 0; i < MAX_INDEX; ++i)
        {
            declare("float", FillIn("clipDistance#", i));
        }
        return lines;
    }

    // The switches that the code asks about, the constants that it compares them with, and its samplers.
    Code DeclareUniforms(const Code& code) const
    {
        Code uniforms;
        std::set<int> values;
        for (const SSwitch which : ListSwitches())
        {
            if (Mentions(code, GetUniform(which)))
            {
                uniforms += (IsBoolean(which) ? "uniform bool " : "uniform int ") + GetUniform(which) +
                            "; // " + GetOldCall(which) + "\n";
                for (const SState* state : m_states)
                {
                    values.insert((*state)[which]);
                }
            }
        }
        for (const SSampler& sampler : ListSamplers(m_states))
        {
            uniforms +=
                Mentions(code, sampler.name) ? "uniform " + sampler.type + " " + sampler.name + ";\n" : "";
        }
        Code constants;
        for (const int value : values)
        {
            const bool isUsed = IsConstant(value) && Mentions(code, NameValue(value));
            constants +=
                isUsed ? "const int " + NameValue(value) + " = " + std::to_string(value) + ";\n" : "";
        }
        return Paragraph("OpenGL's own numbers, so that the program can pass its GL_ constants.", constants) +
               Paragraph(uniforms);
    }

    Code WriteShader(const Code& varyings, const Code& functions, const Code& main) const
    {
        const Code declarations = DeclareUniforms(functions + main) + Paragraph(varyings);
        const bool hasRectangle =
            Mentions(declarations, "sampler2DRect") || Mentions(declarations, "sampler2DRectShadow");
        return Code("#version 120\n") +
               (hasRectangle ? "#extension GL_ARB_texture_rectangle : require\n" : "") +
               (Mentions(declarations, "flat") ? FLAT_IN_LEGACY : "") + "\n" + declarations + functions +
               "void main()\n" + Block(main);
    }

    const States& m_states;
    uint32_t m_terms;
    Form m_form;
    Flatness m_flatness;
    std::vector<std::string> m_flatVaryings;
};
} // namespace

bool SPair::Mentions(const std::string& word) const
{
    return fixed::Mentions(vertex, word) || fixed::Mentions(fragment, word);
}

SPair WritePair(const States& states, uint32_t terms, Form form)
{
    return CPairWriter(states, terms, form).Write();
}

} // namespace portcheck::fixed
