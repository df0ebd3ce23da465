// Any bytes may arrive as a shader. Each finding must have advice and lie on a line of the source.
#include "portcheck/glsl/RemovedWords.h"

#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    const std::string_view source(reinterpret_cast<const char*>(data), size);
    const auto lineEnds =
        std::count_if(source.begin(), source.end(), [](char c) { return c == '\n' || c == '\r'; });
    for (const portcheck::glsl::SRemovedWord& word : portcheck::glsl::FindRemovedWords(source))
    {
        if (word.name.empty() || !word.advice || word.line < 1 || word.line > lineEnds + 1)
        {
            std::abort();
        }
    }
    return 0;
}
