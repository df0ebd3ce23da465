# shellcheck shell=bash
# The libraries for Windows: static, from Debian's sources, with only the parts that we call.
# To add one, write make_NAME and put NAME in the list, after those that it needs. It runs in an empty
# folder, installs into $prefix, and runs again whenever its text changes.
: "${cache:?}" "${root:?}" "${jobs:?}"

windows_libraries=(
    runtime zlib glm stb json utfcpp utf8proc pugixml imgui sdl2 glew jpeg png webp tiff sdl2_image backtrace boost
)
library_packages=(
    g++-mingw-w64-x86-64-posix libz-mingw-w64-dev cmake ninja-build make nasm dpkg-dev xz-utils
    libglm-dev libstb-dev libboost-dev nlohmann-json3-dev libutfcpp-dev
)
prefix=$cache/windows/prefix
target=x86_64-w64-mingw32

make_runtime() {
    licence /usr/share/doc/mingw-w64-common/copyright mingw-w64
    licence /usr/share/doc/gcc-mingw-w64-base/copyright gcc
}

make_zlib() {
    cp "/usr/$target/lib/libz.a" "$prefix/lib"
    cp "/usr/$target/include/"{zlib,zconf}.h "$prefix/include"
    licence /usr/share/doc/libz-mingw-w64-dev/copyright zlib
}

make_glm() {
    cp -r /usr/include/glm "$prefix/include"
    cp -r /usr/share/cmake/glm "$prefix/lib/cmake"
    licence /usr/share/doc/libglm-dev/copyright glm
}

make_stb() {
    cp -r /usr/include/stb "$prefix/include"
    licence /usr/share/doc/libstb-dev/copyright stb
}

make_json() {
    cp -r /usr/include/nlohmann "$prefix/include"
    cp -r /usr/share/cmake/nlohmann_json "$prefix/lib/cmake"
    licence /usr/share/doc/nlohmann-json3-dev/copyright nlohmann-json
}

make_utfcpp() {
    cp -r /usr/include/utf8cpp "$prefix/include"
    licence /usr/share/doc/libutfcpp-dev/copyright utfcpp
}

make_utf8proc() {
    use_source utf8proc
    cp "$sources/utf8proc/utf8proc.h" "$prefix/include"
    compile_library utf8proc gcc -DUTF8PROC_STATIC "$sources/utf8proc/utf8proc.c"
    describe_package utf8proc utf8proc::utf8proc utf8proc UTF8PROC_STATIC
}

make_pugixml() {
    use_source pugixml
    cp "$sources/pugixml/src/"*.hpp "$prefix/include"
    compile_library pugixml g++ "$sources/pugixml/src/pugixml.cpp"
    describe_package pugixml pugixml::pugixml pugixml
}

# The project compiles it, from LESSON17_IMGUI_SOURCE.
make_imgui() {
    use_source imgui
}

make_sdl2() {
    use_source libsdl2
    cmake_install "$sources/libsdl2" -DSDL_SHARED=OFF -DSDL_TEST=OFF -DSDL2_DISABLE_SDL2MAIN=ON \
        -DSDL_{AUDIO,RENDER,HAPTIC,HIDAPI,POWER,SENSOR,DIRECTX,VULKAN}=OFF
}

make_glew() {
    fetch_source glew
    licence "$sources/glew/LICENSE.txt" glew
    cp -r "$sources/glew/include/GL" "$prefix/include"
    compile_library glew32 gcc -DGLEW_STATIC -DGLEW_NO_GLU "$sources/glew/src/glew.c"
    describe_package GLEW GLEW::GLEW glew32 GLEW_STATIC
}

make_jpeg() {
    use_source libjpeg-turbo
    cmake_build "$sources/libjpeg-turbo" jpeg-static -DENABLE_SHARED=OFF -DWITH_TURBOJPEG=OFF
    cp libjpeg.a "$prefix/lib"
    cp jconfig.h "$sources/libjpeg-turbo/"{jpeglib,jerror,jmorecfg}.h "$prefix/include"
    licence "$sources/libjpeg-turbo/README.ijg" libjpeg
}

make_png() {
    use_source libpng1.6
    cmake_install "$sources/libpng1.6" -DPNG_{SHARED,TESTS,EXECUTABLES}=OFF
}

make_webp() {
    use_source libwebp
    cmake_install "$sources/libwebp" \
        -DWEBP_BUILD_{ANIM_UTILS,CWEBP,DWEBP,GIF2WEBP,IMG2WEBP,VWEBP,WEBPINFO,LIBWEBPMUX,WEBPMUX,EXTRAS}=OFF
}

make_tiff() {
    use_source tiff
    cmake_install "$sources/tiff" -Dtiff-{tools,tests,contrib,docs}=OFF -D{cxx,libdeflate,webp}=OFF
    # CMake's FindTIFF does not know what a static libtiff needs, so a linker script stands in for it.
    mv "$prefix/lib/libtiff.a" "$prefix/lib/libtiff-alone.a"
    echo "INPUT(\"$prefix/lib/libtiff-alone.a\" \"$prefix/lib/libjpeg.a\" \"$prefix/lib/libz.a\")" >"$prefix/lib/libtiff.a"
}

