install(FILES LICENSE README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}" COMPONENT program)
install(DIRECTORY res DESTINATION "${CMAKE_INSTALL_DOCDIR}" COMPONENT program
    FILES_MATCHING PATTERN README.md PATTERN "*-licence.txt")
install(DIRECTORY docs figures DESTINATION "${CMAKE_INSTALL_DOCDIR}" COMPONENT program)
# The docs link to these. In the Windows zip a GL error is also shown with its line from them.
install(DIRECTORY lesson_17 libchapter3 shaders workshop DESTINATION "${CMAKE_INSTALL_DOCDIR}" COMPONENT program)
install(DIRECTORY web/program DESTINATION "${CMAKE_INSTALL_DOCDIR}/web" COMPONENT program)

if(WIN32)
    set(CPACK_GENERATOR ZIP)
    set(CPACK_PACKAGE_FILE_NAME "lesson_17-${PROJECT_VERSION}-windows")
    if(LESSON17_LICENCES)
        install(DIRECTORY "${LESSON17_LICENCES}/" DESTINATION licences COMPONENT program)
    endif()
    if(MSVC)
        install(FILES $<TARGET_PDB_FILE:lesson_17> DESTINATION . COMPONENT program)
    endif()
else()
    set(CPACK_GENERATOR DEB)
    install(DIRECTORY shaders DESTINATION "${CMAKE_INSTALL_DATADIR}/lesson_17" COMPONENT program)
endif()

# One package with the programs. The static library is for `cmake --install`: in a .deb it would
# pull every development package in.
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};program;/")
set(CPACK_PACKAGE_NAME lesson-17)
set(CPACK_PACKAGE_CONTACT "The lesson_17 developers")
set(CPACK_PACKAGE_DESCRIPTION "Draws Earth, runs each stage of the port, teaches it in a workshop, and checks other programs with portcheck.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# SDL loads these at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl1, libgles2, libgl1-mesa-dri, libdecor-0-plugin-1-cairo | libdecor-0-plugin-1-gtk")
# The workshop compiles the student's file.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "g++, libsdl2-dev, libglew-dev, libglm-dev")
include(CPack)
