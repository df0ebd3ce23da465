add_gtest(portcheck_source_tests
    SOURCES SourceLanguagesTest.cpp SourceScanTest.cpp SourceSpellingsTest.cpp TargetsTest.cpp
    LIBRARIES portcheck_check portcheck_source)
