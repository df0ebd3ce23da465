#pragma once

namespace earth
{

struct SKeyRow
{
    const char* keys;
    const char* action;
};

// For --help and the panel.
constexpr SKeyRow KEY_TABLE[] = {
    {"Arrows, WASD", "Move (or drag)"},
    {"+ -", "Zoom (wheel, pinch)"},
    {"Page Up, Down", "Tilt up and down"},
    {"Home", "The first view"},
    {"Space", "Pause"},
    {"Period, comma", "Faster, slower"},
    {"B", "Backwards"},
    {"N", "Now, at true pace"},
    {"0 to 6", "That step of the port"},
    {"[ ]", "Step back, step on"},
    {"C", "Core or compatibility"},
    {"V", "Next tab of code"},
    {"J K", "Next call, call before"},
    {"L", "Real or classic look"},
    {"T", "Wireframe (triangles)"},
    {"Tab", "Panel off and on"},
    {"Ctrl with + - 0", "Panel's size"},
    {"F, F11", "Fullscreen"},
    {"P, F12", "Save a screenshot"},
    {"Shift+P", "The same, with panel"},
    {"Esc, Q", "Quit"},
};

} // namespace earth
