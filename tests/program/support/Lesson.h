#pragma once
#include "Picture.h"

#include <tests/support/Process.h>
#include <tests/support/Text.h>

inline const std::string LESSON = BIN_DIR "/lesson_17";

// Environments.
inline const Strings NO_DISPLAY = {"DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"};
inline const Strings WITH_SHIM = {"LD_PRELOAD=" GL_SHIM};
// Makes Mesa give exactly this profile's version; left alone it gives its newest.
Strings PinMesaTo(const std::string& profile);

inline const Strings PROFILES = {"compat", "3.1", "3.2", "3.3", "4.0", "es3"};
// Day, night, sea and land are all in view.
inline const Strings USUAL_VIEW = {"--size", "400x300", "--time", "2026-05-10T17:30Z", "--look-at", "30,12"};

// Both run with no display, unless the environment names one.
SProcessResult RunLesson(const Strings& arguments, const Strings& environment = {});
// Takes a screenshot. Throws unless the status is 0 and stderr is empty or has the expected text.
SPicture Render(const Strings& arguments, const Strings& environment = {}, const std::string& expected = {});

// What jq, a JSON parser that is not ours, makes of the text. Throws if it is not JSON.
std::string QueryJson(const std::string& json, const std::string& filter);

// A map of one colour. Returns its path.
std::string WritePlainMap(const CTempFolder& folder, glm::dvec3 colour);
// Options that give all three maps, each of one colour.
Strings UsePlainMaps(const CTempFolder& folder, glm::dvec3 day, glm::dvec3 night, glm::dvec3 surface);

// Copies shaders/ into the folder.
void CopyShaders(const CTempFolder& folder);