#include "Hints.h"

#include <algorithm>

namespace chapter3
{
namespace
{
// The advice for the first word in the text that starts with the prefix and is in the table.
const SAdvice* FindAdviceInText(std::string_view text, std::string_view prefix)
{
    constexpr std::string_view WORD = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    while (!text.empty())
    {
        const std::string_view word = text.substr(0, text.find_first_not_of(WORD));
        if (const SAdvice* advice = word.starts_with(prefix) ? FindAdviceForName(word) : nullptr)
        {
            return advice;
        }
        text.remove_prefix(std::max<size_t>(word.size(), 1));
    }
    return nullptr;
}
} // namespace

const SAdvice* FindHint(std::string_view message, std::string_view sourceLine)
{
    const auto says = [&](std::string_view words) { return message.find(words) != std::string_view::npos; };
    if (says("no array object bound") || says("no VAO bound"))
    {
        return FindAdvice("no-vao");
    }
    if (says("non-VBO"))
    {
        return FindAdvice("client-array");
    }
    if (says("unsupported function called"))
    {
        const SAdvice* advice = FindAdviceInText(sourceLine, "gl");
        return advice != nullptr ? advice : FindAdvice("removed-function");
    }
    // A removed texture format may also arrive as GL_INVALID_VALUE.
    const SAdvice* advice = FindAdviceInText(message, "GL_");
    if (advice == nullptr && says("GL_INVALID_ENUM"))
    {
        advice = FindAdviceInText(sourceLine, "GL_");
        return advice != nullptr ? advice : FindAdvice("removed-enum");
    }
    return advice;
}

} // namespace chapter3
