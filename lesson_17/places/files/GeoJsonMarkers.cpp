// RFC 7946, the older files that name a coordinate system, and sequences with an object on each line.
#include "MarkerRows.h"
#include <lesson_17/places/TextCursor.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

namespace earth
{
namespace
{
using nlohmann::json;

// The library would first build the whole tree, however deep.
void RequireShallow(std::string_view text, CMarkerRows& rows)
{
    int depth = 0;
    int line = 1;
    bool isInString = false;
    for (size_t i = 0; i < text.size(); ++i)
    {
        const char letter = text[i];
        i += size_t(letter == '\\');
        line += int(letter == '\n');
        isInString ^= letter == '"';
        depth += isInString ? 0 : int(letter == '[' || letter == '{') - int(letter == ']' || letter == '}');
        if (depth > MAX_NESTING)
        {
            rows.MoveTo(line);
            throw CValueError("the limit for nesting is " + std::to_string(MAX_NESTING));
        }
    }
}

// Null if there is none.
const json& GetMember(const json& object, const char* key)
{
    static const json none;
    const auto found = object.find(key);
    return found != object.end() ? *found : none;
}

std::string GetText(const json& value)
{
    return value.is_string() ? value.get<std::string>() : value.is_null() ? "" : value.dump();
}

const json& GetList(const json& object, const char* key)
{
    const json& list = GetMember(object, key);
    if (!list.is_array())
    {
        throw CValueError(std::string("it has no list of ") + key);
    }
    return list;
}

std::string FindName(const json& properties)
{
    for (const std::string_view word : {"label", "name", "title", "city", "town", "place"})
    {
        for (const auto& member : properties.items())
        {
            const bool isPlain = member.value().is_string() || member.value().is_number();
            if (CTextCursor key(member.key()); isPlain && key.Take({word}) && key.IsAtEnd())
            {
                return GetText(member.value());
            }
        }
    }
    return {};
}

class CGeoJsonReader
{
public:
    explicit CGeoJsonReader(CMarkerRows& rows)
        : m_rows(rows)
    {
    }

    void Read(const json& object, const std::string& name = {})
    {
        if (const json& system = GetMember(object, "crs"); !system.is_null())
        {
            const json& properties = GetMember(system, "properties");
            RequireDegrees(GetText(GetMember(properties, properties.contains("code") ? "code" : "name")));
        }
        const std::string type = GetText(GetMember(object, "type"));
        if (object.is_array() || type == "FeatureCollection" || type == "GeometryCollection")
        {
            const char* key = type == "FeatureCollection" ? "features" : "geometries";
            for (const json& part : object.is_array() ? object : GetList(object, key))
            {
                Read(part, name);
            }
        }
        else if (type == "Feature")
        {
            m_rows.MoveTo(++m_features, "feature");
            const json& geometry = GetMember(object, "geometry");
            geometry.is_null() ? AddPoint(json::array(), {})
                               : Read(geometry, FindName(GetMember(object, "properties")));
        }
        else
        {
            ReadShape(object, type, name);
        }
    }

private:
    void ReadShape(const json& shape, const std::string& type, const std::string& name)
    {
        if (type == "Point")
        {
            AddPoint(GetList(shape, "coordinates"), name);
        }
        else if (type == "MultiPoint")
        {
            for (const json& position : GetList(shape, "coordinates"))
            {
                AddPoint(position, name);
            }
        }
        else if (type == "LineString" || type == "MultiLineString" || type == "Polygon" ||
                 type == "MultiPolygon")
        {
            m_rows.LeaveOut("a " + type);
        }
        else
        {
            throw CValueError("it is JSON, but not GeoJSON: " +
                              (type.empty() ? "there is no type" : "the type is " + QuoteText(type)));
        }
    }

    void AddPoint(const json& position, const std::string& name)
    {
        if (position == json::array())
        {
            m_rows.LeaveOut("a feature with no coordinates");
            return;
        }
        if (!position.is_array() || position.size() < 2 || !position[0].is_number() ||
            !position[1].is_number())
        {
            throw CValueError("a point must be two numbers, longitude and latitude, not " +
                              QuoteText(position.dump()));
        }
        m_rows.Add({position[1].get<double>(), position[0].get<double>()}, name);
    }

    CMarkerRows& m_rows;
    int m_features = 0;
};
} // namespace

void ReadGeoJsonMarkers(std::string_view text, CMarkerRows& rows)
{
    RequireShallow(text, rows);
    std::string spaced(text);
    std::replace(spaced.begin(), spaced.end(), '\x1E', ' '); // RFC 8142 puts this before each object
    std::istringstream stream(spaced);
    CGeoJsonReader reader(rows);
    for (json object; !(stream >> std::ws).eof(); reader.Read(object))
    {
        try
        {
            stream >> object;
        }
        catch (const json::exception&)
        {
            stream.clear();
            rows.MoveTo(
                1 + int(std::count(text.begin(),
                                   text.begin() + std::max<std::streamoff>(stream.tellg(), 1) - 1, '\n')));
            throw CValueError("the JSON is damaged or cut short");
        }
    }
}

} // namespace earth
