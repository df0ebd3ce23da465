#include "Wording.h"

#include <algorithm>

namespace portcheck
{

std::string MakePrintable(std::string text)
{
    std::replace_if(
        text.begin(), text.end(), [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, ' ');
    return text;
}

std::string CountOf(uint64_t count, const std::string& noun)
{
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string ListSome(const std::vector<std::string>& items)
{
    constexpr size_t MAX_SHOWN = 20;
    std::string list;
    for (size_t i = 0; i < std::min(items.size(), MAX_SHOWN); ++i)
    {
        list += (i == 0 ? "" : ", ") + items[i];
    }
    return items.size() <= MAX_SHOWN ? list
                                     : list + " and " + std::to_string(items.size() - MAX_SHOWN) + " more";
}

} // namespace portcheck
