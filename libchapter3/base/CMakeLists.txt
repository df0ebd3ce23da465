# Files and text. It needs no OpenGL, so portcheck links it too.
find_package(nlohmann_json 3.9 REQUIRED)
find_path(UTFCPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)

add_library(chapter3_base STATIC Files.cpp Json.cpp Log.cpp Pipes.cpp Text.cpp)
add_platform_sources(chapter3_base ${SYSTEM_SOURCES})
target_compile_features(chapter3_base PUBLIC cxx_std_20)
target_compile_options(chapter3_base PRIVATE ${INLINING_OPTIONS})
target_include_directories(chapter3_base PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(chapter3_base SYSTEM PUBLIC $<BUILD_INTERFACE:${UTFCPP_INCLUDE_DIR}>)
target_link_libraries(chapter3_base PUBLIC $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> PRIVATE ${CMAKE_DL_LIBS})
