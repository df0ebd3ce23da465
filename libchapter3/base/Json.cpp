#include "Json.h"

#include "detail/JsonValue.h"

namespace chapter3
{

std::string QuoteForJson(std::string_view text)
{
    return DumpJson(std::string(text));
}

} // namespace chapter3
