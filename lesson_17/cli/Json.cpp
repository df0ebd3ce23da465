#include "Json.h"

#include <boost/locale/utf.hpp>

namespace earth
{

std::string QuoteJson(std::string_view text)
{
    namespace utf = boost::locale::utf;
    std::string json = "\"";
    for (auto next = text.begin(); next != text.end();)
    {
        const auto start = next;
        const utf::code_point code = utf::utf_traits<char>::decode(next, text.end());
        if (code == utf::illegal || code == utf::incomplete)
        {
            json += "\\ufffd";
            next = start + 1;
        }
        else if (code < ' ')
        {
            json += {'\\', 'u', '0', '0', char('0' + code / 16), "0123456789abcdef"[code % 16]};
        }
        else
        {
            json.append(code == '"' || code == '\\' ? "\\" : "").append(start, next);
        }
    }
    return json + '"';
}

std::string FormatJsonObject(const std::vector<std::pair<std::string_view, std::string>>& members)
{
    std::string json;
    for (const auto& [key, value] : members)
    {
        json.append(json.empty() ? "\n  " : ",\n  ").append(QuoteJson(key)).append(": ").append(value);
    }
    return '{' + json + "\n}\n";
}

} // namespace earth
