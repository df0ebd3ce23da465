find_package(PNG QUIET)
if(NOT PNG_FOUND)
    return() # run/ says what that costs
endif()

add_portcheck_library(portcheck_frames
    SOURCES Compare.cpp Page.cpp Picture.cpp Proof.cpp SavedFrames.cpp
    LIBRARIES portcheck_model)
target_link_libraries(portcheck_frames PRIVATE PNG::PNG)
if(NOT MSVC)
    # These go through every pixel of every frame.
    set_source_files_properties(Compare.cpp Picture.cpp PROPERTIES COMPILE_OPTIONS "-O3;${INLINING_OPTIONS}")
endif()