make_sdl2_image() {
    use_source libsdl2-image
    cmake_install "$sources/libsdl2-image" -DSDL2IMAGE_WEBP=ON \
        -DSDL2IMAGE_{SAMPLES,VENDORED,DEPS_SHARED,BACKEND_STB,AVIF,JXL,TIF,JPG,PNG,SVG}=OFF
}

# It gives stack traces their files and lines. Debian has it only as a part of GCC.
make_backtrace() {
    local gcc
    gcc=gcc-$("$target-gcc-posix" -dumpversion | grep -o '^[0-9]*')
    fetch_source "$gcc" '*/libbacktrace' '*/include' '*/config*' '*/install-sh' '*/ltmain.sh' '*/missing' \
        '*/move-if-change'
    "$sources/$gcc/libbacktrace/configure" "--host=$target" "--target=$target" --disable-multilib \
        "CC=$target-gcc-posix" CFLAGS=-O2
    make -j "$jobs"
    cp .libs/libbacktrace.a "$prefix/lib"
    cp gstdint.h "$sources/$gcc/libbacktrace/backtrace.h" "$prefix/include"
    sed '/\*\//q' "$prefix/include/backtrace.h" >notice
    licence notice libbacktrace
}

# The headers are this machine's, and Program_options is compiled from the source of the same version.
make_boost() {
    local headers boost
    headers=$(dpkg-query -S /usr/include/boost/version.hpp | cut -d: -f1)
    boost=$(dpkg-query -W -f '${source:Package}' "$headers")
    fetch_source "$boost" '*/libs/program_options/src'
    ln -sfn /usr/include/boost "$prefix/include/boost"
    compile_library boost_program_options g++ -std=c++20 "$sources/$boost/libs/program_options/src/"*.cpp
    describe_package Boost Boost::program_options boost_program_options
    echo "add_library(Boost::headers ALIAS Boost::program_options)" >>"$prefix/lib/cmake/Boost/BoostConfig.cmake"
    cp /usr/lib/*/cmake/"Boost-${boost#boost}".*/BoostConfigVersion.cmake "$prefix/lib/cmake/Boost"
    licence "/usr/share/doc/$headers/copyright" boost
}

# licence FILE NAME: what goes into the zip's folder of licences.
licence() {
    cp "$1" "$prefix/licences/$2.txt"
}

use_source() {
    fetch_source "$1"
    licence "$sources/$1/debian/copyright" "$1"
}

# cmake_build SOURCE TARGET [CMAKE OPTION]...
cmake_build() {
    cmake -S "$1" -B . -G Ninja --toolchain "$root/cmake/toolchains/MinGW.cmake" -DBUILD_SHARED_LIBS=OFF \
        -DCMAKE_BUILD_TYPE=Release "-DCMAKE_C_FLAGS_RELEASE=-O2 -DNDEBUG" \
        "-DCMAKE_FIND_ROOT_PATH=$prefix" "-DCMAKE_INSTALL_PREFIX=$prefix" "${@:3}"
    cmake --build . --parallel "$jobs" --target "$2"
}

cmake_install() {
    cmake_build "$1" install "${@:2}"
}

# compile_library NAME gcc|g++ ARGUMENT...: for a library whose own build cannot do what we need.
compile_library() {
    "$target-$2-posix" -c -O2 -DNDEBUG -isystem "$prefix/include" "${@:3}"
    "$target-ar" rcs "$prefix/lib/lib$1.a" ./*.o
}

# describe_package PACKAGE TARGET LIBRARY [DEFINITION]: lets find_package find what compile_library made.
describe_package() {
    mkdir -p "$prefix/lib/cmake/$1"
    cat >"$prefix/lib/cmake/$1/$1Config.cmake" <<END
if(TARGET $2)
    return()
endif()
add_library($2 STATIC IMPORTED)
set_target_properties($2 PROPERTIES IMPORTED_LOCATION "$prefix/lib/lib$3.a"
    INTERFACE_INCLUDE_DIRECTORIES "$prefix/include" INTERFACE_COMPILE_DEFINITIONS "${4:-}")
END
}

make_windows_libraries() {
    local name work=$cache/windows/library-build sources=$cache/sources
    require_packages "${library_packages[@]}"
    mkdir -p "$prefix"/{include,lib/cmake,licences,recipes}
    for name in "${windows_libraries[@]}"; do
        if [[ -f $prefix/recipes/$name && $(<"$prefix/recipes/$name") == "$(declare -f "make_$name")" ]]; then
            continue
        fi
        echo "Making $name for Windows"
        rm -rf "$work"
        mkdir "$work"
        (
            cd "$work" || exit
            "make_$name"
        )
        declare -f "make_$name" >"$prefix/recipes/$name"
    done
    rm -rf "$work"
}
