#include "Recording.h"

#include "Switches.h"

#include <algorithm>
#include <cstring>
#include <sstream>

namespace portcheck::fixed
{
namespace
{
std::string FormatValue(const SValue& value)
{
    std::ostringstream text;
    const int size = std::clamp(value.size, 1, 4);
    for (int i = 0; i < size; ++i)
    {
        text << (i == 0 ? "" : ", ") << value.numbers[i] + 0.0F; // which turns -0 into 0
    }
    return size == 1 ? text.str() : "vec" + std::to_string(size) + "(" + text.str() + ")";
}
} // namespace

void CSites::Add(const SSite& site)
{
    const auto [place, isNew] = m_indexByPlace.try_emplace(site.Describe() + " " + site.via, m_sites.size());
    if (isNew)
    {
        m_sites.push_back(site);
    }
    else
    {
        m_sites[place->second].count += site.count;
    }
}

void SRecording::Add(std::string_view tag, const std::string& name, const std::string& text,
                     const SSite& site)
{
    tag == DRAW_TAG ? AddDraw(name, site) : AddValue(text);
}

void SRecording::AddDraw(const std::string& line, const SSite& site)
{
    SDraw draw;
    std::istringstream numbers(line);
    numbers >> std::hex >> draw.terms >> draw.leftovers;
    for (uint32_t number = 0; numbers >> number && number >> 16 < SState::SIZE;)
    {
        draw.state.values[number >> 16] = number & 0xFFFF;
    }
    terms |= draw.terms;
    for (int i = 0; i < static_cast<int>(Leftover::Count); ++i)
    {
        if (const auto leftover = static_cast<Leftover>(i); draw.Has(leftover))
        {
            leftovers[leftover].Add(site);
        }
    }
    if (draw.IsForThePair())
    {
        const auto [place, isNew] = m_indexOfState.try_emplace(draw.state.values, states.size());
        if (isNew)
        {
            states.push_back({draw.state, {}});
        }
        states[place->second].sites.Add(site);
    }
}

void SRecording::AddValue(const std::string& bytes)
{
    SValue value = {};
    std::memcpy(&value, bytes.data(), std::min(bytes.size(), sizeof(value)));
    value.name[sizeof(value.name) - 1] = '\0';
    std::vector<std::string>& values = valuesByName[FillIn(value.name, value.index)];
    if (const std::string text = FormatValue(value); std::ranges::count(values, text) == 0)
    {
        values.push_back(text);
    }
}

} // namespace portcheck::fixed
