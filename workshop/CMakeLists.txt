include("${PROJECT_SOURCE_DIR}/cmake/Embed.cmake")
file(GLOB kit RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS probe/*.h starter/*.* tasks/*.cpp tasks/*.md)
add_embedded_files(workshop_files ${kit} res/day.jpg res/moon.jpg)

find_package(GLEW REQUIRED)
find_package(OpenGL REQUIRED)
find_package(SDL2 REQUIRED CONFIG)
find_package(Threads REQUIRED)

if(WIN32)
    set(toolchain toolchain/Windows.h)
elseif(APPLE)
    set(toolchain toolchain/MacOS.h)
else()
    set(toolchain toolchain/Linux.h)
endif()

add_executable(lesson_17_workshop
    Commands.cpp Compiler.cpp Examiner.cpp Folder.cpp Judge.cpp Kit.cpp Reference.cpp Reports.cpp Trial.cpp
    main.cpp ${PROGRAM_RESOURCES})
target_compile_definitions(lesson_17_workshop PRIVATE
    LESSON17_VERSION="${PROJECT_VERSION}" WORKSHOP_TOOLCHAIN="${toolchain}")
target_include_directories(lesson_17_workshop PRIVATE starter)
target_link_libraries(lesson_17_workshop PRIVATE
    workshop_files portcheck_frames portcheck_source chapter3::chapter3 SDL2::SDL2 Threads::Threads)
# The probe's macros must not reach the other sources.
set_source_files_properties(Reference.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(NOT MSVC)
    # Its time goes into waiting for the compiler.
    target_compile_options(lesson_17_workshop PRIVATE -O0)
endif()
install(TARGETS lesson_17_workshop COMPONENT program)
