add_portcheck_library(portcheck_source
    SOURCES Calls.cpp Files.cpp FrontEnd.cpp Functions.cpp Language.cpp Lexer.cpp Libraries.cpp Names.cpp
        Numbers.cpp OwnNames.cpp Rules.cpp RunMarks.cpp Scan.cpp ShaderText.cpp Unread.cpp Uses.cpp
    LIBRARIES portcheck_glsl)
target_compile_options(portcheck_source PRIVATE ${INLINING_OPTIONS})
if(NOT MSVC)
    # Here the time goes into the tokens, of which a scan may have many millions.
    target_compile_options(portcheck_source PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O3>)
endif()
