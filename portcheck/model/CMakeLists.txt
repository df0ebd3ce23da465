add_portcheck_library(portcheck_model SOURCES Blockers.cpp Finding.cpp Frames.cpp Target.cpp Wording.cpp LIBRARIES portcheck_system)
target_compile_definitions(portcheck_model PUBLIC PORTCHECK_VERSION="${PROJECT_VERSION}")
target_compile_options(portcheck_model PRIVATE ${INLINING_OPTIONS})
