# shellcheck shell=bash
# The workshop's verdicts on spoilt text, with Clang, and from many views
: "${host:?}" "${root:?}"

# require_passed COUNT PATH...
require_passed() {
    local marks
    marks=$(lesson_17_workshop mark "${@:2}" | tail -n +2)
    if [[ -z $marks ]] || grep -v "\",$1," <<<"$marks"; then
        fail "those should pass $1 tasks"
    fi
}

check_platform() {
    local task ports=("$root/tests/stored/workshop-1" "$root/tests/workshop/ports/"*.cpp 6.cpp)
    require_packages clang
    build_on_host workshop_tests
    PATH=$host/build-tests/bin:$PATH

    WORKSHOP_SPOILS_THE_TEXT=1 workshop_tests --gtest_filter='WorkshopSpoilt.Each*'

    for task in 0 1 2 3 4 5 6; do
        lesson_17_workshop solution "$task" >"$task.cpp"
        CXX=clang++ require_passed $((task + 1)) "$task.cpp"
    done
    CXX=clang++ require_passed 7 "${ports[@]}"

    # No view that is chosen afresh may fail a right port.
    for _ in {1..25}; do
        require_passed 7 "${ports[@]}"
    done
}
