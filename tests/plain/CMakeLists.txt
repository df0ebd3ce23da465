# Code that needs no GL context.
add_gtest(plain_tests
    SOURCES AstronomyTest.cpp CameraTest.cpp HintsTest.cpp IncludeOrderTest.cpp MarkerFileTest.cpp MeshDataTest.cpp PlaceNameTest.cpp
        ShaderTextTest.cpp ValuesPropertyTest.cpp ValuesTest.cpp RecordingTest.cpp StepListingTest.cpp ViewCommandTest.cpp
    LIBRARIES earth ephemeris test_support)
target_compile_definitions(plain_tests PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
