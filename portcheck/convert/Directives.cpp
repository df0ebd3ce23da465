// What the preprocessor sees: extensions whose features became part of the language, and conditions.
#include "Draft.h"

#include <algorithm>

namespace portcheck::convert
{
namespace
{
constexpr std::string_view ABSORBED_EXTENSIONS =
    "GL_ARB_draw_buffers GL_EXT_draw_buffers GL_ARB_texture_rectangle GL_ARB_shader_texture_lod "
    "GL_EXT_shader_texture_lod GL_OES_standard_derivatives GL_EXT_frag_depth GL_OES_texture_3D "
    "GL_EXT_shadow_samplers GL_EXT_texture_array GL_EXT_gpu_shader4 GL_ARB_draw_instanced "
    "GL_EXT_draw_instanced GL_ARB_uniform_buffer_object";

// The driver no longer defines such an extension's macro, and the shader would quietly take its other branch.
void KeepConditionTrue(CDraft& draft, const Tokens& condition)
{
    for (const SToken& token : condition)
    {
        if (IsAbsorbedExtension(token.text))
        {
            const std::string macro = draft.MakeName("HAS" + token.text.substr(2));
            draft.Replace(token, macro);
            draft.AddAfterVersion("#define " + macro + " 1");
        }
    }
}

// Old GLSL ends a comment there, by its specification if not on every driver.
void DoubtContinuedComments(CDraft& draft)
{
    std::string_view rest = draft.shader.text;
    for (int number = 1; !rest.empty(); ++number)
    {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        if ((line.ends_with('\\') || line.ends_with("\\\r")) && line.find("//") != line.npos)
        {
            draft.Doubt(number, "the backslash makes the next line a part of this comment");
        }
    }
}
} // namespace

bool IsAbsorbedExtension(std::string_view name)
{
    return IsAmong(name, ABSORBED_EXTENSIONS);
}

void ConvertDirectives(CDraft& draft)
{
    if (draft.isES)
    {
        DoubtContinuedComments(draft);
    }
    for (const std::span<const SToken> passage : draft.shader.GetPassages())
    {
        if (const auto use = std::ranges::find(passage, "__VERSION__", &SToken::text); use != passage.end())
        {
            draft.Doubt(use->line, "__VERSION__ has the target's value");
        }
    }
    for (const SDirective& directive : draft.shader.directives)
    {
        const Tokens& tokens = directive.tokens;
        const std::string_view extension = directive.GetPart(1) == "extension" ? directive.GetPart(2) : "";
        if (IsAmong(directive.GetPart(1), "if ifdef ifndef elif"))
        {
            KeepConditionTrue(draft, tokens);
        }
        else if (IsAbsorbedExtension(extension))
        {
            draft.Remove(tokens[0], tokens.back());
        }
        else if (extension == "GL_OES_EGL_image_external")
        {
            draft.isES ? draft.Replace(tokens[2], "GL_OES_EGL_image_external_essl3")
                       : draft.Remove(tokens[0], tokens.back());
        }
        else if (extension.ends_with("_geometry_shader4") ||
                 (directive.GetPart(4) == "require" &&
                  extension.starts_with(draft.isES ? "GL_ARB_" : "GL_OES_")))
        {
            draft.Refuse(tokens[0], "the target has no " + tokens[2].text);
        }
    }
}

} // namespace portcheck::convert
