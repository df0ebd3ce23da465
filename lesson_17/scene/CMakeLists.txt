target_sources(earth PRIVATE
    Astronomy.cpp
    CameraControl.cpp
    Scene.cpp)
