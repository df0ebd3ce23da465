#include "tests/support/Text.h"

#include <gmock/gmock.h>
#include <lesson_17/places/Markers.h>
#include <lesson_17/places/TextCursor.h>
#include <libchapter3/base/Log.h>

using namespace earth;

namespace
{
std::string ListMarkers(const std::vector<SMarker>& markers)
{
    std::ostringstream list;
    for (const SMarker& marker : markers)
    {
        list << marker.place.latitude << ' ' << marker.place.longitude << ' ' << marker.label << '|';
    }
    return list.str();
}

std::string ListMarkersIn(std::string_view file)
try
{
    return ListMarkers(ParseMarkers(file, "a.csv"));
}
catch (const std::runtime_error& error)
{
    return error.what();
}

std::string GetNotesOn(std::string_view file)
{
    std::string notes;
    SetLogSink([&](std::string_view note) { notes.append(note) += '\n'; });
    ListMarkersIn(file);
    SetLogSink({});
    return notes;
}

void ExpectParisAndLima(std::initializer_list<std::string> files)
{
    for (const std::string& file : files)
    {
        EXPECT_EQ(ListMarkersIn(file), "48.85 2.35 Paris|-12.5 -77 Lima|") << file;
    }
}

void ExpectRefusals(std::initializer_list<std::pair<std::string, const char*>> filesAndWords)
{
    for (const auto& [file, words] : filesAndWords)
    {
        EXPECT_THAT(ListMarkersIn(file), testing::ContainsRegex(std::string("^a.csv:") + words))
            << file.substr(0, 200);
    }
}

std::string ToUtf16(std::u16string_view text, bool isBigEndian)
{
    std::string bytes;
    for (const char16_t unit : text)
    {
        bytes += {char(isBigEndian ? unit >> 8 : unit), char(isBigEndian ? unit : unit >> 8)};
    }
    return bytes;
}
} // namespace

TEST(MarkerFile, GivesTheSameHoweverASpreadsheetSavedIt)
{
    for (const char* file : {
             "name,lat,lon\nParis,48.85,2.35\nLima,-12.5,-77\n",
             "\xEF\xBB\xBFName,Latitude,Longitude\r\nParis,48.85,2.35\r\nLima,-12.5,-77",
             "lng;City;Lat (deg)\r2,35;Paris;48,85\r\r;;\r-77;Lima;-12,5\r",
             "id\tlongitude\tlatitude\tlabel\n1\t2.35\t48.85\tParis\n2\t-77\t-12.5\tLima\n",
             "sep=;\nMy trip\n\nname;lat;lon;\n\"Paris\";\"48.85\";\"2.35\";\n Lima ; -12.5 ; -77 ;\n",
             "name,lat,lon\nParis,\"48,85\",\"2,35\"\nLima,12°30′S,77°W\n",
             "Paris,48.85,2.35\nLima,-12.5,-77\n",
             "48.85|2.35|Paris\n-12.5|-77|Lima\n",
             "# xplanet\n48.85 2.35 \"Paris\" color=red # France\n\n\t-12.5\t-77 {Lima} align=left\n",
         })
    {
        EXPECT_EQ(ListMarkersIn(file), "48.85 2.35 Paris|-12.5 -77 Lima|") << file;
    }
}

TEST(MarkerFile, KeepsLettersInEveryUsualEncoding)
{
    for (const std::string& file : {std::string("Киев,50,30\n"), std::string("\xCA\xE8\xE5\xE2,50,30\n"),
                                    ToUtf16(u"\uFEFFКиев\t50\t30\r\n", false),
                                    ToUtf16(u"\uFEFFКиев,50,30\n", true), ToUtf16(u"50,30,Киев\n", false)})
    {
        EXPECT_EQ(ListMarkersIn(file), "50 30 Киев|");
    }
    EXPECT_EQ(ListMarkersIn("S\xE3o Tom\xE9,0,6\n"), "0 6 São Tomé|");
    EXPECT_EQ(ListMarkersIn("Sa\u0303o Киі\u0308в,0,6\n"), "0 6 São Київ|");
    EXPECT_EQ(ListMarkersIn("name,lat,lon\n\"%s, \"\"a\"\"\n##b\",1,2\n"), "1 2 %s, \"a\" ##b|");
}

