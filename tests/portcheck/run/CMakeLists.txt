add_gtest(portcheck_run_tests
    SOURCES ChildrenTest.cpp DifferentialTest.cpp EndingsTest.cpp FeaturesTest.cpp LoadersTest.cpp
        OtherProgramsTest.cpp ProofTest.cpp SilentChangesTest.cpp SitesTest.cpp SteadyClockTest.cpp
    LIBRARIES portcheck_check)
target_compile_definitions(portcheck_run_tests PRIVATE
    HABITS="$<TARGET_FILE:portcheck_habits>"
    LAUNCHER="$<TARGET_FILE:portcheck_launcher>"
    PORT="$<TARGET_FILE:portcheck_port>"
    SILENT="$<TARGET_FILE:portcheck_silent>")
add_dependencies(portcheck_run_tests portcheck_habits portcheck_launcher portcheck_port portcheck_silent)
