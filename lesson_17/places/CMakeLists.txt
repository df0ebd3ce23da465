target_sources(earth PRIVATE
    Csv.cpp
    CsvMarkers.cpp
    MarkerRows.cpp
    Markers.cpp
    Numbers.cpp
    PastedText.cpp
    PlaceText.cpp
    TextCursor.cpp
    TextEncoding.cpp
    TimeText.cpp
    XplanetMarkers.cpp)
