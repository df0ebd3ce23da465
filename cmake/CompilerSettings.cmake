if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

if(MSVC)
    if(MSVC_VERSION LESS 1930)
        message(FATAL_ERROR "This needs Visual Studio 2022: older compilers refuse the long literals of the maps.")
    endif()
    add_compile_options(/W4 /utf-8 $<$<BOOL:${LESSON17_WERROR}>:/WX>)
    # For stack traces, as below: lines in every build type, and only the inlining that we ask for.
    # /DEBUG alone would also keep the functions that nothing calls.
    add_compile_options($<$<CONFIG:Release,MinSizeRel>:/Z7> $<$<CONFIG:Release>:/Ob1>)
    add_link_options("$<$<CONFIG:Release,MinSizeRel>:/DEBUG;/OPT:REF>")
    set(INLINING_OPTIONS $<$<CONFIG:Release>:/Ob2>)
    return()
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees an overlap that is not there in "text" + std::string.
    add_compile_options(-Wno-restrict)
endif()
if(LESSON17_WERROR)
    add_compile_options(-Werror)
endif()

if(MINGW)
    # The libbacktrace of GCC 12 cannot read DWARF 5 in a Windows program. This must precede -g1.
    add_compile_options(-gdwarf-4)
endif()
# A stack trace must name the line of the offending GL call in optimised builds too. That takes
# line tables, and a frame for each function: no tail calls, and no inlining that we did not ask for.
# Code that makes no GL call and has hot loops gets its inlining back with INLINING_OPTIONS.
add_compile_options($<$<CONFIG:Release,MinSizeRel>:-g1> -fno-optimize-sibling-calls)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options(-fno-inline-functions -fno-inline-small-functions -fno-inline-functions-called-once)
    set(INLINING_OPTIONS -finline-functions -finline-small-functions -finline-functions-called-once)
else()
    # The libbacktrace of GCC 12 cannot read clang's DWARF 5.
    add_compile_options(-finline-hint-functions -fdebug-default-version=4)
    set(INLINING_OPTIONS -finline-functions)
endif()
if(LESSON17_ZIP)
    # In the zip the sources lie beside the program, and stack traces name them from there.
    add_compile_options("-ffile-prefix-map=${PROJECT_SOURCE_DIR}=." "-ffile-prefix-map=${PROJECT_BINARY_DIR}=.")
    add_link_options(-static)
endif()

if(LESSON17_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=address,undefined)
    # With the sanitizers, GCC gives this warning falsely inside <regex>.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endif()
