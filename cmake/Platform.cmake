# Chooses the sources that differ between systems. Each set is named from the folder of its target.
if(WIN32)
    set(SYSTEM_SOURCES detail/SystemWindows.cpp)
    set(TERMINAL_SOURCES run/TerminalWindows.cpp)
    set(PORTCHECK_SYSTEM_SOURCES SystemWindows.cpp)
    # MSVC's linker merges a manifest with its own; MinGW's takes one only as a resource.
    if(MSVC)
        set(PROGRAM_RESOURCES "${CMAKE_CURRENT_LIST_DIR}/platforms/Windows.manifest")
    else()
        enable_language(RC)
        set(PROGRAM_RESOURCES "${CMAKE_CURRENT_LIST_DIR}/platforms/Windows.rc")
    endif()
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
else()
    set(SYSTEM_SOURCES detail/SystemPosix.cpp)
    set(TERMINAL_SOURCES run/TerminalPosix.cpp)
    set(PORTCHECK_SYSTEM_SOURCES Spawn.cpp SystemPosix.cpp)
endif()

if(WIN32 OR APPLE)
    set(DISPLAY_SOURCES window/detail/DisplaySystemsNative.cpp)
else()
    set(DISPLAY_SOURCES window/detail/DisplaySystemsUnix.cpp)
endif()

# add_platform_sources(target file...): keeps them out of unity builds, where the macros of windows.h
# would rename functions in the files that follow.
function(add_platform_sources target)
    target_sources(${target} PRIVATE ${ARGN})
    set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES SKIP_UNITY_BUILD_INCLUSION "${WIN32}")
endfunction()
