set(OpenGL_GL_PREFERENCE GLVND)
find_package(OpenGL REQUIRED)
find_package(GLEW REQUIRED)
find_package(SDL2 2.0.18 REQUIRED CONFIG)
if(SDL2_VERSION VERSION_LESS 2.26 AND NOT WIN32 AND NOT APPLE)
    message(STATUS "SDL before 2.26 usually has no offscreen driver, so even a screenshot will need a display")
endif()
find_package(glm REQUIRED)
# Only the libbacktrace flavour of Boost.Stacktrace knows files and lines on Linux.
find_package(Boost 1.74 REQUIRED CONFIG OPTIONAL_COMPONENTS stacktrace_backtrace)

add_subdirectory(image)

add_library(chapter3 STATIC
    debug/GlErrors.cpp
    debug/Hints.cpp
    debug/Labels.cpp
    debug/detail/DebugMessage.cpp
    debug/detail/DebugOutput.cpp
    debug/detail/DebugReport.cpp
    gl/ArrayObject.cpp
    gl/BufferObject.cpp
    gl/DriverInfo.cpp
    gl/Framebuffer.cpp
    gl/PixelReader.cpp
    gl/Texture2D.cpp
    gl/detail/CurrentDriver.cpp
    mesh/MeshData.cpp
    mesh/MeshP3NT2.cpp
    mesh/ProgramRenderer3D.cpp
    scene/OrbitCamera.cpp
    shader/ProgramUniform.cpp
    shader/ShaderEncoding.cpp
    shader/ShaderProgram.cpp
    shader/ShaderText.cpp
    shader/VertexAttribute.cpp
    shader/detail/Includes.cpp
    window/Screen.cpp
    window/Window.cpp
    window/detail/Context.cpp
    window/detail/ContextRequest.cpp
    window/detail/DisplayChoice.cpp
    window/detail/InputRouter.cpp)
add_library(chapter3::chapter3 ALIAS chapter3)
target_include_directories(chapter3 PUBLIC $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(chapter3 PUBLIC chapter3_image PRIVATE SDL2::SDL2)
if(EMSCRIPTEN)
    # web/program/ has the rest.
    target_sources(chapter3 PRIVATE window/detail/DisplaySystemsNative.cpp)
    return()
endif()

target_sources(chapter3 PRIVATE debug/detail/StackTrace.cpp gl/detail/DriverQuirks.cpp)
target_link_libraries(chapter3 PUBLIC GLEW::GLEW OpenGL::GL PRIVATE Boost::headers)
add_platform_sources(chapter3 ${DISPLAY_SOURCES})
include("${PROJECT_SOURCE_DIR}/cmake/StackTraces.cmake")
link_stack_traces(chapter3)

foreach(example square cube)
    add_executable(${example} examples/${example}.cpp)
    target_link_libraries(${example} PRIVATE chapter3::chapter3)
endforeach()

include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/chapter3")
configure_package_config_file(chapter3Config.cmake.in chapter3Config.cmake
    INSTALL_DESTINATION "${package_folder}")
write_basic_package_version_file(chapter3ConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS chapter3 chapter3_base chapter3_image EXPORT chapter3Targets ARCHIVE COMPONENT library)
install(EXPORT chapter3Targets NAMESPACE chapter3:: DESTINATION "${package_folder}" COMPONENT library)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/chapter3Config.cmake"
    "${CMAKE_CURRENT_BINARY_DIR}/chapter3ConfigVersion.cmake"
    DESTINATION "${package_folder}" COMPONENT library)
install(FILES "${PROJECT_SOURCE_DIR}/cmake/FindSDL2_image.cmake" DESTINATION "${package_folder}" COMPONENT library)
install(DIRECTORY ./ DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/libchapter3" COMPONENT library
    FILES_MATCHING PATTERN "*.h" PATTERN detail EXCLUDE PATTERN examples EXCLUDE)
