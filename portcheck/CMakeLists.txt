find_package(Python3 3.9 COMPONENTS Interpreter)
find_file(PORTCHECK_REGISTRY gl.xml PATHS /usr/share /usr/local/share PATH_SUFFIXES khronos-api
    DOC "The OpenGL registry, from which portcheck's wrappers are generated")
if(NOT Python3_FOUND OR NOT EXISTS "${PORTCHECK_REGISTRY}")
    set(reason "it needs Python 3 and gl.xml (install khronos-api, or set PORTCHECK_REGISTRY)")
    if(LESSON17_TESTS)
        message(FATAL_ERROR "The tests need portcheck, and ${reason}")
    endif()
    message(STATUS "Leaving out portcheck: ${reason}")
    return()
endif()

set(PORTCHECK_LIBRARY_DIR "${CMAKE_INSTALL_LIBDIR}/${PROJECT_NAME}")
add_subdirectory(preload)

add_library(portcheck_core STATIC
    CallSites.cpp Findings.cpp Options.cpp Program.cpp Report.cpp SharedJournal.cpp Spawn.cpp
    glsl/Condition.cpp glsl/Preprocessor.cpp glsl/RemovedWords.cpp glsl/Tokens.cpp)
target_include_directories(portcheck_core PUBLIC "${PROJECT_SOURCE_DIR}")
set_target_properties(portcheck_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

file(RELATIVE_PATH libraryFromProgram
    "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/${PROJECT_NAME}")
add_executable(portcheck main.cpp)
target_link_libraries(portcheck PRIVATE portcheck_core)
target_compile_definitions(portcheck PRIVATE
    PORTCHECK_VERSION="${PROJECT_VERSION}"
    PORTCHECK_LIBRARY_NAME="$<TARGET_FILE_NAME:portcheck_preload>"
    PORTCHECK_INSTALLED_LIBRARY_DIR="${libraryFromProgram}")
add_dependencies(portcheck portcheck_preload)

install(TARGETS portcheck COMPONENT program)
