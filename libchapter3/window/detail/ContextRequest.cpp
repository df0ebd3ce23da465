#include "ContextRequest.h"

#include <SDL.h>
#include <algorithm>
#include <array>
#include <stdexcept>

namespace chapter3
{
namespace
{
struct SProfileTraits
{
    std::string_view name;
    int major;
    int minor;
    int sdlProfile;
    int shaderVersion;
};

// In the order of ContextProfile. Asked for 2.1, a driver gives its newest compatibility context.
constexpr std::array<SProfileTraits, 6> PROFILES = {{
    {"OpenGL Compatibility", 2, 1, SDL_GL_CONTEXT_PROFILE_COMPATIBILITY, 150},
    {"OpenGL 3.1 Core", 3, 1, SDL_GL_CONTEXT_PROFILE_CORE, 140},
    {"OpenGL 3.2 Core", 3, 2, SDL_GL_CONTEXT_PROFILE_CORE, 150},
    {"OpenGL 4.0 Core", 4, 0, SDL_GL_CONTEXT_PROFILE_CORE, 400},
    {"OpenGL ES 3.0", 3, 0, SDL_GL_CONTEXT_PROFILE_ES, 300},
    {"OpenGL 3.3 Core", 3, 3, SDL_GL_CONTEXT_PROFILE_CORE, 330},
}};

const SProfileTraits& GetTraits(ContextProfile profile)
{
    return PROFILES.at(size_t(profile));
}
} // namespace

std::string_view GetProfileName(ContextProfile profile)
{
    return GetTraits(profile).name;
}

void SetContextAttributes(const SContextRequest& request)
{
    const SProfileTraits& traits = GetTraits(request.profile);
    SDL_GL_ResetAttributes();
    // [listing context-attributes]
    int flags = 0;
    if (traits.sdlProfile == SDL_GL_CONTEXT_PROFILE_CORE)
    {
        flags |= SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG; // as every core context on macOS is
    }
    if (request.mode == ContextMode::Debug)
    {
        flags |= SDL_GL_CONTEXT_DEBUG_FLAG;
    }
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, traits.major);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, traits.minor);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, traits.sdlProfile);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, flags);
    // [end]

    // SDL's default is content with three bits of red.
    for (const SDL_GLattr channel : {SDL_GL_RED_SIZE, SDL_GL_GREEN_SIZE, SDL_GL_BLUE_SIZE})
    {
        SDL_GL_SetAttribute(channel, 8);
    }
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, request.depthBits);
    SDL_GL_SetAttribute(SDL_GL_MULTISAMPLEBUFFERS, request.samples > 0 ? 1 : 0);
    SDL_GL_SetAttribute(SDL_GL_MULTISAMPLESAMPLES, request.samples);
}

void RequireProfile(const SDriverInfo& driver, ContextProfile profile)
{
    const SProfileTraits& traits = GetTraits(profile);
    const std::string refusal = "cannot create an " + std::string(traits.name) +
                                " context: this system offers OpenGL " + driver.versionText + " on " +
                                driver.renderer;
    if (driver.version < traits.major * 10 + traits.minor ||
        driver.isEs != (traits.sdlProfile == SDL_GL_CONTEXT_PROFILE_ES))
    {
        throw std::runtime_error(refusal);
    }
    // The two parts of 3.0 that the library cannot do without. The 2.1 of macOS has both.
    for (const char* extension : {"GL_ARB_framebuffer_object", "GL_ARB_texture_rg"})
    {
        if (driver.version < 30 && !driver.HasExtension(extension))
        {
            throw std::runtime_error(refusal + ", without " + extension);
        }
    }
}

int ChooseShaderVersion(const SDriverInfo& driver, ContextProfile profile)
{
    return std::min(GetTraits(profile).shaderVersion, driver.glslVersion);
}

} // namespace chapter3
