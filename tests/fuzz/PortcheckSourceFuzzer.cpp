// Any bytes may arrive as a file of source. The first chooses the language and the target.
#include "Require.h"
#include "libchapter3/base/Text.h"
#include "portcheck/source/Uses.h"

#include <algorithm>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    using namespace portcheck::source;
    if (size == 0)
    {
        return 0;
    }
    const std::string text = chapter3::NarrowText({data + 1, data + size});
    constexpr Language LANGUAGES[] = {Language::C,    Language::CSharp, Language::Java,   Language::Python,
                                      Language::Glsl, Language::Go,     Language::Kotlin, Language::Rust};
    const Language language = LANGUAGES[data[0] % std::size(LANGUAGES)];
    const auto target = static_cast<portcheck::Target>(data[0] / 64);
    const Aliases aliases = {{"qglEnd", SAlias{{"glEnd"}}}};
    const std::vector<SUse> uses = FindUses(text, language, target, aliases).uses;
    const auto lineEnds =
        std::count_if(text.begin(), text.end(), [](char c) { return c == '\n' || c == '\r'; });
    for (const SUse& use : uses)
    {
        Require(!use.name.empty() && use.advice, "a use has a name and advice");
        Require(use.line >= 1 && use.line <= lineEnds + 1, "a use lies on a line of the file");
    }

    const std::vector<SUse> moved = FindUses(" \n" + text, language, target, aliases).uses;
    const auto isMoved = [](const SUse& before, const SUse& after) {
        return before.name == after.name && (after.line == before.line + 1 || before.name == "no #version");
    };
    Require(std::equal(uses.begin(), uses.end(), moved.begin(), moved.end(), isMoved),
            "a blank line only moves the uses");
    return 0;
}
