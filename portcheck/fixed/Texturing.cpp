#include "Texturing.h"

#include "Switches.h"

#include <algorithm>
#include <map>

namespace portcheck::fixed
{
namespace
{
struct SLookUp
{
    std::string target;
    bool compares;
    std::string type; // after "sampler"
    Code function;
    Code coordinate; // with @ for the four numbers
};

// The commonest first: it gets the plain name. ES has no 1D and rectangle textures, and the converter
// can imitate only their simple look-ups.
const SLookUp LOOK_UPS[] = {
    {"TEXTURE_2D", false, "2D", "texture2DProj", "@"},
    {"TEXTURE_1D", false, "1D", "texture1D", "@.s / @.q"},
    {"TEXTURE_3D", false, "3D", "texture3DProj", "@"},
    {"TEXTURE_CUBE_MAP", false, "Cube", "textureCube", "@.stp"},
    {"TEXTURE_RECTANGLE", false, "2DRect", "texture2DRect", "@.st / @.q"},
    {"TEXTURE_2D", true, "2DShadow", "shadow2DProj", "@"},
    {"TEXTURE_1D", true, "1DShadow", "shadow1DProj", "@"},
    {"TEXTURE_RECTANGLE", true, "2DRectShadow", "shadow2DRectProj", "@"},
};

bool Uses(const SState& state, int unit, const SLookUp& lookUp)
{
    return NameValue(state[{Switch::TextureTarget, unit}]) == lookUp.target &&
           state.IsOn({Switch::TextureCompare, unit}) == lookUp.compares;
}

Code Substitute(Code pattern, const std::string& mark, const Code& text)
{
    for (size_t i = pattern.find(mark); i != Code::npos; i = pattern.find(mark, i + text.size()))
    {
        pattern.replace(i, mark.size(), text);
    }
    return pattern;
}

Code Enclose(const Code& expression)
{
    const bool isSum = expression.find(" - ") != Code::npos || expression.find(" + ") != Code::npos;
    return isSum || expression.find('?') != Code::npos ? "(" + expression + ")" : expression;
}

// Tables 3.22 and 3.23. A format without alpha samples as if it were 1, so most formats share a formula.
Code WriteFunction(const std::string& mode, const std::string& format)
{
    if (mode == "DECAL") // undefined for the other formats, where Mesa leaves the colour alone
    {
        return format.starts_with("RGB") ? "colour.rgb = mix(colour.rgb, texel#.rgb, texel#.a);" : "";
    }
    if (format == "ALPHA")
    {
        return mode == "REPLACE" ? "colour.a = texel#.a;" : "colour.a *= texel#.a;";
    }
    if (mode == "REPLACE")
    {
        return format == "RGB" || format == "LUMINANCE" ? "colour.rgb = texel#.rgb;" : "colour = texel#;";
    }
    if (mode == "BLEND")
    {
        return format == "INTENSITY" ? "colour = mix(colour, gl_TextureEnvColor[#], texel#);"
                                     : "colour = vec4(mix(colour.rgb, gl_TextureEnvColor[#].rgb, "
                                       "texel#.rgb), colour.a * texel#.a);";
    }
    if (mode == "ADD")
    {
        return format == "INTENSITY"
                   ? "colour = min(colour + texel#, 1.0);"
                   : "colour = vec4(min(colour.rgb + texel#.rgb, 1.0), colour.a * texel#.a);";
    }
    return "colour *= texel#;";
}

class CUnitWriter
{
public:
    CUnitWriter(const States& states, int unit, bool mustSpreadDepth)
        : m_samplers(ListSamplers(states))
        , m_unit(unit)
        , m_mustSpreadDepth(mustSpreadDepth)
    {
    }

    Code Write(const States& states) const
    {
        const Code environment =
            Choose(states, {Switch::EnvMode, m_unit}, [&](const std::string& mode, const States& some) {
                return mode == "COMBINE" ? Combine(some) : Apply(mode, some);
            });
        const Code texel = FillIn("texel#", m_unit);
        return Define({{texel, "vec4 " + texel + " = " + Sample(states, m_unit) + ";\n"}}, environment) +
               environment;
    }

private:
    Code LookUp(const States& states, int unit) const
    {
        const SLookUp& lookUp = *std::ranges::find_if(
            LOOK_UPS, [&](const SLookUp& item) { return Uses(*states[0], unit, item); });
        const SSampler& sampler = *std::ranges::find_if(m_samplers, [&](const SSampler& item) {
            return item.unit == unit && item.type == "sampler" + lookUp.type;
        });
        const Code coordinate =
            Pick(states, {Switch::CoordReplace, unit}, [&](const std::string& isOn, const States&) {
                return Substitute(lookUp.coordinate, "@",
                                  isOn == "1" ? "vec4(gl_PointCoord, 0.0, 1.0)" : FillIn("texCoord#", unit));
            });
        return lookUp.function + "(" + sampler.name + ", " + coordinate + ")";
    }

