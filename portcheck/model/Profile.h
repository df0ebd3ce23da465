#pragma once

// Apart, since the preloaded library reads it too.
namespace portcheck
{

enum class Profile : unsigned
{
    Compatibility, // and every version from before there were profiles
    Core,
    Es
};

} // namespace portcheck
