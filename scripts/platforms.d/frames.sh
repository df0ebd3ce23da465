# shellcheck shell=bash
# portcheck's --save-frames and --compare, on programs from Debian: each must equal itself
: "${cache:?}" "${host:?}" "${root:?}"

check_platform() {
    require_packages mesa-utils chromium-bsu neverball billard-gl pax-britannica qtbase5-examples \
        xscreensaver-gl xscreensaver-gl-extra
    build_on_host portcheck
    on_desktop "$root/tests/platforms/same_frames.py" "$host/build-tests/bin/portcheck"
}
