// KML and GPX. pugixml expands no entity of a document's own, and opens no other file.
#include "Csv.h"
#include "MarkerRows.h"
#include <lesson_17/places/Numbers.h>

#include <algorithm>
#include <cmath>
#include <pugixml.hpp>

namespace earth
{
namespace
{
// Without the prefix of its namespace.
std::string_view GetTag(pugi::xml_node node)
{
    const std::string_view name = node.name();
    return name.substr(name.find(':') + 1);
}

pugi::xml_node FindChild(pugi::xml_node node, std::string_view tag)
{
    return node.find_child([&](pugi::xml_node child) { return GetTag(child) == tag; });
}

// A comment or CDATA may part the text.
std::string GetInnerText(pugi::xml_node node)
{
    std::string text;
    for (const pugi::xml_node part : node.children())
    {
        text += part.value();
    }
    return text;
}

SLatLon ReadDecimals(std::string_view latitude, std::string_view longitude)
try
{
    return {ParseNumber(latitude, -HUGE_VAL, HUGE_VAL), ParseNumber(longitude, -HUGE_VAL, HUGE_VAL)};
}
catch (const CValueError& error)
{
    throw CValueError("cannot take latitude " + QuoteText(latitude) + " and longitude " +
                      QuoteText(longitude) + ": " + error.what());
}

constexpr std::pair<std::string_view, const char*> OTHER_SHAPES[] = {
    {"LineString", "a line"},
    {"LinearRing", "a line"},
    {"Polygon", "a polygon"},
    {"Model", "a model"},
    {"Track", "a track"},
    {"trk", "a track"},
    {"GroundOverlay", "an image"},
    {"ScreenOverlay", "an image"},
    {"PhotoOverlay", "an image"},
    {"NetworkLink", "a link to another file"},
    {"Update", "an update to another file"}};

class CXmlReader
{
public:
    CXmlReader(std::string_view text, CMarkerRows& rows)
        : m_text(text)
        , m_rows(rows)
    {
    }

    // The offsets only grow.
    void MoveTo(std::ptrdiff_t offset)
    {
        const std::string_view passed =
            m_text.substr(m_offset, std::max(size_t(offset), m_offset) - m_offset);
        m_line += int(std::count(passed.begin(), passed.end(), '\n'));
        m_offset += passed.size();
        m_rows.MoveTo(m_line);
    }

    // `name` is that of the placemark around the element.
    void Read(pugi::xml_node element, const std::string& name, int depth)
    {
        MoveTo(element.offset_debug());
        if (depth > MAX_NESTING)
        {
            throw CValueError("the limit for nesting is " + std::to_string(MAX_NESTING));
        }
        const std::string_view tag = GetTag(element);
        const auto* other = std::find_if(std::begin(OTHER_SHAPES), std::end(OTHER_SHAPES),
                                         [&](const auto& shape) { return shape.first == tag; });
        const bool isPlacemark = tag == "Placemark";
        const int shapesBefore = m_shapes;
        if (other != std::end(OTHER_SHAPES))
        {
            ++m_shapes;
            m_rows.LeaveOut(other->second);
        }
        else if (tag == "wpt" || tag == "rtept")
        {
            m_rows.Add(ReadDecimals(element.attribute("lat").value(), element.attribute("lon").value()),
                       GetInnerText(FindChild(element, "name")));
        }
        else if (tag == "Point")
        {
            ReadKmlPoint(SplitPlainly(GetInnerText(FindChild(element, "coordinates")), ','), name);
        }
        else
        {
            const std::string ownName = isPlacemark ? GetInnerText(FindChild(element, "name")) : "";
            for (const pugi::xml_node child : element.children())
            {
                if (child.type() == pugi::node_element)
                {
                    Read(child, isPlacemark ? ownName : name, depth + 1);
                }
            }
        }
        if (isPlacemark && m_shapes == shapesBefore)
        {
            m_rows.LeaveOut("a placemark with no coordinates");
        }
    }

private:
    void ReadKmlPoint(const std::vector<std::string>& numbers, const std::string& name)
    {
        if (numbers.size() == 1 && numbers[0].empty())
        {
            return;
        }
        if (numbers.size() < 2 || numbers.size() > 3)
        {
            throw CValueError("a point must be longitude,latitude with decimal points, and may add a height");
        }
        ++m_shapes;
        m_rows.Add(ReadDecimals(numbers[1], numbers[0]), name);
    }

    std::string_view m_text;
    CMarkerRows& m_rows;
    size_t m_offset = 0;
    int m_line = 1;
    int m_shapes = 0;
};
} // namespace

void ReadXmlMarkers(std::string_view text, CMarkerRows& rows)
{
    CXmlReader reader(text, rows);
    pugi::xml_document document;
    const pugi::xml_parse_result result = document.load_buffer(
        text.data(), text.size(), pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
    if (!result)
    {
        reader.MoveTo(result.offset);
        throw CValueError(std::string("the XML is damaged or cut short: ") + result.description());
    }
    // Files that were joined have several roots.
    for (const pugi::xml_node node : document.children())
    {
        reader.MoveTo(node.offset_debug());
        const std::string_view tag = GetTag(node);
        if (node.type() == pugi::node_doctype &&
            std::string_view(node.value()).find("<!ENTITY") != std::string_view::npos)
        {
            throw CValueError("it declares entities, which are not read");
        }
        if (node.type() != pugi::node_element)
        {
            continue;
        }
        if (tag != "kml" && tag != "Document" && tag != "Folder" && tag != "Placemark" && tag != "gpx")
        {
            throw CValueError("it is XML, but neither KML nor GPX: it starts with " + QuoteText(tag));
        }
        reader.Read(node, {}, 1);
    }
}

} // namespace earth
