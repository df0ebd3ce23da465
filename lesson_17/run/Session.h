#pragma once
#include "Stage.h"

#include <lesson_17/cli/Options.h>
#include <libchapter3/window/Window.h>

namespace earth
{

// Opens the window that the options ask for. For a file or for --info it is tiny and never shown.
std::unique_ptr<CWindow> OpenWindow(const SOptions& options);

// Says so if the driver gave other samples than were asked for, and returns the looks to suit.
SLookSettings SuitLooksToSamples(const SView& view, int samplesGiven);

// What every task that draws begins with. The maps start to load before the context is made.
struct SSession
{
    explicit SSession(const SOptions& options)
        : view(options.view)
        , assets(view, options.size.value_or(USUAL_SIZE))
    {
        // A pipe may take any time to bring its map, and a window could not answer meanwhile.
        if (view.maps.ReadsPipe())
        {
            assets.maps.WaitForAll();
        }
        window = OpenWindow(options);
    }

    SView view; // live: the keys and the panel change it
    SAssets assets;
    std::unique_ptr<CWindow> window;
};

} // namespace earth
