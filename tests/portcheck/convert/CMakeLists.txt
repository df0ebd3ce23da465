add_gtest(portcheck_convert_tests
    SOURCES ConvertTest.cpp GlslPropertyTest.cpp GlslTest.cpp
    LIBRARIES portcheck_check portcheck_convert)
