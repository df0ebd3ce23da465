# shellcheck shell=bash
# The site, built with Emscripten and tested in Chromium and Firefox
: "${cache:?}" "${root:?}" "${host:?}" "${incremental:?}"

# scripts/lint cannot, since it has no Emscripten.
tidy_web_sources() {
    local sysroot
    sysroot=$(em-config CACHE)/sysroot
    find "$root/web/program" -name '*.cpp' -print0 |
        xargs -0 -P "$CMAKE_BUILD_PARALLEL_LEVEL" -I{} clang-tidy --quiet {} -- --target=wasm32-unknown-emscripten \
            "--sysroot=$sysroot" -std=c++20 -DLESSON17_VERSION='""' -I "$root" \
            -isystem "$sysroot/include/c++/v1" -isystem "$sysroot/include/compat" -isystem "$cache/sources/imgui" \
            -isystem "$root/build-web/include" -isystem "$root/build-web/include/SDL2"
}

# in_browser NAME SCRIPT: Firefox draws only in a window, which must fit on the screen.
in_browser() {
    BROWSER_NAME=$1 LESSON17_PROGRAM=$host/build-tests/bin/lesson_17 \
        xvfb-run --auto-servernum --server-args="-screen 0 1600x1200x24 -noreset" node "$root/web/tests/$2"
}

check_platform() {
    local browser script
    require_packages chromium firefox-esr fonts-dejavu-core clang-tidy
    $incremental || rm -rf "$root/build-web"
    LESSON17_CACHE=$cache "$root/scripts/site" -DLESSON17_WERROR=ON
    build_on_host lesson_17
    for browser in chromium firefox; do
        for script in {globe,controls,tutorial,editor,offline}.test.js frame-time.js; do
            in_browser "$browser" "$script"
        done
    done
    tidy_web_sources
}
