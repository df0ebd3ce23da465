include(AddFuzzer.cmake)

add_fuzzer(fuzz_exif SOURCES ExifFuzzer.cpp LIBRARIES chapter3_image)
add_fuzzer(fuzz_image SOURCES ImageFuzzer.cpp LIBRARIES chapter3_image)
add_fuzzer(fuzz_markers SOURCES MarkersFuzzer.cpp LIBRARIES earth)
add_fuzzer(fuzz_portcheck_convert SOURCES PortcheckConvertFuzzer.cpp LIBRARIES portcheck_convert)
add_fuzzer(fuzz_portcheck_glsl SOURCES PortcheckGlslFuzzer.cpp LIBRARIES portcheck_glsl)
add_fuzzer(fuzz_portcheck_source SOURCES PortcheckSourceFuzzer.cpp LIBRARIES portcheck_source)
add_fuzzer(fuzz_shader_text SOURCES ShaderTextFuzzer.cpp LIBRARIES chapter3)
add_fuzzer(fuzz_values SOURCES ValuesFuzzer.cpp LIBRARIES earth)

# The files that the unit tests make are the image fuzzers' seeds.
if(NOT TARGET image_samples)
    add_subdirectory(../image/samples samples)
endif()
add_executable(write_image_seeds EXCLUDE_FROM_ALL WriteImageSeeds.cpp)
target_link_libraries(write_image_seeds PRIVATE chapter3_image image_samples)
add_custom_command(TARGET write_image_seeds POST_BUILD
    COMMAND write_image_seeds "${PROJECT_BINARY_DIR}/corpus" VERBATIM)
add_dependencies(fuzz_exif write_image_seeds)
add_dependencies(fuzz_image write_image_seeds)

if(LESSON17_FUZZ)
    file(COPY ../portcheck/legacy/ DESTINATION "${PROJECT_BINARY_DIR}/corpus/fuzz_portcheck_convert")
endif()

# This folder comes last, so that every target is known.
if(LESSON17_FUZZ)
    instrument_for_fuzzing("${PROJECT_SOURCE_DIR}")
endif()
