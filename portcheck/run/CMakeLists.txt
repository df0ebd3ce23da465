add_portcheck_library(portcheck_run LIBRARIES portcheck_fixed portcheck_glsl)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_sources(portcheck_run PRIVATE Unavailable.cpp)
    return()
endif()

find_package(Python3 3.9 COMPONENTS Interpreter)
find_file(PORTCHECK_REGISTRY gl.xml PATHS /usr/share /usr/local/share PATH_SUFFIXES khronos-api
    DOC "The OpenGL registry, from which portcheck's wrappers are generated")
find_path(PORTCHECK_GL_HEADERS GL/gl.h)
if(NOT Python3_FOUND OR NOT EXISTS "${PORTCHECK_REGISTRY}" OR NOT PORTCHECK_GL_HEADERS
        OR NOT TARGET portcheck_frames)
    set(reason "that needs Python 3, libpng, GL/gl.h and gl.xml (install khronos-api, or set PORTCHECK_REGISTRY)")
    if(LESSON17_TESTS)
        message(FATAL_ERROR "The tests run programs under portcheck, and ${reason}")
    endif()
    message(STATUS "portcheck will not run programs: ${reason}")
    target_sources(portcheck_run PRIVATE Unavailable.cpp)
    return()
endif()

find_package(Threads REQUIRED)

# add_preloaded_library(name source...): a guest in other people's programs, so it brings no sanitizer or C++
# runtime along. Our dlsym depends on a tail call, which takes optimisation in every build type.
function(add_preloaded_library name)
    add_library(${name} MODULE ${ARGN})
    target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name} PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
    target_compile_options(${name} PRIVATE
        -fno-sanitize=all -fno-exceptions -O2 -foptimize-sibling-calls -ftls-model=initial-exec
        ${INLINING_OPTIONS} -fvisibility=hidden -U_FORTIFY_SOURCE)
    target_link_options(${name} PRIVATE -fno-sanitize=all -static-libgcc
        LINKER:--as-needed LINKER:--no-undefined LINKER:-Bsymbolic-functions)
    # As one unit, a counted call is inlined from end to end.
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
        LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
    install(TARGETS ${name} DESTINATION "${CMAKE_INSTALL_LIBDIR}/${PROJECT_NAME}" COMPONENT program)
    add_dependencies(portcheck_run ${name})
endfunction()

add_subdirectory(preload)
add_preloaded_library(portcheck_clock clock/Host.cpp clock/Readings.cpp clock/Sleeps.cpp clock/SteadyClock.cpp)

target_sources(portcheck_run PRIVATE
    CallSites.cpp Family.cpp FrameReceiver.cpp JournalReader.cpp Program.cpp Run.cpp ShaderEvidence.cpp
    SharedJournal.cpp)
target_link_libraries(portcheck_run PRIVATE portcheck_frames Threads::Threads)
file(RELATIVE_PATH libraryFromProgram
    "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/${PROJECT_NAME}")
target_compile_definitions(portcheck_run PRIVATE
    PORTCHECK_LIBRARY_NAME="$<TARGET_FILE_NAME:portcheck_preload>"
    PORTCHECK_CLOCK_NAME="$<TARGET_FILE_NAME:portcheck_clock>"
    PORTCHECK_INSTALLED_LIBRARY_DIR="${libraryFromProgram}")
