#pragma once
#include <nlohmann/json.hpp>
#include <string>

// For this project's own programs. It is not installed, so that the library's users need no nlohmann-json.
namespace chapter3
{

using Json = nlohmann::ordered_json;

// A path may hold any bytes; those that are not UTF-8 become U+FFFD.
inline std::string DumpJson(const Json& value, int indent = -1)
{
    return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

} // namespace chapter3
