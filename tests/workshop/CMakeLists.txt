add_gtest(workshop_tests
    SOURCES CommandsTest.cpp ExercisesTest.cpp PortsTest.cpp SpoiltTest.cpp
    LIBRARIES program_support chapter3_base)
target_compile_definitions(workshop_tests PRIVATE
    WORKSHOP="$<TARGET_FILE:lesson_17_workshop>"
    MAC_DRIVER="$<TARGET_FILE:mac_driver>")
add_dependencies(workshop_tests lesson_17 lesson_17_workshop mac_driver)
add_dependencies(program_tests lesson_17_workshop) # for the test of the package
if(LESSON17_SANITIZE)
    target_sources(lesson_17_workshop PRIVATE $<TARGET_OBJECTS:sanitizer_defaults>)
endif()

# It is never built, and only tells clang-tidy how.
find_package(GLEW REQUIRED)
find_package(SDL2 REQUIRED CONFIG)
add_library(workshop_ports OBJECT EXCLUDE_FROM_ALL AllPorts.cpp)
target_include_directories(workshop_ports PRIVATE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/workshop/starter")
target_link_libraries(workshop_ports PRIVATE GLEW::GLEW SDL2::SDL2)
