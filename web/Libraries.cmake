# The libraries, from Debian's sources. Their own builds spend minutes probing Emscripten, and each
# comes with a ready configuration, so most are compiled from a list.
set(sources "${LESSON17_SOURCES}")

# add_foreign_library(target folder pattern...)
function(add_foreign_library target folder)
    list(TRANSFORM ARGN PREPEND "${sources}/${folder}/")
    file(GLOB files ${ARGN})
    add_library(${target} STATIC ${files})
    target_compile_options(${target} PRIVATE -w)
    set_target_properties(${target} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endfunction()

# These are the same on every system. Links keep the rest of /usr/include out of the compiler's sight.
set(include "${CMAKE_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${include}")
foreach(name boost glm nlohmann stb utf8cpp)
    file(CREATE_LINK "/usr/include/${name}" "${include}/${name}" SYMBOLIC)
endforeach()
add_library(headers INTERFACE)
target_include_directories(headers SYSTEM INTERFACE "${include}" "${include}/stb")
set(STB_INCLUDE_DIR "${include}/stb")
set(UTFCPP_INCLUDE_DIR "${include}/utf8cpp")

add_foreign_library(zlib zlib adler32.c compress.c crc32.c deflate.c inf*.c trees.c zutil.c)
target_include_directories(zlib SYSTEM PUBLIC "${sources}/zlib")

configure_file("${sources}/libpng1.6/scripts/pnglibconf.h.prebuilt" "${include}/pnglibconf.h" COPYONLY)
add_foreign_library(png libpng1.6 png.c png[egmprsw]*.c pngtrans.c)
target_include_directories(png SYSTEM PUBLIC "${sources}/libpng1.6")
target_link_libraries(png PUBLIC headers zlib)

include(ExternalProject)
set(jpeg_build "${CMAKE_BINARY_DIR}/jpeg")
ExternalProject_Add(jpeg_build SOURCE_DIR "${sources}/libjpeg-turbo" BINARY_DIR "${jpeg_build}"
    CMAKE_ARGS "-DCMAKE_TOOLCHAIN_FILE=${CMAKE_TOOLCHAIN_FILE}" --log-level=ERROR
        -DENABLE_SHARED=OFF -DWITH_SIMD=OFF -DWITH_TURBOJPEG=OFF -DCMAKE_C_FLAGS=-w
        # Emscripten would find these by running a program, which fails under a Node newer than itself.
        -DHAVE_SIZE_T=ON -DSIZE_T=4 -DHAVE_UNSIGNED_LONG=ON -DUNSIGNED_LONG=4
    BUILD_COMMAND "${CMAKE_COMMAND}" --build . --target jpeg-static
    BUILD_BYPRODUCTS "${jpeg_build}/libjpeg.a" INSTALL_COMMAND "")
add_library(jpeg INTERFACE)
add_dependencies(jpeg jpeg_build)
target_include_directories(jpeg SYSTEM INTERFACE "${sources}/libjpeg-turbo" "${jpeg_build}")
target_link_libraries(jpeg INTERFACE "${jpeg_build}/libjpeg.a")

add_foreign_library(utf8proc utf8proc utf8proc.c)
target_include_directories(utf8proc SYSTEM PUBLIC "${sources}/utf8proc")

file(GLOB boost RELATIVE "${sources}" "${sources}/boost*")
list(GET boost -1 boost)
add_foreign_library(program_options ${boost}/libs/program_options/src
    cmdline.cpp convert.cpp options_description.cpp positional_options.cpp utf8*.cpp value_semantic.cpp)
target_link_libraries(program_options PUBLIC headers)

# A window and its input, and nothing else.
file(READ "${sources}/libsdl2/include/SDL_config_emscripten.h" config)
foreach(part AUDIO JOYSTICK RENDER SENSOR)
    string(APPEND config "#define SDL_${part}_DISABLED 1\n#undef SDL_${part}_EMSCRIPTEN\n")
endforeach()
file(COPY "${sources}/libsdl2/include/" DESTINATION "${include}/SDL2" PATTERN SDL_config_emscripten.h EXCLUDE)
file(CONFIGURE OUTPUT "${include}/SDL2/SDL_config_emscripten.h" CONTENT "${config}" @ONLY)
add_foreign_library(sdl2 libsdl2/src *.c atomic/*.c cpuinfo/*.c events/*.c file/*.c joystick/*.c
    joystick/dummy/*.c loadso/dlopen/*.c render/*.c stdlib/*.c thread/*.c thread/generic/*.c timer/*.c timer/unix/*.c
    video/*.c video/emscripten/*.c video/yuv2rgb/*.c)
target_include_directories(sdl2 SYSTEM PUBLIC "${include}/SDL2")
target_compile_options(sdl2 PRIVATE -Os)

add_foreign_library(imgui imgui imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp)
target_include_directories(imgui SYSTEM PUBLIC "${sources}/imgui" "${sources}/imgui/backends")
target_compile_options(imgui PRIVATE -Os)
target_link_libraries(imgui PRIVATE headers sdl2)

# The names under which the project's own targets link these. That leaves them nothing to find.
add_library(Boost::program_options ALIAS program_options)
add_library(glm::glm ALIAS headers)
add_library(JPEG::JPEG ALIAS jpeg)
add_library(nlohmann_json::nlohmann_json ALIAS headers)
add_library(PNG::PNG ALIAS png)
add_library(SDL2::SDL2 ALIAS sdl2)
add_library(utf8proc::utf8proc ALIAS utf8proc)
add_library(ZLIB::ZLIB ALIAS zlib)
macro(find_package)
endmacro()
