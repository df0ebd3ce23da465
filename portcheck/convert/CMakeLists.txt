add_portcheck_library(portcheck_convert
    SOURCES Arrays.cpp BuiltIns.cpp Convert.cpp ConvertFiles.cpp Directives.cpp Draft.cpp Edits.cpp Expressions.cpp
        Initialisers.cpp Integers.cpp Shader.cpp Types.cpp Validator.cpp Words.cpp
    LIBRARIES portcheck_source)
