#include "Rules.h"

#include "Numbers.h"

#include <cmath>
#include <cstdlib>

namespace portcheck::source
{
namespace
{
using chapter3::SAdvice;

constexpr int ANYWHERE = -1;
constexpr std::string_view ABOVE_ONE = "> 1";

// What the registry's lists of names do not tell.
struct SCallRule
{
    SRule finding; // without a name, it takes the function's or the constant's
    std::string_view functions;
    std::string_view values; // if only these arguments make it a finding
    int position = ANYWHERE;
};

constexpr SCallRule RULES[] = {
    // GLU and GLUT call the fixed pipeline, except where they only compute, as gluProject does.
    {{"", "projection"}, "gluPerspective gluOrtho2D"},
    {{"", "matrix-stack"}, "gluLookAt"},
    {{"", "selection"}, "gluPickMatrix"},
    {{"", "automatic-mipmaps"}, "gluBuild1DMipmap* gluBuild2DMipmap* gluBuild3DMipmap*"},
    {{"", "immediate-mode"},
     "gluSphere gluCylinder gluDisk gluPartialDisk glutStrokeCharacter glutStrokeString "
     "glutSolid* glutWire*"},
    {{"", "evaluator"},
     "gluBeginCurve gluEndCurve gluNurbsCurve gluBeginSurface gluEndSurface gluNurbsSurface "
     "gluBeginTrim gluEndTrim gluPwlCurve"},
    {{"", "pixel-drawing"}, "glutBitmapCharacter glutBitmapString"},
    {{"", "library-glut-menus"}, "glutCreateMenu* glutAttachMenu"},
    // OpenGL ES 1.
    {{"", "projection"}, "glOrthof glOrthox glFrustumf glFrustumx"},

    // Constants that only some functions refuse.
    {{"", "texture-enable"},
     "glEnable glDisable glIsEnabled",
     "GL_TEXTURE_1D GL_TEXTURE_2D GL_TEXTURE_3D GL_TEXTURE_CUBE_MAP GL_TEXTURE_CUBE_MAP_ARB "
     "GL_TEXTURE_CUBE_MAP_EXT GL_TEXTURE_RECTANGLE*"},
    {{"", "luminance-format"}, "*Image* glReadPixels", "GL_ALPHA"},
    {{"", "extension-string"}, "glGetString", "GL_EXTENSIONS"},
    {{"", "polygon-mode"}, "glPolygonMode", "GL_FRONT GL_BACK"},

    // Values that a run looks at. A border follows the sizes, of which there is one for each dimension.
    {rule::WIDE_LINES, "glLineWidth", ABOVE_ONE, 0},
    {rule::COMPONENT_COUNT, "glTexImage1D glTexImage2D glTexImage3D", "1 2 3 4", 2},
    {rule::TEXTURE_BORDER, "glTexImage1D", "1 2 3 4", 4},
    {rule::TEXTURE_BORDER, "glTexImage2D", "1 2 3 4", 5},
    {rule::TEXTURE_BORDER, "glTexImage3D", "1 2 3 4", 6}};

// Without a value, it is a rule about the function itself.
const SCallRule* FindRule(std::string_view function, const SValue& value = {})
{
    for (const SCallRule& rule : RULES)
    {
        if (rule.values.empty() == value.text.empty() &&
            (rule.position == ANYWHERE || rule.position == value.position) &&
            Matches(function, rule.functions) &&
            (rule.values == ABOVE_ONE ? std::atof(value.text.c_str()) > 1
                                      : value.text.empty() || Matches(value.text, rule.values)))
        {
            return &rule;
        }
    }
    return nullptr;
}

const SAdvice* JudgeFunction(const std::string& name, Target target)
{
    if (const SAdvice* advice = FindLack(target, name); advice || name.empty())
    {
        return advice;
    }
    if (const SCallRule* rule = FindRule(name))
    {
        return FindAnyAdvice(rule->finding.adviceId);
    }
    // The desktop has OpenGL ES 1's glTranslatex only with a suffix.
    const bool isOfEs1 = FindLack(Target::Core, name + "OES") && !name.starts_with("glGetMap");
    return isOfEs1 ? chapter3::FindAdviceForName(name) : nullptr;
}

// The constant that a number stands for here, as GL_LIGHTING does for the 2896 of glEnable(2896). Otherwise
// it stays a number, in its plain form.
std::string NameNumber(std::string_view function, const SValue& number, std::string_view previous)
{
    constexpr uint32_t ACCUM_BUFFER_BIT = 0x200;
    const double real = std::atof(number.text.c_str());
    if (!(real >= 1 && real <= UINT32_MAX) || real != std::floor(real))
    {
        return number.text;
    }
    const auto value = static_cast<uint32_t>(real);
    if (function == "glClear" && (value & ACCUM_BUFFER_BIT) != 0)
    {
        return "GL_ACCUM_BUFFER_BIT";
    }
    // The small constants are the primitives, which come first. Elsewhere a binding may have a stride.
    const bool isConstant =
        (value >= 0x100 || number.position == 0) && !FindConstant(value).empty() &&
        (TakesConstant(function, number.position) || previous.starts_with("GL_TEXTURE_WRAP_"));
    return isConstant ? std::string(FindConstant(value)) : std::to_string(value);
}
} // namespace

void Judge(const SSourceCall& call, Target target, bool hasOverloads, std::vector<SUse>& uses)
{
    const auto add = [&](Kind kind, std::string_view name, const SAdvice* advice, int line) {
        uses.push_back({.kind = kind,
                        .name = std::string(name),
                        .advice = advice,
                        .line = line,
                        .callLine = call.isCalled && !call.isInMacro ? call.line : 0,
                        .callee = call.isCalled ? call.name : ""});
    };
    const SAdvice* ofFunction = JudgeFunction(call.name, target);
    ofFunction = !ofFunction && hasOverloads && call.isCalled ? FindLackOfOverload(call.name) : ofFunction;
    if (ofFunction)
    {
        add(Kind::Function, call.name, ofFunction, call.line);
    }
    const std::string_view function = DropType(DropSuffix(call.name));
    std::string previous;
    for (SValue value : call.arguments)
    {
        value.text = value.text.starts_with("GL_") ? value.text : NameNumber(function, value, previous);
        previous = value.text;
        if (const SCallRule* rule = FindRule(function, value))
        {
            const auto [name, adviceId, kind] = rule->finding;
            add(*name ? kind : Kind::Enum, *name ? name : value.text, FindAnyAdvice(adviceId), value.line);
        }
        else if (const SAdvice* advice = FindLack(target, value.text))
        {
            // GL_AMBIENT has no advice of its own, but the glLightfv around it has.
            const bool isVague = IsAmong(advice->id, "removed-enum compatibility-extension");
            add(Kind::Enum, value.text, isVague && ofFunction ? ofFunction : advice, value.line);
        }
    }
}

} // namespace portcheck::source
