add_gtest(portcheck_source_tests
    SOURCES PlanTest.cpp SourceLanguagesTest.cpp SourceScanTest.cpp SourceSpellingsTest.cpp TargetsTest.cpp
    LIBRARIES portcheck_check portcheck_source)
