add_gtest(portcheck_convert_tests
    SOURCES ConvertTest.cpp GlslPropertyTest.cpp GlslTest.cpp OldPipelineTest.cpp StagesTest.cpp
    LIBRARIES portcheck_check portcheck_convert)
