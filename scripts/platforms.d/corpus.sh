# shellcheck shell=bash
# portcheck's scan and conversion, on the sources of two games and on the shaders of six packages
: "${cache:?}" "${root:?}" "${host:?}" "${jobs:?}"

game_packages=(
    make pkg-config gettext libftgl-dev libfontconfig-dev libglu1-mesa-dev libsdl2-mixer-dev libsdl2-ttf-dev
    libvorbis-dev fonts-dejavu-core neverball-data
)

# With lines for every call, and unoptimised, so that no two calls share one.
build_games() {
    fetch_source chromium-bsu '*'
    fetch_source neverball '*'
    (
        cd "$cache/sources/chromium-bsu" || exit
        [[ -f Makefile ]] || ./configure --quiet --disable-nls --disable-openal CXXFLAGS=-g CFLAGS=-g
        make --silent -j "$jobs" -C src
        make --silent -j "$jobs" -C ../neverball neverball ENABLE_NLS=0 CFLAGS="-g -w -fcommon"
    )
}

check_scan() {
    local check=("$root/tests/platforms/scan_against_run.py" "$1") games=$cache/sources
    build_games
    # The games keep their settings in the home folder.
    on_desktop env "HOME=$PWD" SDL_AUDIODRIVER=dummy "CHROMIUM_BSU_DATA=$games/chromium-bsu/data" \
        "${check[@]}" "$games/chromium-bsu" "$games/chromium-bsu/src/chromium-bsu" --window --noaudio
    on_desktop env "HOME=$PWD" SDL_AUDIODRIVER=dummy \
        "${check[@]}" "$games/neverball" "$games/neverball/neverball" --data /usr/share/games/neverball
}

check_conversion() {
    fetch_files glmark2-data '*/shaders/*'
    fetch_files kodi-data '*/system/shaders/*'
    fetch_files scorched3d-data '*/shaders/*'
    # No program's shaders, but tests of the corners of the three legacy languages.
    fetch_files piglit '*/tests/glslparsertest/*' '*/tests/spec/glsl-1.[12]0/*' '*/tests/spec/glsl-es-1.00/*'
    "$root/tests/platforms/converted_shaders.py" "$1" "$cache"/files/{glmark2,kodi,scorched3d}-data \
        --measure "$cache/files/piglit"
    # Files with both stages, from libretro's collection, and OpenMW's templates.
    fetch_files scummvm-data '*/shaders.dat'
    fetch_files openmw-data '*/shaders/*'
    "$root/tests/platforms/both_stages.py" "$1" "$2" "$cache/files/scummvm-data/usr/share/scummvm/shaders.dat"
    "$root/tests/platforms/shader_templates.py" "$1" "$cache/files/openmw-data"
}

check_platform() {
    require_packages "${game_packages[@]}" dpkg-dev glslang-tools
    build_on_host portcheck portcheck_draw_shaders
    check_scan "$host/build-tests/bin/portcheck"
    check_conversion "$host"/build-tests/bin/portcheck{,_draw_shaders}
}
