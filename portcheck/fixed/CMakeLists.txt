add_portcheck_library(portcheck_fixed
    SOURCES Code.cpp Leftovers.cpp Lighting.cpp Pair.cpp Recording.cpp Switches.cpp Texturing.cpp WriteShaders.cpp
    LIBRARIES portcheck_convert)
