#pragma once
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>
#include <optional>
#include <string>
#include <string_view>

// The values that frame a picture. The parsers throw CValueError.
namespace earth
{

// 800x600
glm::ivec2 ParseSize(std::string_view text);

// 0.25,-0.1
glm::dvec2 ParseOffset(std::string_view text);
std::string FormatOffset(glm::dvec2 offset);

// #RRGGBB or #RGB; transparent, which is all zero; or sky, which is none.
std::optional<glm::vec4> ParseBackground(std::string_view text);
std::string FormatBackground(const std::optional<glm::vec4>& colour);

} // namespace earth
