# Older releases of utf8proc have no CMake package.
find_package(utf8proc CONFIG QUIET)
if(TARGET utf8proc::utf8proc)
    target_link_libraries(earth PRIVATE utf8proc::utf8proc)
else()
    find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
    find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
    target_include_directories(earth SYSTEM PRIVATE "${UTF8PROC_INCLUDE_DIR}")
    target_link_libraries(earth PRIVATE "${UTF8PROC_LIBRARY}")
endif()

target_sources(earth PRIVATE
    Gazetteer.cpp
    Letters.cpp
    Markers.cpp
    Numbers.cpp
    PastedText.cpp
    PlaceText.cpp
    TextCursor.cpp
    TimeText.cpp)

if(EMSCRIPTEN)
    target_sources(earth PRIVATE files/NoMarkerFile.cpp)
    return()
endif()

find_package(pugixml REQUIRED CONFIG)
target_link_libraries(earth PRIVATE pugixml::pugixml)
target_sources(earth PRIVATE
    files/ColumnTitle.cpp
    files/Csv.cpp
    files/CsvColumns.cpp
    files/CsvMarkers.cpp
    files/CsvTable.cpp
    files/GeoJsonMarkers.cpp
    files/GeoNamesMarkers.cpp
    files/MarkerFile.cpp
    files/MarkerRows.cpp
    files/Wkt.cpp
    files/XmlMarkers.cpp
    files/XplanetMarkers.cpp)

# Compiled here too, so that it cannot rot.
add_library(no_marker_file OBJECT files/NoMarkerFile.cpp)
target_link_libraries(no_marker_file PRIVATE chapter3::chapter3)
