// Any bytes may be in a shader file, in what it includes, and in the driver's log.
#include "Require.h"

#include <algorithm>
#include <cstdint>
#include <libchapter3/shader/ShaderText.h>

using namespace chapter3;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size)
{
    const std::string content(reinterpret_cast<const char*>(data), size);
    const auto include = [&](const std::string& name) { return SShaderFile{name, content.substr(size / 2)}; };
    try
    {
        const CShaderText text({"a", content}, {300, 320, size % 2 == 0}, {{"A 1"}, include});
        const auto isPlain = [](char c) { return c >= '\t' && c <= '~'; };
        Require(std::ranges::all_of(text.GetText(), isPlain), "the driver gets plain ASCII");
        Require(text.GetText().find("version") < text.GetText().find('\n'), "the version comes first");
        text.TranslateLog(content);
    }
    catch (const CShaderError& error)
    {
        Require(std::string_view(error.what()).find(':') != std::string_view::npos, "a refusal has a line");
    }
    return 0;
}
