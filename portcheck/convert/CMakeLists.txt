add_portcheck_library(portcheck_convert
    SOURCES Arrays.cpp Branches.cpp Convert.cpp ConvertFiles.cpp Directives.cpp Draft.cpp Edits.cpp
        Expressions.cpp Initialisers.cpp Inputs.cpp Integers.cpp Outputs.cpp Precision.cpp Shader.cpp
        Stages.cpp Summary.cpp Types.cpp Validator.cpp Varyings.cpp Vocabulary.cpp Words.cpp
    LIBRARIES portcheck_source)
