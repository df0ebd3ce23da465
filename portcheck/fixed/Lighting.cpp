#include "Lighting.h"

#include "Switches.h"

#include <map>

namespace portcheck::fixed
{
namespace
{
const Code ATTENUATION = R"(if (place.w != 0.0)
{
    float d = distance(place.xyz / place.w, position);
    strength /= light.constantAttenuation + d * (light.linearAttenuation + d * light.quadraticAttenuation);
}
)";

const Code SPOT = R"(if (light.spotCutoff != 180.0)
{
    float aim = dot(-toLight, normalize(light.spotDirection));
    strength *= aim < cos(radians(light.spotCutoff)) ? 0.0 : pow(aim, light.spotExponent);
}
)";

// Only a light that has a place, or a viewer who has, needs that of the vertex.
bool NeedsPosition(const States& states, uint32_t terms)
{
    return (terms & Positional) != 0 || ((terms & Specular) != 0 && IsEverOn(states, {Switch::LocalViewer}));
}

Code WriteHighlight(const States& lit, uint32_t terms, const Code& strength)
{
    const Code toEye = Pick(lit, {Switch::LocalViewer}, [](const std::string& isLocal, const States&) {
        return isLocal == "1" ? "normalize(-position)" : "vec3(0.0, 0.0, 1.0)";
    });
    return "vec3 toEye = " + toEye + "; // GL_LIGHT_MODEL_LOCAL_VIEWER\n" +
           "float aligned = max(dot(normal, normalize(toLight + toEye)), 1e-30); // pow(0, 0) is undefined\n"
           "float glint = facing > 0.0 ? pow(aligned, material.shininess) : 0.0;\n" +
           (HasSeparateSpecular(lit, terms) ? "highlight += " + strength : "colour += ") +
           "glint * light.specular.rgb * material.specular.rgb;\n";
}

Code WriteShine(const States& lit, uint32_t terms)
{
    const Code fading =
        Paragraph("GL_CONSTANT_ATTENUATION and the other two.",
                  (terms & Attenuation) != 0 ? ATTENUATION : "") +
        Paragraph("GL_SPOT_CUTOFF, GL_SPOT_DIRECTION and GL_SPOT_EXPONENT.", (terms & Spot) != 0 ? SPOT : "");
    const Code strength = fading.empty() ? "" : "strength * ";
    Code body =
        (terms & Positional) != 0
            ? "vec4 place = light.position; // a direction if w is 0\n"
              "vec3 toLight = normalize(place.w == 0.0 ? place.xyz : place.xyz / place.w - position);\n"
            : "vec3 toLight = normalize(light.position.xyz);\n";
    body += fading.empty() ? "" : "float strength = 1.0;\n\n" + fading;
    body += "float facing = max(dot(normal, toLight), 0.0);\n"
            "vec3 colour = light.ambient.rgb * material.ambient.rgb;\n"
            "colour += facing * light.diffuse.rgb * material.diffuse.rgb;\n";
    body += (terms & Specular) != 0 ? "\n" + WriteHighlight(lit, terms, strength) : "";
    return Block(body + "return " + strength + "colour;\n");
}

Code WriteLight(const States& lit, uint32_t terms, const Code& arguments)
{
    const bool isSeparate = HasSeparateSpecular(lit, terms);
    Code body = Code("vec3 colour = ") + ((terms & Emission) != 0 ? "material.emission.rgb + " : "") +
                "gl_LightModel.ambient.rgb * material.ambient.rgb;\n";
    body += isSeparate ? "vec3 highlight = vec3(0.0);\n" : "";
    for (int light = 0; light < MAX_INDEX; ++light)
    {
        body += When(lit, {Switch::Light, light},
                     FillIn("colour += Shine(gl_LightSource[#], material, ", light) + arguments +
                         (isSeparate ? ", highlight);\n" : ");\n"));
    }
    if (isSeparate)
    {
        body += "\n" +
                Paragraph("GL_SEPARATE_SPECULAR_COLOR keeps the highlight from being textured.",
                          Choose(lit, {Switch::SeparateSpecular}, [](const std::string& isOn, const States&) {
                              return isOn == "1" ? "secondary = vec4(clamp(highlight, 0.0, 1.0), 0.0);\n"
                                                 : "secondary = vec4(0.0);\ncolour += highlight;\n";
                          }));
    }
    return Block(body + "return clamp(vec4(colour, material.diffuse.a), 0.0, 1.0);\n");
}

