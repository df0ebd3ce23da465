add_portcheck_library(portcheck_glsl
    SOURCES Condition.cpp Preprocessor.cpp RemovedWords.cpp Tokens.cpp
    LIBRARIES portcheck_model)
