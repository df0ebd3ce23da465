find_package(GTest REQUIRED)
include(GoogleTest)

# add_gtest(name SOURCES file... LIBRARIES target...): one executable, one CTest test for each TEST.
function(add_gtest name)
    cmake_parse_arguments(ARG "" "" "SOURCES;LIBRARIES" ${ARGN})
    add_executable(${name} ${ARG_SOURCES})
    target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name} PRIVATE ${ARG_LIBRARIES} GTest::gmock GTest::gtest_main)
    # GoogleTest's headers cost more to compile than the tests in one file do, and optimising the
    # tests takes longer than running them.
    target_compile_options(${name} PRIVATE -O0)
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
        PROPERTIES TIMEOUT 300)
endfunction()

add_subdirectory(support)
add_subdirectory(plain)
add_subdirectory(image)
add_subdirectory(library)
add_subdirectory(recorder)
add_subdirectory(program)
add_subdirectory(portcheck)
add_subdirectory(workshop)
add_subdirectory(fuzz)

add_library(sanitizer_defaults OBJECT support/SanitizerDefaults.cpp)
if(LESSON17_SANITIZE)
    foreach(program lesson_17 square cube library_tests)
        target_sources(${program} PRIVATE $<TARGET_OBJECTS:sanitizer_defaults>)
    endforeach()
endif()
