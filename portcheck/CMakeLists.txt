# add_portcheck_library(name SOURCES file... LIBRARIES target...): one folder.
function(add_portcheck_library name)
    cmake_parse_arguments(ARG "" "" "SOURCES;LIBRARIES" ${ARGN})
    add_library(${name} STATIC ${ARG_SOURCES})
    target_link_libraries(${name} PUBLIC ${ARG_LIBRARIES})
    set_target_properties(${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
    if(NOT MSVC)
        # Most of the work is small, and full optimisation would only double that of the build.
        target_compile_options(${name} PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
    endif()
endfunction()

# In the order in which they may include each other. All but run/ build on every system, with no OpenGL.
foreach(folder system model glsl source convert frames fixed run report)
    add_subdirectory(${folder})
endforeach()

add_executable(portcheck main.cpp Options.cpp Reporter.cpp ${PROGRAM_RESOURCES})
target_link_libraries(portcheck PRIVATE portcheck_convert portcheck_report portcheck_run)

install(TARGETS portcheck COMPONENT program)
