add_subdirectory(programs)

find_path(APITRACE_WRAPPERS glxtrace.so REQUIRED
    PATHS "/usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}" /usr/lib64 /usr/lib /usr/local/lib
    PATH_SUFFIXES apitrace/wrappers DOC "The folder of apitrace's preloaded libraries")
find_file(GLEW_HEADER GL/glew.h REQUIRED)

# What the tests of all folders share.
add_library(portcheck_check STATIC Check.cpp Registry.cpp)
target_compile_options(portcheck_check PRIVATE -O0)
target_link_libraries(portcheck_check PUBLIC test_support GTest::gmock)
target_compile_definitions(portcheck_check PUBLIC
    PORTCHECK="$<TARGET_FILE:portcheck>"
    SCENES="$<TARGET_FILE:portcheck_scenes>"
    SCENES_SOURCE="${CMAKE_CURRENT_SOURCE_DIR}/programs/Scenes.cpp"
    CALL_BY_NAME="$<TARGET_FILE:portcheck_call_by_name>"
    CASES="$<TARGET_FILE:portcheck_cases>"
    STORED_DIR="${PROJECT_SOURCE_DIR}/tests/stored"
    WITNESS="$<TARGET_FILE:portcheck_witness>"
    REGISTRY="${PORTCHECK_REGISTRY}"
    APITRACE_WRAPPERS="${APITRACE_WRAPPERS}"
    CMAKE_PROGRAM="${CMAKE_COMMAND}"
    PORTCHECK_BUILD_DIR="$<TARGET_PROPERTY:portcheck,BINARY_DIR>"
    DRAW_SHADERS="$<TARGET_FILE:portcheck_draw_shaders>"
    DRAW_SHADERS_SOURCE="${CMAKE_CURRENT_SOURCE_DIR}/programs/DrawShaders.cpp"
    LEGACY_SHADERS="${CMAKE_CURRENT_SOURCE_DIR}/legacy"
    GLEW_HEADER="${GLEW_HEADER}"
    GL_HEADERS="${PORTCHECK_GL_HEADERS}")
add_dependencies(portcheck_check portcheck portcheck_scenes portcheck_call_by_name portcheck_cases
    portcheck_witness portcheck_draw_shaders)

add_gtest(portcheck_tests
    SOURCES BaselineTest.cpp CommandLineTest.cpp ProcessTest.cpp ReportFileTest.cpp ReportTest.cpp SarifTest.cpp TextTest.cpp
    LIBRARIES portcheck_check portcheck_report)
foreach(folder source convert frames fixed run)
    add_subdirectory(${folder})
endforeach()