    // GL_DEPTH_TEXTURE_MODE.
    Code Spread(const States& states, int unit) const
    {
        return Pick(states, {Switch::TextureFormat, unit},
                    [&](const std::string& format, const States& some) {
                        const Code pattern = format == "ALPHA"       ? "vec4(vec3(0.0), @.r)"
                                             : format == "INTENSITY" ? "@.rrrr"
                                             : format == "LUMINANCE" ? "vec4(@.rrr, 1.0)"
                                                                     : "vec4(@.r, 0.0, 0.0, 1.0)";
                        return Substitute(pattern, "@", LookUp(some, unit));
                    });
    }

    Code Sample(const States& states, int unit) const
    {
        const auto read = [&](const std::string& isDepth, const States& some) {
            return isDepth == "1" && m_mustSpreadDepth ? Spread(some, unit) : LookUp(some, unit);
        };
        return Pick(states, {Switch::TextureTarget, unit}, [&](const std::string&, const States& ofTarget) {
            return Pick(ofTarget, {Switch::TextureCompare, unit},
                        [&](const std::string&, const States& ofType) {
                            return Pick(ofType, {Switch::TextureDepth, unit}, read);
                        });
        });
    }

    Code Apply(const std::string& mode, const States& states) const
    {
        return Choose(states, {Switch::TextureFormat, m_unit}, [&](const std::string& format, const States&) {
            const Code statement = FillIn(WriteFunction(mode, format), m_unit);
            return statement.empty() ? "" : statement + " // GL_" + mode + "\n";
        });
    }

    Code ReadSource(const std::string& source, const States& states) const
    {
        const std::map<std::string, Code> own = {{"TEXTURE", "texel#"},
                                                 {FillIn("TEXTURE#", m_unit), "texel#"},
                                                 {"CONSTANT", "gl_TextureEnvColor[#]"},
                                                 {"PRIMARY_COLOR", "primary"},
                                                 {"PREVIOUS", "colour"}};
        if (own.contains(source))
        {
            return FillIn(own.at(source), m_unit);
        }
        const int other = source.back() - '0';
        return Pick(states, {Switch::Texture, other}, [&](const std::string& isOn, const States& some) {
            return isOn == "1" ? Sample(some, other) : "vec4(0.0)"; // undefined
        });
    }

    // Tables 3.25 and 3.26. What depends on a uniform is named first, which keeps the formula short.
    Code ReadArgument(const States& states, bool isAlpha, int number, Code& lines) const
    {
        const auto shorten = [&](const Code& type, const Code& stem, const Code& value) {
            const Code name = stem + std::to_string(m_unit) + "ABC"[number];
            const bool isShort = value.find('?') == Code::npos;
            lines += isShort ? "" : type + " " + name + " = " + value + ";\n";
            return isShort ? Enclose(value) : name;
        };
        const Code source = shorten(
            "vec4", isAlpha ? "alphaSource" : "rgbSource",
            Pick(states, {(isAlpha ? Switch::Src0Alpha : Switch::Src0Rgb) + number, m_unit},
                 [&](const std::string& name, const States& some) { return ReadSource(name, some); }));
        return shorten(isAlpha ? "float" : "vec3", isAlpha ? "alpha" : "rgb",
                       Pick(states,
                            {(isAlpha ? Switch::Operand0Alpha : Switch::Operand0Rgb) + number, m_unit},
                            [&](const std::string& operand, const States&) {
                                return (operand.starts_with("ONE_MINUS") ? "1.0 - " : "") + source +
                                       (isAlpha                      ? ".a"
                                        : operand.ends_with("ALPHA") ? ".aaa"
                                                                     : ".rgb");
                            }));
    }

    // Table 3.24. The lines set rgb0 or alpha0, for unit 0.
    Code CombineChannel(const States& states, bool isAlpha) const
    {
        static const std::map<std::string, Code> FORMULAS = {
            {"REPLACE", "@0"},
            {"MODULATE", "@0 * @1"},
            {"ADD", "@0 + @1"},
            {"ADD_SIGNED", "@0 + @1 - 0.5"},
            {"SUBTRACT", "@0 - @1"},
            {"INTERPOLATE", "mix(@1, @0, @2)"},
            {"DOT3_RGB", "vec3(4.0 * dot(@0 - 0.5, @1 - 0.5))"},
            {"DOT3_RGBA", "vec3(4.0 * dot(@0 - 0.5, @1 - 0.5))"}};
        const SSwitch function = {isAlpha ? Switch::CombineAlpha : Switch::CombineRgb, m_unit};
        const Code result = FillIn(isAlpha ? "alpha#" : "rgb#", m_unit);
        Code lines;
        Code formulas = Choose(states, function, [&](const std::string& name, const States&) {
            return result + " = " + FORMULAS.at(name) + "; // GL_" + name + "\n";
        });
        for (int number = 0; number < 3; ++number)
        {
            const Code mark = FillIn("@#", number);
            formulas = Substitute(formulas, mark, ReadArgument(states, isAlpha, number, lines));
        }
        return lines + Declare(isAlpha ? "float" : "vec3", result, formulas);
    }

