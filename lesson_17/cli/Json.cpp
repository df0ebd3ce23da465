#include "Json.h"

namespace earth
{

std::string FormatJsonObject(const std::vector<std::pair<std::string_view, std::string>>& members)
{
    std::string json;
    for (const auto& [key, value] : members)
    {
        json.append(json.empty() ? "\n  " : ",\n  ").append(QuoteForJson(key)).append(": ").append(value);
    }
    return '{' + json + "\n}\n";
}

} // namespace earth
