target_sources(earth PRIVATE
    StepTable.cpp)

# WebGL has no legacy OpenGL.
if(NOT EMSCRIPTEN)
    target_sources(earth PRIVATE
        FixedLook.cpp
        LegacyArrays.cpp
        LegacyLight.cpp
        LegacyLooks.cpp
        LegacyMatrices.cpp
        StepLook.cpp
        Steps.cpp)
endif()