// The side is "front" or "back".
Code TrackColour(const States& states, const std::string& side)
{
    const std::map<std::string, Code> members = {{"AMBIENT", ".ambient"},
                                                 {"DIFFUSE", ".diffuse"},
                                                 {"SPECULAR", ".specular"},
                                                 {"EMISSION", ".emission"},
                                                 {"AMBIENT_AND_DIFFUSE", ".ambient = " + side + ".diffuse"}};
    const auto assign = [&](const std::string& mode, const States&) {
        return side + members.at(mode) + " = gl_Color; // glColorMaterial\n";
    };
    return Choose(states, {Switch::ColorMaterialFace}, [&](const std::string& face, const States& some) {
        const bool isOther = face == (side == "front" ? "BACK" : "FRONT");
        return isOther ? "" : Choose(some, {Switch::ColorMaterialMode}, assign);
    });
}

Code LightSide(const States& states, const std::string& side, const Code& arguments)
{
    const Code material = side == "front" ? "gl_FrontMaterial" : "gl_BackMaterial";
    const Code tracking =
        When(states, {Switch::ColorMaterial}, [&](const States& some) { return TrackColour(some, side); });
    const Code copy =
        tracking.empty() ? "" : "gl_MaterialParameters " + side + " = " + material + ";\n" + tracking;
    return copy + side + "Colour = Light(" + (copy.empty() ? material : side) + ", " + arguments + ");\n";
}
} // namespace

bool HasSeparateSpecular(const States& states, uint32_t terms)
{
    return (terms & Specular) != 0 && IsEverOn(states, {Switch::SeparateSpecular});
}

std::vector<SDefinition> DefineLighting(const States& states, uint32_t terms)
{
    const States lit = SelectOn(states, {Switch::Lighting});
    const bool isSeparate = HasSeparateSpecular(lit, terms);
    const Code parameters = Code("gl_MaterialParameters material, ") +
                            (NeedsPosition(lit, terms) ? "vec3 position, vec3 normal" : "vec3 normal");
    return {
        {"Shine", Paragraph("glLight: what one light adds to a vertex. All is in eye space.",
                            "vec3 Shine(gl_LightSourceParameters light, " + parameters +
                                (isSeparate ? ",\n           inout vec3 highlight)\n" : ")\n") +
                                WriteShine(lit, terms))},
        {"Light",
         Paragraph("glMaterial, glLightModel and glEnable(GL_LIGHTi): the colour of a lit vertex.",
                   "vec4 Light(" + parameters + (isSeparate ? ", out vec4 secondary)\n" : ")\n") +
                       WriteLight(lit, terms, NeedsPosition(lit, terms) ? "position, normal" : "normal"))}};
}

Code WriteColours(const States& states, uint32_t terms)
{
    const bool isSeparate = HasSeparateSpecular(states, terms);
    const bool hasSecondary = isSeparate || IsEverOn(states, {Switch::ColorSum});
    const Code position = NeedsPosition(states, terms) ? "position, " : "";
    const auto writeLit = [&](const States& lit) {
        return LightSide(lit, "front", position + (isSeparate ? "normal, frontSecondary" : "normal")) +
               (hasSecondary && !isSeparate ? "frontSecondary = vec4(0.0);\n" : "") +
               When(lit, {Switch::TwoSide}, [&](const States& some) {
                   return LightSide(some, "back",
                                    position + (isSeparate ? "-normal, backSecondary" : "-normal"));
               });
    };
    const auto writeUnlit = [&](const States& unlit) {
        const Code secondary = Pick(unlit, {Switch::ColorSum}, [](const std::string& isOn, const States&) {
            return isOn == "1" ? "clamp(gl_SecondaryColor, 0.0, 1.0)" : "vec4(0.0)";
        });
        return "frontColour = clamp(gl_Color, 0.0, 1.0);\n" +
               (hasSecondary ? "frontSecondary = " + secondary + ";\n" : "");
    };
    const size_t litCount = SelectOn(states, {Switch::Lighting}).size();
    return Paragraph(litCount == 0               ? "glColor"
                     : litCount == states.size() ? "glEnable(GL_LIGHTING)"
                                                 : "glEnable(GL_LIGHTING), or else glColor",
                     Choose(states, {Switch::Lighting}, [&](const std::string& isOn, const States& some) {
                         return isOn == "1" ? writeLit(some) : writeUnlit(some);
                     }));
}

} // namespace portcheck::fixed
