add_gtest(portcheck_frames_tests
    SOURCES CompareTest.cpp FolderTest.cpp
    LIBRARIES portcheck_frames test_support GTest::gmock)
target_compile_definitions(portcheck_frames_tests PRIVATE STORED_DIR="${PROJECT_SOURCE_DIR}/tests/stored")
