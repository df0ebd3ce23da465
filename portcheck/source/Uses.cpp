#include "Uses.h"

#include "Calls.h"
#include "Libraries.h"
#include "Rules.h"
#include "ShaderText.h"

#include <algorithm>
#include <utility>

namespace portcheck::source
{

SFileUses FindUses(std::string_view text, Language language, Target target, const Aliases& aliases)
{
    SFileUses found;
    if (const std::unique_ptr<CFrontEnd> frontEnd = MakeFrontEnd(language, text))
    {
        CLexer lexer(text, frontEnd->syntax);
        CCallReader reader(*frontEnd, aliases);
        CShaderReader shaders(target, language == Language::Python, found.uses);
        CLibraryReader libraries(text, *frontEnd, found.uses);
        while (const SWindow* at = lexer.Advance())
        {
            reader.Read(*at);
            shaders.Read(*at);
            libraries.Read(*at);
        }
        // A file that looks up so many functions is a loader, which says nothing of their use.
        constexpr size_t LOOK_UPS_IN_LOADER = 100;
        const std::vector<COwnNames::SLookUp>& lookUps = reader.ownNames.lookUps;
        for (const COwnNames::SLookUp& lookUp : lookUps)
        {
            if (!lookUp.isFollowed && lookUps.size() < LOOK_UPS_IN_LOADER)
            {
                reader.calls.push_back({lookUp.function, lookUp.line});
            }
        }
        for (const SSourceCall& call : reader.calls)
        {
            Judge(call, target, frontEnd->hasOverloads, found.uses);
        }
        found.aliases = std::move(reader.ownNames.learnt);
        found.declarations = reader.declarations + found.aliases.size();
    }
    else
    {
        FindUsesInShader(text, 1, target, found.uses);
    }
    const auto isEarlier = [](const SUse& first, const SUse& second) { return first.line < second.line; };
    if (!std::is_sorted(found.uses.begin(), found.uses.end(), isEarlier))
    {
        std::stable_sort(found.uses.begin(), found.uses.end(), isEarlier);
    }
    return found;
}

} // namespace portcheck::source
