// The maps are most of the download, so they are not built in: the page brings small ones, then the real
// ones.
#include "Maps.h"

#include <lesson_17/assets/BuiltInMaps.h>
#include <map>

namespace earth
{
namespace
{
std::map<std::string, std::pair<std::string, int>> g_files;
} // namespace

void AddMapFile(const std::string& name, std::string content, int divisor)
{
    g_files[name] = {std::move(content), divisor};
}

SBuiltInMap FindBuiltInMap(std::string_view name)
{
    const auto& [content, divisor] = g_files[std::string(name)];
    return {content, divisor};
}

} // namespace earth
