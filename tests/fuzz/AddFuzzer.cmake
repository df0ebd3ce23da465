if(LESSON17_FUZZ AND NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
    message(FATAL_ERROR "LESSON17_FUZZ needs clang: run scripts/fuzz, or set CXX=clang++ in a new build folder")
endif()

add_custom_target(fuzzers)

# add_fuzzer(name SOURCES file... LIBRARIES target...): a libFuzzer program in the build's fuzzers/ folder.
# scripts/fuzz gives it the files in tests/fuzz/seeds/<name>/ and tests/fuzz/<name>.dict, if there are any.
function(add_fuzzer name)
    cmake_parse_arguments(ARG "" "" "SOURCES;LIBRARIES" ${ARGN})
    if(LESSON17_FUZZ)
        add_executable(${name} ${ARG_SOURCES})
    else()
        # Not built, but known to clang-tidy, which then fails if it no longer compiles.
        add_library(${name} OBJECT EXCLUDE_FROM_ALL ${ARG_SOURCES})
    endif()
    target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name} PRIVATE ${ARG_LIBRARIES})
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/fuzzers")
    add_dependencies(fuzzers ${name})
endfunction()

# The fuzzer steers by coverage and finds faults with the sanitizers, so the libraries need both too.
function(instrument_for_fuzzing folder)
    set(flags -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
    get_directory_property(targets DIRECTORY "${folder}" BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        set_property(TARGET ${target} APPEND PROPERTY COMPILE_OPTIONS ${flags})
        set_property(TARGET ${target} APPEND PROPERTY LINK_OPTIONS ${flags})
    endforeach()
    get_directory_property(children DIRECTORY "${folder}" SUBDIRECTORIES)
    foreach(child IN LISTS children)
        instrument_for_fuzzing("${child}")
    endforeach()
endfunction()
