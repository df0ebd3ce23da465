// What earth.cpp needs that is not OpenGL: a sphere, the maps and the view. There is nothing to port here.
// The check builds with a copy of its own, so an edit of this file does not change a verdict.
#pragma once
#ifndef SDL_MAIN_HANDLED
#define SDL_MAIN_HANDLED // leave main() as it is on Windows
#endif
#include <SDL2/SDL.h>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <vector>

namespace workshop
{

[[noreturn]] inline void Fail(const char* what, const char* why)
{
    std::fprintf(stderr, "%s: %s\n", what, why);
    std::exit(1);
}

struct SVertex
{
    glm::vec3 position;
    glm::vec3 normal;
    glm::vec2 uv;
};

struct SSphere
{
    std::vector<SVertex> vertices;
    std::vector<std::uint32_t> indices; // three for each triangle, anticlockwise from outside
};

// Its radius is 1, and north is +Y.
inline SSphere MakeSphere(int slices)
{
    constexpr float PI = 3.14159265F;
    const int stacks = slices / 2;
    SSphere sphere;
    for (int stack = 0; stack <= stacks; ++stack)
    {
        for (int slice = 0; slice <= slices; ++slice)
        {
            const glm::vec2 uv(float(slice) / float(slices), float(stack) / float(stacks));
            const float longitude = (2 * uv.x - 1) * PI;
            const float ring = std::sin(uv.y * PI);
            const glm::vec3 point(ring * std::sin(longitude), std::cos(uv.y * PI),
                                  ring * std::cos(longitude));
            const auto here = std::uint32_t(sphere.vertices.size());
            const auto below = here + std::uint32_t(slices) + 1;
            sphere.vertices.push_back({point, point, uv});
            if (stack < stacks && slice < slices)
            {
                for (const std::uint32_t index : {here, below, below + 1, here, below + 1, here + 1})
                {
                    sphere.indices.push_back(index);
                }
            }
        }
    }
    return sphere;
}

struct SMap
{
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> pixels; // red, green, blue and alpha; the northern row first
};

// Reads "earth.bmp" or "moon.bmp" from the current folder, or else from that of this header.
inline SMap LoadMap(const char* name)
{
    char besideHeader[4096];
    SDL_snprintf(besideHeader, sizeof(besideHeader), "%.*s%s", int(sizeof(__FILE__) - sizeof("workshop.h")),
                 __FILE__, name);
    SDL_Surface* file = SDL_LoadBMP(name);
    file = file != nullptr ? file : SDL_LoadBMP(besideHeader);
    if (file == nullptr)
    {
        Fail(name, SDL_GetError());
    }
    SMap map{file->w, file->h, std::vector<std::uint8_t>(size_t(file->w) * size_t(file->h) * 4)};
    SDL_ConvertPixels(map.width, map.height, file->format->format, file->pixels, file->pitch,
                      SDL_PIXELFORMAT_RGBA32, map.pixels.data(), map.width * 4);
    SDL_FreeSurface(file);
    return map;
}

// What one frame shows. Any of it may change from one frame to the next.
struct SView
{
    int width = 0; // in pixels
    int height = 0;
    float distance = 6; // of the camera from Earth's centre, in Earth's radii
    float pitchDegrees = 8;
    float yawDegrees = 0;
    float earthDegrees = 0;                   // how far Earth has turned
    float moonDegrees = 0;                    // how far the Moon has gone round
    glm::vec3 toSunInWorld{0.8F, 0.0F, 0.6F}; // of length 1
};

// The check puts a function here, which hands out its own views.
inline bool (*g_checkHook)(SView& view) = nullptr;

// Moves the view on: dragging turns the camera, and the wheel zooms. Returns false when it is time to end.
inline bool NextView(SDL_Window* window, SView& view)
{
    if (g_checkHook != nullptr)
    {
        return g_checkHook(view);
    }
    if (SDL_strcmp(SDL_GetCurrentVideoDriver(), "offscreen") == 0)
    {
        Fail("There is no display to show a window on", "the check needs none");
    }
    for (SDL_Event event; SDL_PollEvent(&event) != 0;)
    {
        if (event.type == SDL_QUIT || (event.type == SDL_KEYDOWN && event.key.keysym.sym == SDLK_ESCAPE))
        {
            return false;
        }
        if (event.type == SDL_MOUSEMOTION && event.motion.state != 0)
        {
            view.yawDegrees += 0.3F * float(event.motion.xrel);
            view.pitchDegrees += 0.3F * float(event.motion.yrel);
        }
        if (event.type == SDL_MOUSEWHEEL)
        {
            view.distance = SDL_clamp(view.distance - 0.25F * float(event.wheel.y), 3.5F, 12.0F);
        }
    }
    SDL_GL_GetDrawableSize(window, &view.width, &view.height);
    const float seconds = float(SDL_GetTicks()) / 1000;
    view.earthDegrees = 12 * seconds;
    view.moonDegrees = 30 * seconds;
    return true;
}

} // namespace workshop
