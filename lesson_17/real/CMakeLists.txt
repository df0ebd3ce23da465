target_sources(earth PRIVATE
    GlobeProgram.cpp
    GlobePrograms.cpp
    Grain.cpp
    MoonDisc.cpp
    MoonOrbit.cpp
    RealLook.cpp
    Relief.cpp
    ScatteringTable.cpp
    SkyView.cpp
    Stars.cpp
    SunDisc.cpp
    Zones.cpp)
set_source_files_properties(ScatteringTable.cpp TARGET_DIRECTORY earth PROPERTIES COMPILE_OPTIONS "${INLINING_OPTIONS}")
