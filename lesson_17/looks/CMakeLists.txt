target_sources(earth PRIVATE
    Background.cpp
    Looks.cpp
    MapLoader.cpp
    MapTextures.cpp
    MapTransfer.cpp
    Wireframe.cpp)

if(NOT EMSCRIPTEN)
    target_sources(earth PRIVATE Threads.cpp)
    target_link_libraries(earth PRIVATE Threads::Threads)
endif()