TEST(MarkerFile, NamesABadRowByItsLine)
{
    for (const auto& [file, words] : {std::pair("name,lat,lon\n\"a\nb\",1,2\n\nc,91,2\n", "a.csv:5: .*'91'"),
                                      {"name,lat,lon\na,1\n", "a.csv:2: .*lacks"},
                                      {"name,lat,lon\na,48,85,2,35\n", "a.csv:2: .*more cells"},
                                      {"name,lat,lon\na,1,2\n\"b,1,2\n", "a.csv:3: .*quote"},
                                      {"1,2,3\n", "a.csv:1: .*which columns"},
                                      {"# a\n1 2 \"a\"\n1 east \"b\"\n", "a.csv:3: .*east"}})
    {
        EXPECT_THAT(ListMarkersIn(file), testing::ContainsRegex(words));
    }
}

TEST(MarkerFile, UnderstandsWhatAHeaderSaysOfThePlace)
{
    const std::string lonFirst = "2.35,48.85,Paris\n-77,-12.5,Lima\n";
    ExpectParisAndLima({
        "# lon,lat,name\n" + lonFirst,
        "#lon,lat,name\n" + lonFirst,
        "# Towns\n## Longitude, Latitude, Name\n# in 2026\n" + lonFirst,
        "# x,y,name\n" + lonFirst,
        "Latitude, longitude of towns\nlon,lat,name\n" + lonFirst,
        "point_longitude,point_latitude,name\n" + lonFirst,
        "GPSLongitude,GPSLatitude,FileName\n" + lonFirst,
        "POINT_X,POINT_Y,NAME_EN\n" + lonFirst,
        "Longitude (°E),Latitude (°N),name\n" + lonFirst,
        "Lon (+E/-W),Lat (+N/-S),name\n" + lonFirst,
        "Länge (Ost),Breite (Nord),Name\n" + lonFirst,
        "lon,lat,name\n2.35,48.85,Paris\nlon,lat,name\n-77,-12.5,Lima\n",
        "name,lat_error,lat,lon,lat_min,lat_max,x,y\nParis,1,48.85,2.35,4,5,6,7\nLima,1,-12.5,-77,4,5,6,7\n",
        "name,lat,lon,minutes,crs\nParis,48.85,2.35,10,EPSG:4326\nLima,-12.5,-77,20,WGS 84\n",
    });
    EXPECT_EQ(ListMarkersIn("name,Latitude (S),Longitude (W)\nLima,12.5,77\nQuito,0.5N,78\n"),
              "-12.5 -77 Lima|0.5 -78 Quito|");
}

TEST(MarkerFile, JoinsTheColumnsOfOneCoordinate)
{
    const std::string apart = "Paris,48.85,N,2.35,E\nLima,12.5,S,77,W\n";
    ExpectParisAndLima({
        apart,
        "name,lat,NS,lon,EW\n" + apart,
        "name,lat,N/S,lon,E/W\n" + apart,
        "name,lat,,lon,\n" + apart,
        "name,lat,dir,lon,dir\n" + apart,
        "name,GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef\n" + apart,
        "N,48.85,E,2.35,Paris\nS,12.5,W,77,Lima\n",
        "name,lat,lon,lat_h,lon_h\nParis,48.85,2.35,north,east\nLima,12.5,77,South,West\n",
        "name,lat,lon,hemisphere\nParis,48.85,2.35,Northern\nLima,-12.5,-77,Southern\n",
        "name,lat,lon,hemisphere\nParis,48.85,2.35,NE\nLima,12.5,77,SW\n",
        "LatD,LatM,LatS,NS,LonD,LonM,LonS,EW,City\n48,51,0,N,2,21,0,E,Paris\n12,29,59.9999,S,77,0,0,W,Lima\n",
        "name,lat_deg,lat_min,lon_deg,lon_min\nParis,48,51,2,21\nLima,-12,30,-77,0\n",
        "name,lat,NS,lon,EW\nParis,4.885E+01,N,235e-2,E\nLima,12.5,S,77,W\n",
        "name,lat,NS,lon,EW\nParis,48 51,N,2 21,E\nLima,12 30,S,77 0,W\n",
        // These letters are of something else.
        "name,lat,lon,wind\nParis,48.85,2.35,SW\nLima,-12.5,-77,NE\n",
        "name,lat,lon,region\nParis,48.85,2.35,South\nLima,-12.5,-77,North\n",
    });
}

