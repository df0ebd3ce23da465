set(generators "${PROJECT_SOURCE_DIR}/portcheck/registry")
set(wrappers "${CMAKE_CURRENT_BINARY_DIR}/Wrappers.cpp")
add_custom_command(OUTPUT "${wrappers}"
    COMMAND Python3::Interpreter -B "${generators}/generate_wrappers.py"
        "${PORTCHECK_REGISTRY}" "${wrappers}"
    DEPENDS "${generators}/generate_wrappers.py" "${generators}/registry.py" "${PORTCHECK_REGISTRY}"
    VERBATIM)

add_preloaded_library(portcheck_preload
    Call.cpp Callers.cpp Checks.cpp Children.cpp Commands.cpp Context.cpp
    FixedDraws.cpp FixedLists.cpp FixedState.cpp FixedTextures.cpp Libraries.cpp Loaders.cpp
    ObjectNames.cpp ReadBack.cpp Recorder.cpp Shaders.cpp SilentChanges.cpp Swaps.cpp "${wrappers}")
# The wrappers are many, and gain nothing by being one unit with the rest.
set_source_files_properties("${wrappers}" PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS "-Og;-g0")
set(exports "${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
target_link_options(portcheck_preload PRIVATE "-Wl,--version-script=${exports}")
set_target_properties(portcheck_preload PROPERTIES LINK_DEPENDS "${exports}")
