#include "FramePattern.h"

#include <lesson_17/places/TextCursor.h>
#include <libchapter3/base/Files.h>

namespace earth
{

std::string SFramePattern::GetName(int frame) const
{
    const std::string number = std::to_string(frame);
    return before + std::string(width - std::min(width, number.size()), '0') + number + after;
}

std::optional<SFramePattern> FindFramePattern(const std::string& path)
{
    const size_t nameStart =
        path.size() - chapter3::PathToUtf8(chapter3::PathFromUtf8(path).filename()).size();
    std::vector<SFramePattern> padded;
    std::vector<SFramePattern> plain;
    for (size_t at = path.find('%', nameStart); at != std::string::npos; at = path.find('%', at + 1))
    {
        const std::string_view next = std::string_view(path).substr(at + 1, 3);
        if (next.starts_with('d'))
        {
            plain.push_back({path.substr(0, at), 0, path.substr(at + 2)});
        }
        else if (next.size() == 3 && next[0] == '0' && next[1] >= '1' && next[1] <= '9' && next[2] == 'd')
        {
            padded.push_back({path.substr(0, at), size_t(next[1] - '0'), path.substr(at + 4)});
        }
    }
    const std::vector<SFramePattern>& found = padded.empty() ? plain : padded;
    if (found.size() > 1)
    {
        throw CValueError("it has more than one place for the frame number");
    }
    return found.empty() ? std::nullopt : std::optional(found.front());
}

} // namespace earth
