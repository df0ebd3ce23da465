target_sources(earth PRIVATE
    ModernLook.cpp
    Recording.cpp
    StepListing.cpp
    StepLook.cpp
    StepTable.cpp)

if(EMSCRIPTEN)
    target_sources(earth PRIVATE NoLegacyLooks.cpp)
else()
    target_sources(earth PRIVATE
        FixedLook.cpp
        LegacyArrays.cpp
        LegacyLight.cpp
        LegacyMatrices.cpp
        Steps.cpp)
    # Compiled here too, so that it cannot rot.
    add_library(no_legacy_looks OBJECT NoLegacyLooks.cpp)
    target_link_libraries(no_legacy_looks PRIVATE chapter3::chapter3)
endif()
