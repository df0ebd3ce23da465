#pragma once
#include "State.h"
#include "portcheck/model/Finding.h"

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace portcheck::fixed
{

inline bool IsTag(std::string_view adviceId)
{
    return adviceId == DRAW_TAG || adviceId == VALUE_TAG;
}

// Places in the order of their first use, each with the sum of its counts.
class CSites
{
public:
    void Add(const SSite& site);
    const std::vector<SSite>& Get() const { return m_sites; }

private:
    std::vector<SSite> m_sites;
    std::map<std::string, size_t> m_indexByPlace;
};

// What the preloaded library saw of the fixed pipeline in one run.
struct SRecording
{
    struct SDrawnState
    {
        SState state;
        CSites sites;
    };

    std::vector<SDrawnState> states; // in the order in which they were first drawn
    uint32_t terms = 0;
    std::map<Leftover, CSites> leftovers;
    std::map<std::string, std::vector<std::string>> valuesByName; // both as GLSL 1.20

    // Takes an entry of the journal, as State.h describes them.
    void Add(std::string_view tag, const std::string& name, const std::string& text, const SSite& site);

private:
    void AddDraw(const std::string& line, const SSite& site);
    void AddValue(const std::string& bytes);

    std::map<std::array<uint16_t, SState::SIZE>, size_t> m_indexOfState;
};

} // namespace portcheck::fixed
