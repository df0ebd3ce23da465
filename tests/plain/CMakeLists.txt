# Code that needs no GL context.
add_gtest(plain_tests
    SOURCES AstronomyTest.cpp CameraTest.cpp HintsTest.cpp MeshDataTest.cpp ShaderTextTest.cpp
        ValuesPropertyTest.cpp ValuesTest.cpp
    LIBRARIES earth ephemeris)