    Code Scale(const States& states, Switch scale, const Code& result) const
    {
        const Code factor = GetNumber(states, {scale, m_unit});
        return factor == "1"
                   ? ""
                   : result + " *= " + (factor.size() == 1 ? factor + ".0" : "float(" + factor + ")") +
                         (scale == Switch::RgbScale ? "; // GL_RGB_SCALE\n" : "; // GL_ALPHA_SCALE\n");
    }

    Code Combine(const States& states) const
    {
        const Code alphaOfDot =
            Choose(states, {Switch::CombineRgb, m_unit}, [](const std::string& name, const States&) {
                return name == "DOT3_RGBA" ? "alpha# = rgb#.r; // GL_DOT3_RGBA\n" : "";
            });
        const Code alpha =
            IsEverOn(states, {Switch::CombineAlpha, m_unit}) ? CombineChannel(states, true) : "float ";
        return FillIn("// GL_COMBINE\n" + CombineChannel(states, false) + alpha + alphaOfDot +
                          Scale(states, Switch::RgbScale, "rgb#") +
                          Scale(states, Switch::AlphaScale, "alpha#") +
                          "colour = clamp(vec4(rgb#, alpha#), 0.0, 1.0);\n",
                      m_unit);
    }

    std::vector<SSampler> m_samplers;
    int m_unit;
    bool m_mustSpreadDepth;
};

Code Generate(const std::string& mode, int axis)
{
    const Code plane = Code("Plane") + "STRQ"[axis] + "[#]";
    const char component = "xyzw"[axis];
    const Code value = mode == "OBJECT_LINEAR" ? "dot(gl_Object" + plane + ", gl_Vertex)"
                       : mode == "EYE_LINEAR"  ? "dot(gl_Eye" + plane + ", eye)"
                       : mode == "SPHERE_MAP"  ? Code("onSphere.") + component
                       : mode == "NORMAL_MAP"  ? Code("normal.") + component
                                               : Code("mirrored.") + component;
    return Code("texCoord#.") + "stpq"[axis] + " = " + value + "; // glTexGen: GL_" + mode + "\n";
}
} // namespace

std::vector<SSampler> ListSamplers(const States& states)
{
    std::vector<SSampler> samplers;
    for (int unit = 0; unit < MAX_INDEX; ++unit)
    {
        const States textured = SelectOn(states, {Switch::Texture, unit});
        const size_t first = samplers.size();
        for (const SLookUp& lookUp : LOOK_UPS)
        {
            States users = textured;
            std::erase_if(users, [&](const SState* state) { return !Uses(*state, unit, lookUp); });
            if (!users.empty())
            {
                samplers.push_back(
                    {FillIn("u_Texture#", unit) + (samplers.size() == first ? "" : "As" + lookUp.type),
                     "sampler" + lookUp.type, unit, MAX_INDEX + static_cast<int>(&lookUp - LOOK_UPS), users});
            }
        }
    }
    return samplers;
}

Code WriteCoordinates(const States& states, uint32_t terms, int unit)
{
    const States textured = SelectOn(states, {Switch::Texture, unit});
    Code lines = "texCoord# = gl_MultiTexCoord#;\n";
    for (int axis = 0; axis < 4; ++axis)
    {
        lines +=
            Choose(textured, {Switch::TexGenS + axis, unit}, [&](const std::string& mode, const States&) {
                return mode == "0" ? "" : Generate(mode, axis);
            });
    }
    if ((terms & TextureMatrix << unit) != 0)
    {
        lines += "texCoord# = gl_TextureMatrix[#] * texCoord#; // glMatrixMode(GL_TEXTURE)\n";
    }
    return FillIn(Paragraph(unit == 0 ? "glTexCoord" : "glMultiTexCoord(GL_TEXTURE#)", lines), unit);
}

Code WriteTexturing(const States& states, int unit, bool mustSpreadDepth)
{
    const CUnitWriter writer(states, unit, mustSpreadDepth);
    return Paragraph(
        FillIn("glBindTexture and glTexEnv on unit #", unit),
        When(states, {Switch::Texture, unit}, [&](const States& some) { return writer.Write(some); }));
}

} // namespace portcheck::fixed
