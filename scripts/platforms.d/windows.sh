# shellcheck shell=bash
# A zip for Windows, cross-built with MinGW and tested under Wine
: "${cache:?}" "${parts:?}" "${root:?}" "${host:?}"
# shellcheck source=scripts/platforms.d/windows/libraries.sh
source "$parts/windows/libraries.sh"

make_zip() {
    local source=$cache/windows/src
    make_windows_libraries
    copy_checkout "$source"
    LESSON17_CACHE=$cache cmake -S "$source" --preset windows --log-level=WARNING
    cmake --build "$source/build-windows" --target lesson_17 lesson_17_workshop portcheck -- -k 0
    cpack --config "$source/build-windows/CPackConfig.cmake" -B .
    rm -r _CPack_Packages
}

# scripts/lint cannot, since it has no Windows headers.
tidy_windows_sources() {
    local headers
    headers=$(dirname "$("$target-g++-posix" -print-libgcc-file-name)")/include/c++
    find "$root"/{lesson_17,libchapter3,portcheck,workshop} -regex '.*\(Windows\|Native\|Unavailable\)\.cpp' -print0 |
        xargs -0 -I{} clang-tidy --quiet {} -- "--target=$target" -std=c++20 -DNOMINMAX -DWIN32_LEAN_AND_MEAN \
            -I "$root" -isystem "$headers" -isystem "$headers/$target"
}

check_platform() {
    require_packages wine wine64 unzip clang-tidy
    make_zip
    unzip -q ./*.zip -d Земля
    local program=("$PWD"/Земля/*/lesson_17.exe)

    # Without the overrides, a new prefix offers to download .NET and a browser, and edits the user's menus.
    export WINEPREFIX=$cache/windows/wine WINEDEBUG=-all LC_ALL=C.UTF-8
    export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe="
    [[ -d $WINEPREFIX ]] || on_desktop sh -c 'wineboot --init && wineserver --wait'
    trap 'wineserver --kill || true' EXIT

    require_same_picture wine "${program[0]}"
    wineserver --wait # Wine's desktop is tied to the X server that has just gone
    wineserver --persistent # or else each test would wait for Wine to start
    on_desktop "$root/tests/platforms/windows_test.py" "$host/build-tests/bin/lesson_17" "${program[0]}"
    build_on_host portcheck lesson_17_workshop
    "$root/tests/platforms/windows_portcheck_test.py" "$host/build-tests/bin/portcheck" "${program[0]%/*}/portcheck.exe"
    wineserver --kill && wineserver --wait
    on_desktop "$root/tests/platforms/windows_workshop_test.py" "$host/build-tests/bin/lesson_17_workshop" \
        "${program[0]%/*}/lesson_17_workshop.exe" "$prefix"
    tidy_windows_sources
    echo "The zip is" "$PWD"/*.zip
}
