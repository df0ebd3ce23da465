#pragma once
#include <SDL.h>
#include <cstdio>
#include <cstdlib>
#include <string_view>

[[noreturn]] inline void GiveUp(const char* what, const char* why)
{
    std::fprintf(stderr, "%s: %s\n", what, why);
    std::exit(70);
}

// The profile is compat, core, es2 or es3. The context is left current.
inline SDL_Window* OpenWindow(std::string_view profile, int width = 32, int height = 32, int samples = 0)
{
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
    {
        GiveUp("SDL_Init", SDL_GetError());
    }
    if (profile != "compat")
    {
        const bool isCore = profile == "core";
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK,
                            isCore ? SDL_GL_CONTEXT_PROFILE_CORE : SDL_GL_CONTEXT_PROFILE_ES);
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_FLAGS, isCore ? SDL_GL_CONTEXT_FORWARD_COMPATIBLE_FLAG : 0);
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, profile == "es2" ? 2 : 3);
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, isCore ? 2 : 0);
    }
    SDL_GL_SetAttribute(SDL_GL_MULTISAMPLEBUFFERS, samples != 0);
    SDL_GL_SetAttribute(SDL_GL_MULTISAMPLESAMPLES, samples);
    SDL_Window* window = SDL_CreateWindow("portcheck", 0, 0, width, height, SDL_WINDOW_OPENGL);
    if (!window || !SDL_GL_CreateContext(window))
    {
        GiveUp("no context", SDL_GetError());
    }
    return window;
}
