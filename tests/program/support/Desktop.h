#pragma once
#include "Lesson.h"

#include <tests/support/VirtualDisplay.h>

// A program's real window on a desktop of its own: Xvfb with the Openbox window manager.
class CDesktop
{
public:
    CDesktop();

    // Starts the program in GetFolder, and waits until its window has the focus.
    void Launch(const Strings& command, const Strings& environment = {});
    CProcess& GetProgram() { return *m_program; }
    const CTempFolder& GetFolder() const { return m_folder; }
    const std::string& GetWindow() const { return m_window; }

    // Runs an X client such as xdotool, and returns its stdout. Throws if it fails.
    std::string Run(const Strings& command) const;
    void Press(const std::string& key) const;
    void MovePointer(glm::ivec2 pixel) const;
    void Click(glm::ivec2 pixel) const;

    std::string GetTitle() const { return Run({"xdotool", "getwindowname", m_window}); }
    // What the X server shows of the window.
    SPicture Capture() const;
    // Waits for two equal captures, some frames apart.
    SPicture CaptureAtRest() const;
    // On a busy machine one frame may outlast those captures, so this also waits for the program to sleep.
    void WaitUntilIdle() const;

    [[nodiscard]] bool Shows(const std::function<bool(const SPicture&)>& condition) const;
    [[nodiscard]] bool ShowsColour(glm::dvec3 atCentre) const;
    [[nodiscard]] bool ShowsInTitle(const std::string& part) const;
    [[nodiscard]] bool Says(const std::string& part) const;

private:
    CTempFolder m_folder;
    CTempFolder m_scratch;
    CVirtualDisplay m_display;
    CProcess m_manager;
    std::optional<CProcess> m_program;
    std::string m_window;
};
