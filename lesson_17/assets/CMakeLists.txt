target_sources(earth PRIVATE
    EarthMaps.cpp
    MapImages.cpp
    MapPlacement.cpp
    ShaderFolder.cpp)
