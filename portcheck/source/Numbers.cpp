#include "Numbers.h"

#include "Names.h"

#include <algorithm>
#include <utility>

namespace portcheck::source
{
namespace
{
#include "RegistryNumbers.inc"

const std::pair<std::string_view, unsigned>* FindFunction(std::string_view name)
{
    const auto* found = std::lower_bound(std::begin(FUNCTIONS), std::end(FUNCTIONS), std::pair(name, 0U));
    return found != std::end(FUNCTIONS) && found->first == name ? found : nullptr;
}
} // namespace

bool IsRegistered(std::string_view function)
{
    return function.starts_with("gl") && (FindFunction(function) || FindLack(Target::WebGl2, function));
}

bool TakesConstant(std::string_view function, int position)
{
    for (const char* type : {"", "v", "i", "f", "iv", "fv"})
    {
        if (const auto* found = FindFunction(std::string(function) + type))
        {
            return position >= 0 && position < 32 && (found->second >> position & 1) != 0;
        }
    }
    return false;
}

std::string_view FindConstant(uint32_t value)
{
    const auto* found =
        std::lower_bound(std::begin(CONSTANTS), std::end(CONSTANTS), std::pair(value, std::string_view()));
    return found != std::end(CONSTANTS) && found->first == value ? found->second : "";
}

} // namespace portcheck::source
