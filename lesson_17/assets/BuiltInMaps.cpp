#include "BuiltInMaps.h"

#include "EmbeddedFiles.h"

namespace earth
{

SBuiltInMap FindBuiltInMap(std::string_view name)
{
    return {FindEmbeddedFile(name)};
}

} // namespace earth