TEST(MarkerFile, RefusesWhateverLeavesAPlaceInDoubt)
{
    ExpectRefusals({
        {"name,lat,Longitude (W)\na,48,-2\n", "2: column 'Longitude .W.' has '-2'"},
        {"name,lat,Lon (+W/-E)\na,48,2\n", "2: column 'Lon .*doubt"},
        {"name,lat,Lon (-W)\na,48,2\n", "2: column 'Lon .*doubt"},
        {"name,Latitud (N),Longitud (O)\na,48,2\n", "2: column 'Longitud .O.'"},
        {"name,lat (pohjoista),lon (läntistä)\na,48,2\n", "1: .*not understood"},
        {"name,lat_rad,lon_rad\na,0.8,0.1\n", "1: the column 'lat_rad' is not in degrees"},
        {"name,x (m),y (m)\na,8,1\n", "1: the column 'y .m.' is not in degrees"},
        {"name,lat (ddmm),lon (ddmm)\na,0012.5,0007.5\n", "2: .*minutes"},
        {"from_lat,from_lon,to_lat,to_lon\n1,2,3,4\n", "1: 'from_lat' and 'to_lat' could both be"},
        {"lat,lon,lat_min,lon_min\n1,2,3,4\n", "1: the column 'lat_min' may be minutes"},
        {"lat,lat_min,lon,lon_min\n1.5,1,3.5,3\n", "2: .*must be whole"},
        {"lat,NS,lon,EW\n-12,N,77,W\n", "2: .*hemisphere is N"},
        {"lat,NS,lon,EW\n12,S,77,O\n", "2: column 'EW' has 'O'"},
        {"lat,lon,name,flag\n12,77,a,\n12,77,b,S\n", "3: column 'flag' has 'S'"},
        {"x,y,srid\n12,77,3857\n", "2: its coordinate system is '3857'"},
        {"# longitude and latitude\n2,48\n", "1: .*another order"},
        {"# lon lat\n2 48\n", "1: .*another order"},
        {"lat,lon\n48,2\n# lon,lat\n2,48\n", "3: .*another order"},
        {"# Longitudes are positive to the west\nlat,lon\n48,2\n", "1: .*not degrees north and east"},
        {"12 77 S W\n", "1: 'S' may be part of the place"},
        {"48 51 2 21 Paris\n", "1: '2' may be part of the place"},
        {"lat,lon,name\n1,2,\"a\n3,4,\"b\"\n", "2: a quote is not closed"},
        {"lat,lon,name\n1,2,\"a\n3,4,b\"\n", "2: a quote is not closed"},
        {"name,lat,lon\n\"a,1,2\nb\",3,4\n", "2: a quote is not closed"},
        {"name,coordinates\na,\"[2.5, 48.5]\"\n", "2: .*either number"},
        {"name,geom\na,SRID=3857;POINT(2 48)\n", "2: .*coordinate system"},
        {"city,Pohjoinen,Itä\nParis,33.6,-95.5\n", "1: .*which columns"},
        {"city,lat\nParis,33.6\n", "1: .*which columns"},
        {"city,geom\nParis,0101000020E6\n", "1: .*which columns"},
        {"1,2" + Repeat(",b", 2000), "1: the limit is 2000 columns"},
        {"city,state\nParis,Texas\n", "2: .*'Paris, TX, US'"},
    });
}

TEST(MarkerFile, TakesAPlaceInOneCell)
{
    ExpectParisAndLima({
        "WKT,name\n\"POINT (2.35 48.85)\",Paris\n\"POINT Z (-77 -12.5 154)\",Lima\n",
        "name;the_geom\nParis;\"SRID=4326;POINT(2.35 48.85)\"\nLima;MULTIPOINT ((-77 -12.5))\n",
        "Point(2.35 48.85),Paris\nPoint(-77 -12.5),Lima\n",
        "name,location\nParis,\"48.85, 2.35\"\nLima,\"(-12.5, -77)\"\n",
        "name,\"lon, lat\"\nNowhere,\nParis,\"[2.35, 48.85]\"\nLima,-77 -12.5\n",
        "Paris;48°51'N 2°21'E\nLima;geo:-12.5,-77\n",
    });
}

