// Tells the formats apart by their content.
#include "MarkerRows.h"
#include <lesson_17/places/TextCursor.h>

#include <libchapter3/base/Files.h>
#include <libchapter3/base/Log.h>
#include <libchapter3/base/Text.h>

namespace earth
{
namespace
{
constexpr size_t MAX_MEGABYTES = 256;
constexpr size_t MAX_TREE_MEGABYTES = 64; // a tree of JSON or XML takes many times the memory of its text

void RequireSize(std::uintmax_t bytes, size_t megabytes, const std::string& name, const char* kind)
{
    if (bytes > megabytes * 1'000'000)
    {
        throw std::runtime_error(name + ": the limit for " + kind + " is " + std::to_string(megabytes) +
                                 " MB");
    }
}

// A bracket alone may start a pair of numbers.
bool IsJson(std::string_view text)
{
    CTextCursor start(text);
    const bool isList = start.Take({"["});
    start.SkipSpaces();
    return start.Take({"{", "\x1E"}) || (isList && start.Take({"["}));
}
} // namespace

std::vector<SMarker> ParseMarkers(std::string_view bytes, const std::string& name)
{
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\x1F\x8B"))
    {
        throw std::runtime_error(
            name + ": it is an archive; unpack a KMZ, zip or gzip, and save a spreadsheet as CSV");
    }
    const std::string start = NarrowText(std::string(bytes.substr(0, 4096)));
    const bool isXml = CTextCursor(start).Take({"<"});
    const bool isJson = IsJson(start);
    RequireSize(isXml || isJson ? bytes.size() : 0, MAX_TREE_MEGABYTES, name, "JSON or XML");
    const SDecodedText text = DecodeText(bytes);
    if (!isJson && IsBinary(text.utf8))
    {
        throw std::runtime_error(name + ": it is not text; save it as CSV, GeoJSON, KML or GPX");
    }
    CMarkerRows rows(name);
    try
    {
        if (isXml || isJson)
        {
            (isXml ? ReadXmlMarkers : ReadGeoJsonMarkers)(text.utf8, rows);
        }
        else if (!TryGeoNamesMarkers(text.utf8, rows) && !TryXplanetMarkers(text.utf8, rows))
        {
            ReadCsvMarkers(text.utf8, rows);
        }
    }
    catch (const CValueError& error)
    {
        throw std::runtime_error(rows.DescribePosition() + ": " + error.what());
    }
    if (!text.guessedAs.empty())
    {
        Log("note: " + name + " is not Unicode, so it is read as " + std::string(text.guessedAs) +
            "; if its letters come out wrong, save it as UTF-8");
    }
    return rows.Finish();
}

SMarkerSet ReadMarkerFile(const std::filesystem::path& path)
{
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    RequireSize(error ? 0 : size, MAX_MEGABYTES, PathToUtf8(path), "a file of markers");
    const Bytes bytes = ReadWholeFile(path);
    return {ParseMarkers({reinterpret_cast<const char*>(bytes.data()), bytes.size()}, PathToUtf8(path)),
            path};
}

} // namespace earth
