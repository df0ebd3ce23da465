#include "GeoTiff.h"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>
#include <map>
#include <pugixml.hpp>
#include <sstream>
#include <stdexcept>

// The numbers are those of the OGC GeoTIFF standard.
namespace chapter3::detail
{
namespace
{
constexpr std::uint32_t PIXEL_SCALE_TAG = 33550;
constexpr std::uint32_t TIE_POINTS_TAG = 33922;
constexpr std::uint32_t TRANSFORMATION_TAG = 34264;
constexpr std::uint32_t GEO_KEYS_TAG = 34735;
constexpr std::uint32_t GEO_NUMBERS_TAG = 34736;
constexpr std::uint32_t GDAL_METADATA_TAG = 42112; // GDAL's own, in XML

enum class GeoKey
{
    ModelType = 1024,
    RasterType = 1025,
    AngleUnit = 2054,
    EquatorialRadius = 2057,
    ProjectedSystem = 3072,
    Projection = 3075,
    LengthUnit = 3076,
    StandardParallel = 3078,
    FalseEasting = 3082,
    FalseNorthing = 3083,
    CentreLongitude = 3088,
    CentreLatitude = 3089,
    VerticalSystem = 4096,
};

constexpr int MODEL_GEOGRAPHIC = 2;
constexpr int PIXEL_IS_POINT = 2;
constexpr int EQUIRECTANGULAR = 17;
constexpr int METRE = 9001;
constexpr int DEGREE = 9102;
constexpr int OTHER_DEGREE = 9122;
constexpr int USER_DEFINED = 32767;

class CGeoKeys
{
public:
    // After a header of four numbers, each key has four: its name, where its value is, a count, and
    // the value or its index.
    explicit CGeoKeys(const CTiffFile& tiff)
    {
        const auto keys = tiff.GetList<std::uint16_t>(GEO_KEYS_TAG, TIFF_SHORT);
        const auto numbers = tiff.GetList<double>(GEO_NUMBERS_TAG, TIFF_DOUBLE);
        for (std::size_t i = 4; i + 4 <= keys.size(); i += 4)
        {
            if (keys[i + 1] == 0)
            {
                m_codes[GeoKey(keys[i])] = keys[i + 3];
            }
            else if (keys[i + 1] == GEO_NUMBERS_TAG && keys[i + 3] < numbers.size())
            {
                m_numbers[GeoKey(keys[i])] = numbers[keys[i + 3]];
            }
        }
    }

    int GetCode(GeoKey key, int otherwise = 0) const
    {
        return m_codes.contains(key) ? m_codes.at(key) : otherwise;
    }
    double GetNumber(GeoKey key, double otherwise = 0) const
    {
        return m_numbers.contains(key) ? m_numbers.at(key) : otherwise;
    }

private:
    std::map<GeoKey, int> m_codes;
    std::map<GeoKey, double> m_numbers;
};

// Maps of other planets mostly come as longitudes and latitudes that are scaled to metres.
bool IsEquirectangular(const CGeoKeys& keys)
{
    const int system = keys.GetCode(GeoKey::ProjectedSystem);
    return (system == 4087 || system == 32662 || system == 32663 ||
            keys.GetCode(GeoKey::Projection) == EQUIRECTANGULAR) &&
           keys.GetCode(GeoKey::LengthUnit, METRE) == METRE;
}

glm::dvec2 MetresToDegrees(glm::dvec2 metres, const CGeoKeys& keys)
{
    const double radius = keys.GetNumber(GeoKey::EquatorialRadius, 6'378'137);
    const glm::dvec2 radii(radius * std::cos(glm::radians(keys.GetNumber(GeoKey::StandardParallel))), radius);
    const glm::dvec2 origin(keys.GetNumber(GeoKey::FalseEasting), keys.GetNumber(GeoKey::FalseNorthing));
    const glm::dvec2 centre(keys.GetNumber(GeoKey::CentreLongitude), keys.GetNumber(GeoKey::CentreLatitude));
    return centre + glm::degrees((metres - origin) / radii);
}

// A grid whose points include the poles sticks out by half a pixel.
bool IsOnGlobe(glm::dvec2 first, glm::dvec2 last, glm::ivec2 size)
{
    const glm::dvec2 pixel = glm::abs(last - first) / glm::dvec2(size);
    const auto fits = [&](glm::dvec2 corner) {
        return std::abs(corner.x) <= 720 && std::abs(corner.y) <= 90.01 + std::min(pixel.y, 45.0);
    };
    return fits(first) && fits(last) && std::min(pixel.x, pixel.y) > 1e-9;
}

double ReadMetadataNumber(pugi::xml_node item)
{
    std::istringstream stream(item.child_value());
    stream.imbue(std::locale::classic());
    double value = 0;
    if (!(stream >> value) || !(stream >> std::ws).eof())
    {
        throw std::runtime_error(std::string("its ") + item.attribute("role").value() + " is not a number");
    }
    return value;
}

// 1 for metres, and for whatever is no length.
double GetMetresPerUnit(std::string_view unit)
{
    constexpr std::pair<std::string_view, double> UNITS[] = {
        {"ft", 0.3048}, {"foot", 0.3048},   {"feet", 0.3048}, {"US survey foot", 0.3048006},
        {"km", 1000},   {"kilomet", 1000},  {"dm", 0.1},      {"decimet", 0.1},
        {"cm", 0.01},   {"centimet", 0.01}, {"mm", 0.001},    {"millimet", 0.001}};
    const auto* found = std::find_if(std::begin(UNITS), std::end(UNITS),
                                     [&](const auto& row) { return unit.starts_with(row.first); });
    return found != std::end(UNITS) ? found->second : 1;
}
} // namespace

SBandScale ReadBandScale(const CTiffFile& tiff, int band, bool wantsMetres)
{
    // With a vertical system, the pixel's size and the tie point have a third number for the heights.
    SBandScale result;
    const auto scale = tiff.GetList<double>(PIXEL_SCALE_TAG, TIFF_DOUBLE);
    const auto tie = tiff.GetList<double>(TIE_POINTS_TAG, TIFF_DOUBLE);
    if (CGeoKeys(tiff).GetCode(GeoKey::VerticalSystem) != 0 && scale.size() >= 3 && scale[2] != 0 &&
        tie.size() >= 6)
    {
        result = {scale[2], tie[5] - tie[2] * scale[2]};
    }
    const std::span<const char> text = tiff.GetList<char>(GDAL_METADATA_TAG, TIFF_ASCII);
    pugi::xml_document metadata;
    if (!metadata.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_fragment))
    {
        throw std::runtime_error("its metadata, which may hold a scale, is damaged");
    }
    double unit = 1;
    for (const pugi::xml_node item : metadata.child("GDALMetadata").children("Item"))
    {
        const std::string_view role =
            item.attribute("sample").as_int(-1) == band ? item.attribute("role").value() : "";
        result.scale = role == "scale" ? ReadMetadataNumber(item) : result.scale;
        result.offset = role == "offset" ? ReadMetadataNumber(item) : result.offset;
        unit = role == "unittype" && wantsMetres ? GetMetresPerUnit(item.child_value()) : unit;
    }
    return {result.scale * unit, result.offset * unit};
}

