target_sources(earth PRIVATE Layout.cpp)
# A page has controls of its own, and draws only the markers with Dear ImGui.
set(marker_sources ImGuiRenderer.cpp MarkedLook.cpp Theme.cpp)
if(EMSCRIPTEN)
    target_sources(earth PRIVATE ${marker_sources})
    target_link_libraries(earth PRIVATE imgui)
    return()
endif()

# Dear ImGui comes from a source folder or from a package.
set(LESSON17_IMGUI_SOURCE "" CACHE PATH "A folder with the source of Dear ImGui, 1.86 or later")

if(LESSON17_IMGUI_SOURCE)
    set(imgui "${LESSON17_IMGUI_SOURCE}")
    file(GLOB imgui_backend "${imgui}/backends/imgui_impl_sdl.cpp" "${imgui}/backends/imgui_impl_sdl2.cpp")
    if(NOT imgui_backend)
        message(FATAL_ERROR "LESSON17_IMGUI_SOURCE: ${imgui} has no backends/imgui_impl_sdl2.cpp")
    endif()
    add_library(imgui STATIC "${imgui}/imgui.cpp" "${imgui}/imgui_draw.cpp" "${imgui}/imgui_tables.cpp"
        "${imgui}/imgui_widgets.cpp" ${imgui_backend})
    target_include_directories(imgui SYSTEM PUBLIC "${imgui}" "${imgui}/backends")
    target_link_libraries(imgui PRIVATE SDL2::SDL2)
    target_compile_options(imgui PRIVATE ${INLINING_OPTIONS} $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-w>)
    set_target_properties(imgui PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
else()
    find_path(IMGUI_INCLUDE_DIR imgui.h PATH_SUFFIXES imgui)
    find_path(IMGUI_BACKEND_DIR NAMES imgui_impl_sdl2.h imgui_impl_sdl.h PATH_SUFFIXES imgui/backends)
    find_library(IMGUI_LIBRARY imgui)
    if(IMGUI_INCLUDE_DIR AND IMGUI_BACKEND_DIR AND IMGUI_LIBRARY)
        add_library(imgui INTERFACE)
        target_include_directories(imgui SYSTEM INTERFACE "${IMGUI_INCLUDE_DIR}" "${IMGUI_BACKEND_DIR}")
        target_link_libraries(imgui INTERFACE "${IMGUI_LIBRARY}" SDL2::SDL2)
        # Debian's build leaves its font rasteriser to this library.
        find_library(IMGUI_STB_LIBRARY stb)
        if(IMGUI_STB_LIBRARY)
            target_link_libraries(imgui INTERFACE "${IMGUI_STB_LIBRARY}")
        endif()
    endif()
endif()

# Compiled either way, so that it cannot rot.
add_library(no_panel OBJECT NoPanel.cpp)
target_link_libraries(no_panel PRIVATE chapter3::chapter3)

if(TARGET imgui)
    target_sources(earth PRIVATE ${marker_sources}
        CallsView.cpp CodeView.cpp EarthPage.cpp LessonPage.cpp Panel.cpp PanelInput.cpp Widgets.cpp)
    target_link_libraries(earth PRIVATE imgui)
else()
    message(NOTICE "Dear ImGui was not found, so lesson_17 is built with no panel. "
        "Install it, or give its source folder as -DLESSON17_IMGUI_SOURCE=FOLDER.")
    target_link_libraries(earth PRIVATE no_panel)
endif()
