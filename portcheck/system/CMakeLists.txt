add_portcheck_library(portcheck_system SOURCES Console.cpp Paths.cpp LIBRARIES chapter3_base)
add_platform_sources(portcheck_system ${PORTCHECK_SYSTEM_SOURCES})
