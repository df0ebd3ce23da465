# What scripts/record-calls preloads into lesson_17.
find_package(OpenGL REQUIRED)

add_library(call_recorder MODULE Calls.cpp State.cpp)
target_compile_definitions(call_recorder PRIVATE GL_GLEXT_PROTOTYPES)
target_compile_options(call_recorder PRIVATE -O0 -fno-sanitize=all)
target_link_options(call_recorder PRIVATE -fno-sanitize=all)
target_link_libraries(call_recorder PRIVATE OpenGL::GL ${CMAKE_DL_LIBS})
set_target_properties(call_recorder PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
