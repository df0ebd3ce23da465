# shellcheck shell=bash
# portcheck --write-shaders against Mesa's fixed pipeline: random states, and programs of Debian
: "${host:?}" "${root:?}"

# ask_for_core NAME OPTION...: the tutorial's listing must get what it asks for.
ask_for_core() {
    g++ -std=c++17 -fPIC -o "$1" "$root/tests/platforms/contexts/$1.cpp" "${@:2}" -lGL
    on_desktop "./$1" | grep 'Core Profile' || fail "$1 got no core context"
}

check_platform() {
    local qt bin=$host/build-tests/bin
    require_packages xscreensaver-gl xscreensaver-gl-extra mesa-utils chromium-bsu neverball \
        libglfw3-dev libglut-dev qtbase5-dev pkgconf
    build_on_host portcheck_fixed_tests

    read -ra qt < <(pkgconf --cflags --libs Qt5Gui)
    ask_for_core Glfw -lglfw
    ask_for_core Glut -lglut
    ask_for_core Qt "${qt[@]}"

    PORTCHECK_FIXED_SEEDS=24 "$bin/portcheck_fixed_tests" --gtest_filter='Seeded/*' >random-states.log ||
        fail "random states differ: see $PWD/random-states.log"
    awk '$3 == "dB" { count++; if ($2 != "inf" && (!worst || $2 < worst)) worst = $2 }
        END { print count " pictures of random states, the worst at " worst " dB" }' random-states.log
    on_desktop "$root/tests/platforms/fixed_test.py" "$bin/portcheck" "$bin/libportcheck_binder.so"
}
