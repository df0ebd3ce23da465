#pragma once
#include <filesystem>
#include <portcheck/frames/Picture.h>
#include <portcheck/system/Process.h>
#include <string>
#include <string_view>
#include <vector>

// One run of a program that has the probe in it.
namespace tutor
{

// The numbers of workshop::SView.
struct STrialView
{
    int width = 0;
    int height = 0;
    double distance = 0;
    double pitchDegrees = 0;
    double yawDegrees = 0;
    double earthDegrees = 0;
    double moonDegrees = 0;
    double sunLongitudeDegrees = 0;
    double sunLatitudeDegrees = 0;
};

// The last is chosen afresh, so that no fixed picture passes.
std::vector<STrialView> ChooseViews();

struct SNote
{
    std::string id;
    int line = 0; // in earth.cpp; 0 if there is none
    std::string text;
};

struct STrial
{
    portcheck::SOutcome outcome;
    std::vector<SNote> notes;
    std::vector<portcheck::frames::SPicture> pictures; // of the views before the first that has none

    const SNote* Find(std::string_view id) const;
};

// The command's folder gets the maps and the views. Throws if the program cannot be started.
STrial RunTrial(portcheck::SCommand command, const std::vector<STrialView>& views);

} // namespace tutor
