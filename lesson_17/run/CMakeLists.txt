target_sources(earth PRIVATE
    Benchmark.cpp
    Info.cpp
    LiveStage.cpp
    Photographer.cpp
    Session.cpp
    Stage.cpp
    TitleBar.cpp
    Viewer.cpp)

if(NOT EMSCRIPTEN)
    target_sources(earth PRIVATE Interrupts.cpp PictureWriter.cpp Screenshots.cpp)
endif()