TEST(MarkerFile, TakesPlacesByName)
{
    const std::string expected = ListMarkers({ParseMarker("Paris, US"), ParseMarker("Lima")});
    for (const char* file : {"Paris, US\nlima\n", "city,country\nParis,United States\nLima,PE\n",
                             "State;City;Visits\nTX;Paris;2\n;Lima;3\n", "place\n\"Paris, TX\"\nLima\n"})
    {
        EXPECT_EQ(ListMarkersIn(file), expected) << file;
    }
    EXPECT_THAT(GetNotesOn("Lima, PE\nParis\n"), testing::ContainsRegex("taken as Paris, FR.*line 2"));
}

TEST(MarkerFile, ReadsTheFormatsOfOtherPrograms)
{
    const std::string paris =
        R"({"type":"Feature","properties":{"NAME":"Paris"},"geometry":{"type":"Point","coordinates":[2.35,48.85,35]}})";
    const std::string lima =
        R"({"geometry":{"type":"GeometryCollection","geometries":[{"type":"MultiPoint","coordinates":[[-77,-12.5]]}]},)"
        R"("properties":{"name":null,"title":"Lima"},"type":"Feature"})";
    const std::string kml =
        "<?xml version='1.0'?><k:kml><k:Folder><k:name>Towns</k:name><k:Placemark><k:Point><k:coordinates>\n"
        " 2.35, 48.85,0 </k:coordinates></k:Point><k:name><![CDATA[Paris]]></k:name></k:Placemark></k:Folder>"
        "<Placemark><name>Lim&#97;</name><LookAt><longitude>1</longitude></LookAt><MultiGeometry><Point>"
        "<coordinates>-77,-12.5</coordinates></Point></MultiGeometry></Placemark></k:kml>";
    const std::string gpx = "<gpx><wpt lon='2.35' lat='48.85'><name>Paris</name></wpt><rte><name>Trip</name>"
                            "<rtept lat='-12.5' lon='-77'><name>Lima</name></rtept></rte></gpx>";
    const std::string geoNames =
        "1\tParis\tParis\t\"Lutece,Pariz\t48.85\t2.35\tP\tPPLC\tFR\t\t11\t75\t\t\t2000000\t\t42\tEurope/"
        "Paris\t2020-01-01\n"
        "2\tLima\tLima\t\t-12.5\t-77\tP\tPPLC\tPE\t\t15\t\t\t\t7000000\t\t154\tAmerica/Lima\t2020-01-01\n";
    ExpectParisAndLima({
        R"({"type":"FeatureCollection","crs":{"properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS84"}},"features":[)" +
            paris + "," + lima + "]}",
        "\xEF\xBB\xBF [" + paris + ",\r\n" + lima + "]\r\n",
        "\x1E" + paris + "\n\x1E" + lima + "\n",
        kml,
        gpx,
        geoNames,
        "FR\t75000\tParis\t\t11\t\t75\t\t\t48.85\t2.35\t5\nPE\t15001\tLima\tLima\t15\t\t\t\t\t-12.5\t-77\t\n",
    });
}

TEST(MarkerFile, SaysWhatItLeavesOut)
{
    for (const auto& [file, note] :
         {std::pair("name,lat,lon\nb,,\na,1,2\nc,NA,NA\n", "a row with no coordinates (lines 2, 4)"),
          {"position=sun image=a.png\n1 2 \"a\"\n-20 -10 \"Noon\" position=pixel\n",
           "a marker at a pixel, the sun or a moon (lines 1, 3)"},
          {"name,lat,lon\na,1,2\nTotal,1,2\n", "a row of totals (line 3)"},
          {"wkt,name\n\"LINESTRING (1 2,3 4)\",b\nPOINT (2 1),a\n", "a shape that is not one point (line 2)"},
          {R"([{"type":"Feature","geometry":{"type":"Polygon","coordinates":[]}},)"
           R"({"type":"Feature","properties":{"name":"a"},"geometry":{"type":"Point","coordinates":[2,1]}}])",
           "a Polygon (feature 1)"},
          {"<gpx><wpt lat='1' lon='2'><name>a</name></wpt>\n<trk><trkpt lat='3' lon='4'/></trk></gpx>",
           "a track (line 2)"},
          {"<kml><Placemark><name>a</name><Point><coordinates>2,1</coordinates></Point></Placemark>\n"
           "<Placemark><address>Rome</address></Placemark></kml>",
           "a placemark with no coordinates (line 2)"}})
    {
        EXPECT_EQ(ListMarkersIn(file), "1 2 a|") << file;
        EXPECT_EQ(GetNotesOn(file), std::string("note: a.csv: left out ") + note + "\n");
    }
}

