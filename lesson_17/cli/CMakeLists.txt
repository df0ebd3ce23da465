target_sources(earth PRIVATE
    FramePattern.cpp
    OptionTable.cpp
    Options.cpp
    Values.cpp
    ViewCommand.cpp)