SImageFacts ReadGeoTags(const CTiffFile& tiff, glm::ivec2 size)
{
    const CGeoKeys keys(tiff);
    const int model = keys.GetCode(GeoKey::ModelType);
    const int angleUnit = keys.GetCode(GeoKey::AngleUnit, DEGREE);
    const bool isInMetres = model != MODEL_GEOGRAPHIC && IsEquirectangular(keys);
    const int system = keys.GetCode(GeoKey::ProjectedSystem, USER_DEFINED);
    if (!isInMetres && model != 0 && model != MODEL_GEOGRAPHIC)
    {
        return {.otherGrid = "it is in another projection" +
                             (system != USER_DEFINED ? " (EPSG:" + std::to_string(system) + ")" : "")};
    }
    if (angleUnit != DEGREE && angleUnit != OTHER_DEGREE && angleUnit != USER_DEFINED)
    {
        return {.otherGrid = "its angles are not in degrees"};
    }

    const auto scale = tiff.GetList<double>(PIXEL_SCALE_TAG, TIFF_DOUBLE);
    const auto tie = tiff.GetList<double>(TIE_POINTS_TAG, TIFF_DOUBLE);
    const auto matrix = tiff.GetList<double>(TRANSFORMATION_TAG, TIFF_DOUBLE);
    glm::dvec2 step(0);
    glm::dvec2 first(0);
    if (scale.size() >= 2 && tie.size() >= 6)
    {
        step = {scale[0], -scale[1]};
        first = glm::dvec2(tie[3], tie[4]) - glm::dvec2(tie[0], tie[1]) * step;
    }
    else if (matrix.size() == 16 && matrix[1] == 0 && matrix[4] == 0)
    {
        step = {matrix[0], matrix[5]};
        first = {matrix[3], matrix[7]};
    }
    else
    {
        return {.otherGrid = !matrix.empty() ? "its grid is rotated"
                             : !tie.empty()  ? "it is placed by control points"
                                             : ""};
    }
    first -= keys.GetCode(GeoKey::RasterType) == PIXEL_IS_POINT ? step / 2.0 : glm::dvec2(0);
    glm::dvec2 last = first + step * glm::dvec2(size);
    if (isInMetres)
    {
        first = MetresToDegrees(first, keys);
        last = MetresToDegrees(last, keys);
    }
    if (!IsOnGlobe(first, last, size))
    {
        return {.notes = {"its extent is not one of longitudes and latitudes, and is ignored"}};
    }
    return {.extent = SGeoExtent{first.x, last.x, first.y, last.y}};
}

} // namespace chapter3::detail
