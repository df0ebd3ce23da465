# shellcheck shell=bash
# What the other scripts share: the lists of packages, their installation, and the build.
# All of its output goes to stderr, which leaves stdout to the program's results.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

build_packages=(
    g++ cmake ninja-build python3 khronos-api nlohmann-json3-dev libutfcpp-dev
    libsdl2-dev libsdl2-image-dev libglew-dev libglm-dev libimgui-dev
    libboost-program-options-dev libboost-stacktrace-dev
    libjpeg-dev libpng-dev libtiff-dev libstb-dev zlib1g-dev libpugixml-dev libutf8proc-dev
    libegl1 libgles2 libgl1-mesa-dri
    libdecor-0-plugin-1-cairo # on GNOME's Wayland and on Weston, the window's frame
)

name_packages_for_other_systems() {
    cat <<'END'
This is not Debian or Ubuntu, so nothing is installed for you. The build needs a C++20 compiler,
CMake 3.22, Ninja, SDL2, SDL2_image, GLEW, glm, Boost, libjpeg, libpng, libtiff, stb, zlib,
nlohmann-json, utfcpp, utf8proc and pugixml.
docs/building.md has the package names for Homebrew and vcpkg. On Debian this script would install:
END
    echo "  $*"
}

# require_packages PACKAGE...: installs the Debian packages that are missing.
require_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        name_packages_for_other_systems "$@"
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        if [[ $(dpkg-query -W -f '<${db:Status-Status}>' "$package" 2>/dev/null) != *"<installed>"* ]]; then
            missing+=("$package")
        fi
    done
    if ((${#missing[@]} == 0)); then
        return
    fi
    echo "Missing packages: ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}"
            exit 1
        fi
        as_root=(sudo)
    fi
    # One unreachable repository must not stop the installation from the others.
    "${as_root[@]}" apt-get update -qq || echo "Going on with the package lists that there are."
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends "${missing[@]}"
} >&2

# Installs Node, and in web/ the packages of its lock file.
require_node_modules() {
    command -v npm >/dev/null || require_packages nodejs npm
    if ! cmp -s "$root/web/package-lock.json" "$root/web/node_modules/.installed"; then
        (cd "$root/web" && npm ci)
        cp "$root/web/package-lock.json" "$root/web/node_modules/.installed"
    fi
} >&2

# configure FOLDER [CMAKE OPTION]...
# Compiling several sources as one unit halves the time of a first build.
configure() {
    local folder=$1
    shift
    if [[ ! -f $folder/build.ninja && ! -f $folder/Makefile ]] || (($# > 0)); then
        CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja} cmake -S "$root" -B "$folder" --log-level=WARNING \
            -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=14 "$@"
    fi
} >&2

# build FOLDER [TARGET]...
build() {
    local folder=$1
    shift
    cmake --build "$folder" --parallel "$jobs" ${1:+--target} "$@" | sed '/^ninja: no work to do/d'
} >&2

# Builds the programs in build/, and puts them on the PATH. CMake remembers any cmake_options.
cmake_options=()
build_programs() {
    require_packages "${build_packages[@]}" "$@"
    configure "$root/build" ${cmake_options[@]+"${cmake_options[@]}"}
    build "$root/build"
    PATH=$root/build/bin:$PATH
}
