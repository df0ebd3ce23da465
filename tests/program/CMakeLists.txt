# These tests run the built programs as a user does, and link none of their code.
find_package(glm REQUIRED)
find_package(OpenGL REQUIRED)
find_package(PNG REQUIRED)
find_package(SDL2 REQUIRED)

add_library(gl_shim MODULE support/Shim.cpp)
target_link_libraries(gl_shim PRIVATE SDL2::SDL2 OpenGL::GL ${CMAKE_DL_LIBS})
add_library(mac_driver MODULE support/MacDriver.cpp)
target_link_libraries(mac_driver PRIVATE OpenGL::GL ${CMAKE_DL_LIBS})
add_library(weston_seat MODULE support/WestonSeat.cpp)
add_library(egl_glew MODULE support/EglGlew.cpp)
target_link_libraries(egl_glew PRIVATE ${CMAKE_DL_LIBS})
foreach(guest egl_glew gl_shim mac_driver weston_seat)
    target_compile_options(${guest} PRIVATE -fno-sanitize=all)
    target_link_options(${guest} PRIVATE -fno-sanitize=all)
endforeach()

# The references do much arithmetic, so unlike the tests they are optimised.
add_library(program_support STATIC
    reference/Camera.cpp reference/ClassicTracer.cpp reference/Scattering.cpp
    support/Desktop.cpp support/Lesson.cpp support/Picture.cpp)
target_link_libraries(program_support PUBLIC test_support glm::glm PRIVATE PNG::PNG)
target_compile_definitions(program_support PUBLIC
    BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
    BUILD_DIR="${PROJECT_BINARY_DIR}"
    SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    GL_SHIM="$<TARGET_FILE:gl_shim>")
target_compile_options(program_support PRIVATE ${INLINING_OPTIONS})
set_target_properties(program_support PROPERTIES UNITY_BUILD ON)

add_gtest(program_tests
    SOURCES CallsTest.cpp ClassicLookTest.cpp CommandLineTest.cpp DebugOutputTest.cpp DetailTest.cpp DocsTest.cpp
        DriversTest.cpp FramingTest.cpp InstallTest.cpp LegacyMacTest.cpp MapsTest.cpp MarkersTest.cpp MoonTest.cpp
        OutputTest.cpp PanelTest.cpp PlatformTest.cpp RealLookTest.cpp ReliefTest.cpp ShadersTest.cpp StepsTest.cpp
        WindowTest.cpp
    LIBRARIES image_samples program_support ephemeris)
target_compile_definitions(program_tests PRIVATE
    MAC_DRIVER="$<TARGET_FILE:mac_driver>"
    WESTON_SEAT="$<TARGET_FILE:weston_seat>"
    EGL_GLEW="$<TARGET_FILE:egl_glew>"
    CMAKE_PROGRAM="${CMAKE_COMMAND}"
    CXX_COMPILER="${CMAKE_CXX_COMPILER}"
    LINK_FLAGS="$<$<BOOL:${LESSON17_SANITIZE}>:-fsanitize=address,undefined>")
add_dependencies(program_tests lesson_17 square cube call_recorder egl_glew gl_shim mac_driver weston_seat portcheck)
