find_package(SDL2 REQUIRED)
find_package(OpenGL REQUIRED)
find_package(GLEW REQUIRED)
find_package(glm REQUIRED)

add_executable(portcheck_random_states RandomStates.cpp)
add_executable(portcheck_fixed_scenes FixedScenes.cpp)
add_executable(portcheck_small_port SmallPort.cpp)
target_link_libraries(portcheck_small_port PRIVATE GLEW::GLEW)
foreach(program portcheck_random_states portcheck_fixed_scenes portcheck_small_port)
    target_include_directories(${program} PRIVATE "${PROJECT_SOURCE_DIR}")
    target_link_libraries(${program} PRIVATE SDL2::SDL2 OpenGL::GL glm::glm)
    target_compile_options(${program} PRIVATE -g -O0)
endforeach()

# Preloaded into Debian's programs too, which have no sanitizer runtime.
add_library(portcheck_binder MODULE Binder.cpp "${PROJECT_SOURCE_DIR}/portcheck/fixed/Switches.cpp")
target_include_directories(portcheck_binder PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(portcheck_binder PRIVATE OpenGL::GL)
target_compile_options(portcheck_binder PRIVATE -fno-sanitize=all -O1)
target_link_options(portcheck_binder PRIVATE -fno-sanitize=all)
set_target_properties(portcheck_binder PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

add_gtest(portcheck_fixed_tests SOURCES AgainstMesaTest.cpp WriteShadersTest.cpp LIBRARIES portcheck_check)
target_compile_definitions(portcheck_fixed_tests PRIVATE
    RANDOM_STATES="$<TARGET_FILE:portcheck_random_states>"
    FIXED_SCENES="$<TARGET_FILE:portcheck_fixed_scenes>"
    FIXED_SCENES_SOURCE="${CMAKE_CURRENT_SOURCE_DIR}/FixedScenes.cpp"
    SMALL_PORT="$<TARGET_FILE:portcheck_small_port>"
    BINDER="$<TARGET_FILE:portcheck_binder>")
add_dependencies(portcheck_fixed_tests portcheck_random_states portcheck_fixed_scenes portcheck_small_port
    portcheck_binder)
