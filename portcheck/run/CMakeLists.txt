add_portcheck_library(portcheck_run LIBRARIES portcheck_glsl)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_sources(portcheck_run PRIVATE Unavailable.cpp)
    return()
endif()

find_package(Python3 3.9 COMPONENTS Interpreter)
find_file(PORTCHECK_REGISTRY gl.xml PATHS /usr/share /usr/local/share PATH_SUFFIXES khronos-api
    DOC "The OpenGL registry, from which portcheck's wrappers are generated")
find_path(PORTCHECK_GL_HEADERS GL/gl.h)
if(NOT Python3_FOUND OR NOT EXISTS "${PORTCHECK_REGISTRY}" OR NOT PORTCHECK_GL_HEADERS)
    set(reason "that needs Python 3, GL/gl.h and gl.xml (install khronos-api, or set PORTCHECK_REGISTRY)")
    if(LESSON17_TESTS)
        message(FATAL_ERROR "The tests run programs under portcheck, and ${reason}")
    endif()
    message(STATUS "portcheck will not run programs: ${reason}")
    target_sources(portcheck_run PRIVATE Unavailable.cpp)
    return()
endif()

set(PORTCHECK_LIBRARY_DIR "${CMAKE_INSTALL_LIBDIR}/${PROJECT_NAME}")
add_subdirectory(preload)

target_sources(portcheck_run PRIVATE
    CallSites.cpp JournalReader.cpp Program.cpp Run.cpp SharedJournal.cpp)
file(RELATIVE_PATH libraryFromProgram
    "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/${PROJECT_NAME}")
target_compile_definitions(portcheck_run PRIVATE
    PORTCHECK_LIBRARY_NAME="$<TARGET_FILE_NAME:portcheck_preload>"
    PORTCHECK_INSTALLED_LIBRARY_DIR="${libraryFromProgram}")
add_dependencies(portcheck_run portcheck_preload)
