target_sources(earth PRIVATE
    EarthMaps.cpp
    MapImages.cpp
    MapPlacement.cpp
    ShaderFolder.cpp)

if(NOT EMSCRIPTEN)
    target_sources(earth PRIVATE BuiltInMaps.cpp)
endif()
