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

# The tests compile these through the workshop. This target only tells clang-tidy and editors how.
file(GLOB ports CONFIGURE_DEPENDS
    ../../workshop/starter/*.cpp ../../workshop/tasks/*.cpp ports/*.cpp ../stored/workshop-*/*.cpp)
find_package(GLEW REQUIRED)
find_package(SDL2 REQUIRED CONFIG)
add_library(workshop_ports OBJECT EXCLUDE_FROM_ALL ${ports})
target_include_directories(workshop_ports PRIVATE ../../workshop/starter)
target_compile_definitions(workshop_ports PRIVATE SDL_DISABLE_IMMINTRIN_H)
target_link_libraries(workshop_ports PRIVATE GLEW::GLEW SDL2::SDL2)
set_target_properties(workshop_ports PROPERTIES UNITY_BUILD OFF)