TEST(MarkerFile, RefusesATreeInItsOwnTerms)
{
    ExpectRefusals({
        {"{\"type\":\"Point\",\n\"coordinates\":[1,", "2: the JSON is damaged"},
        {R"({"type":"Topology"})", "1: it is JSON, but not GeoJSON"},
        {R"({"type":"Feature","geometry":{"type":"Point","coordinates":[35,139]}})",
         " feature 1: the latitude"},
        {R"({"type":"Point","coordinates":["1","2"]})", "1: a point must be two numbers"},
        {R"({"type":"Point","coordinates":[1,2],"crs":{"properties":{"name":"EPSG:3857"}}})",
         "1: .*EPSG:3857"},
        {Repeat("[", 65) + Repeat("]", 65), "1: the limit for nesting is 64"},
        {"<kml>" + Repeat("<Folder>", 64) + Repeat("</Folder>", 64) + "</kml>",
         "1: the limit for nesting is 64"},
        {"<kml>" + Repeat(std::string(1000, ' '), 64'000), " the limit for JSON or XML is 64 MB"},
        {"<kml>\n<Placemark></kml>", "2: the XML is damaged"},
        {"<kml>\n<Point><coordinates>2,35,48,85</coordinates></Point></kml>", "2: a point must be"},
        {"<!DOCTYPE kml [<!ENTITY a SYSTEM 'other.txt'>]><kml>&a;</kml>", "1: it declares entities"},
        {"<html></html>", "1: it is XML, but neither KML nor GPX"},
        {"PK\3\4doc.kml", " it is an archive"},
    });
}

TEST(MarkerFile, NoControlCharacterReachesALabelOrAMessage)
{
    EXPECT_EQ(ListMarkersIn("name,lat,lon\na\x1B[2J\xC2\x9B,1,2\n"), "1 2 a[2J|");
    EXPECT_THAT(ListMarkersIn("name,lat,lon\na,\x1B[2J\a,2\n"), testing::HasSubstr("latitude '[2J' and"));
    std::string logged;
    SetLogSink([&](std::string_view message) { logged = message; });
    Log("a\x1B[2J\xC2\x9B\r°\tb\r\n");
    SetLogSink({});
    EXPECT_EQ(logged, "a\\x1B[2J\\x9B\\x0D°\tb\n");
}

// Counted by grep -c '^ *[-+0-9]'.
TEST(MarkerFile, ReadsXplanetsCities)
{
    const std::vector<SMarker> cities = ReadMarkerFile("/usr/share/xplanet/markers/earth").markers;
    EXPECT_EQ(cities.size(), 91U);
    EXPECT_THAT(ListMarkers(cities), testing::HasSubstr("|-36.92 174.78 Auckland|"));
}

TEST(MarkerFile, RefusesMoreThanTheLimit)
{
    MarkerSets sets;
    AddMarkers(sets, {std::vector<SMarker>(MAX_MARKERS)});
    EXPECT_THROW(AddMarkers(sets, {{SMarker()}}), CValueError);
    EXPECT_THAT(ListMarkersIn("1,2," + std::string(501, 'a')), testing::HasSubstr("500 bytes"));
}

TEST(MarkerFile, AnOptionTakesAnyPlaceAndAnyLabel)
{
    EXPECT_EQ(ListMarkers({ParseMarker("33.9S 151.2E"), ParseMarker("geo:1,2;u=35=E=mc²")}),
              "-33.9 151.2 |1 2 E=mc²|");
    EXPECT_THROW(ParseMarker("Paris=48.85,2.35"), CValueError);
}
