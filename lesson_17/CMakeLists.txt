find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)
find_package(SDL2 REQUIRED CONFIG)
find_package(Threads REQUIRED)

include("${PROJECT_SOURCE_DIR}/cmake/Embed.cmake")
file(GLOB_RECURSE shaders RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS
    ../shaders/*.vert ../shaders/*.frag ../shaders/*.glsl)
# The panel shows passages of these, which steps/StepTable.cpp names.
set(quoted_sources
    lesson_17/ClassicLook.cpp lesson_17/EarthProgramContext.cpp lesson_17/EarthRenderer3D.cpp
    lesson_17/WindowClient.cpp lesson_17/steps/FixedLook.cpp lesson_17/steps/LegacyArrays.cpp
    lesson_17/steps/LegacyLight.cpp lesson_17/steps/LegacyMatrices.cpp lesson_17/steps/ModernLook.cpp
    lesson_17/steps/Steps.cpp libchapter3/gl/ArrayObject.cpp libchapter3/gl/BufferObject.cpp
    libchapter3/mesh/MeshP3NT2.cpp libchapter3/shader/ProgramUniform.cpp libchapter3/shader/ShaderProgram.cpp
    libchapter3/shader/VertexAttribute.cpp)
# The web page fetches these itself.
if(NOT EMSCRIPTEN)
    set(maps res/day.jpg res/night.jpg res/clouds.jpg res/water.png res/relief.jpg res/moon.jpg)
endif()
add_embedded_files(earth_files ${shaders} ${quoted_sources} ${maps} lesson_17/steps/calls.json
    lesson_17/ui/panel.vert lesson_17/ui/panel.frag
    res/stars.txt res/cities.txt res/countries.txt res/text.ttf res/code.ttf)

# All but main, so that the tests and the web page can link it. Each folder adds its own sources.
add_library(earth STATIC
    ClassicLook.cpp
    EarthProgramContext.cpp
    EarthRenderer3D.cpp
    SphereMesh.cpp
    WindowClient.cpp)
target_link_libraries(earth PUBLIC chapter3::chapter3 PRIVATE earth_files Boost::program_options SDL2::SDL2)
foreach(folder scene places assets steps real looks cli ui run)
    add_subdirectory(${folder})
endforeach()
if(EMSCRIPTEN)
    return()
endif()

add_platform_sources(earth ${TERMINAL_SOURCES})
add_executable(lesson_17 main.cpp ${PROGRAM_RESOURCES})
target_compile_definitions(lesson_17 PRIVATE LESSON17_VERSION="${PROJECT_VERSION}")
target_link_libraries(lesson_17 PRIVATE earth)
install(TARGETS lesson_17 COMPONENT program)
