// Any bytes may arrive as a shader to convert, for either stage and either dialect.
#include "Require.h"
#include "portcheck/convert/Branches.h"

#include <algorithm>
#include <array>

using namespace portcheck::convert;
using portcheck::Target;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    const auto lineEnds = std::count_if(data, data + size, [](uint8_t c) { return c == '\n' || c == '\r'; });
    const SOriginal original = {std::array{"a.glsl", "a.vert", "a.frag"}[size % 3], {data, data + size}};
    SConversion unused;
    const bool isPart = ReadShaders(original, {}, unused)[0].isPart;
    for (const Target target : {Target::Core, Target::Es3})
    {
        const SConversion first = Convert({original}, {target})[0];
        for (const SProblem& problem : first.problems)
        {
            Require(problem.line >= 1 && problem.line <= lineEnds + 1,
                    "a problem lies on a line of the file");
        }
        // Of a part, which gets no version, that holds only if it is valid GLSL.
        if (!isPart)
        {
            Require(Convert({{original.path, first.text}}, {target})[0].text == first.text,
                    "converting twice changes nothing");
        }
    }
    return 0;
}
