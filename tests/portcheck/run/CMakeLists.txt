add_gtest(portcheck_run_tests
    SOURCES DifferentialTest.cpp EndingsTest.cpp FeaturesTest.cpp LoadersTest.cpp OtherProgramsTest.cpp SitesTest.cpp
    LIBRARIES portcheck_check)
