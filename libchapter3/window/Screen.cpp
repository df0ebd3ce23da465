#include "Screen.h"

#include <SDL.h>
#include <algorithm>
#include <cmath>
#include <memory>
#include <string_view>

namespace chapter3
{
namespace
{
// 0 if it is not set. Xlib is loaded by name, as SDL does it, so that the program still starts without it.
double ReadXftDpi()
{
    const char* driver = SDL_GetCurrentVideoDriver();
    const std::unique_ptr<void, void (*)(void*)> xlib(
        driver != nullptr && std::string_view(driver) == "x11" ? SDL_LoadObject("libX11.so.6") : nullptr,
        SDL_UnloadObject);
    if (!xlib)
    {
        return 0;
    }
    const auto find = [&](const char* name) { return SDL_LoadFunction(xlib.get(), name); };
    const std::unique_ptr<void, int (*)(void*)> display(
        reinterpret_cast<void* (*)(const char*)>(find("XOpenDisplay"))(nullptr),
        reinterpret_cast<int (*)(void*)>(find("XCloseDisplay")));
    const auto getDefault = reinterpret_cast<char* (*)(void*, const char*, const char*)>(find("XGetDefault"));
    const char* dpi = display ? getDefault(display.get(), "Xft", "dpi") : nullptr;
    return dpi != nullptr ? SDL_atof(dpi) : 0;
}
} // namespace

float GetDesktopScale()
{
    if (const double dpi = ReadXftDpi(); dpi > 0)
    {
        return float(dpi / 96);
    }
    // A density that is measured, not chosen, is seldom a round number.
    float dpi = 96;
    SDL_GetDisplayDPI(SDL_GetWindowDisplayIndex(SDL_GL_GetCurrentWindow()), nullptr, &dpi, nullptr);
    return std::floor(dpi / 24 + 0.01F) / 4;
}

void ScaleToDesktop(const CWindow& window)
{
    SDL_Window* handle = SDL_GL_GetCurrentWindow();
    glm::ivec2 points(0);
    SDL_GetWindowSize(handle, &points.x, &points.y);
    const glm::vec2 room = 0.85F * glm::vec2(GetScreenPixelSize(window).value_or(points)) / glm::vec2(points);
    const float scale = std::min({GetDesktopScale(), room.x, room.y});
    if (scale > 1 && points == window.GetPixelSize())
    {
        const int centre = SDL_WINDOWPOS_CENTERED_DISPLAY(SDL_GetWindowDisplayIndex(handle));
        SDL_SetWindowSize(handle, int(scale * float(points.x)), int(scale * float(points.y)));
        SDL_SetWindowPosition(handle, centre, centre);
    }
}

std::optional<glm::ivec2> GetScreenPixelSize(const CWindow& window)
{
    SDL_Window* handle = SDL_GL_GetCurrentWindow();
    SDL_DisplayMode mode{};
    if (!window.HasDisplay() || SDL_GetDesktopDisplayMode(SDL_GetWindowDisplayIndex(handle), &mode) != 0)
    {
        return std::nullopt;
    }
    // A high-density screen is measured in points. The window tells how many pixels make one.
    glm::ivec2 points(0);
    SDL_GetWindowSize(handle, &points.x, &points.y);
    return glm::ivec2(mode.w, mode.h) * window.GetPixelSize() / points;
}

} // namespace chapter3
