#include "FixedReport.h"

#include "Json.h"
#include "portcheck/model/Wording.h"

#include <algorithm>

namespace portcheck
{
namespace
{
constexpr size_t FIXED_STATES_IN_TEXT = 30;
constexpr size_t FIXED_SITES_IN_TEXT = 3;
constexpr size_t FIXED_SITES_IN_JSON = 100;

// Separates them by commas, on as many indented lines as it takes.
std::string WrapItems(const std::vector<std::string>& items)
{
    constexpr size_t WIDTH = 100;
    std::string text;
    std::string line = "   ";
    for (const std::string& item : items)
    {
        if (line.size() + item.size() > WIDTH)
        {
            text += std::exchange(line, "   ") + "\n";
        }
        line += " " + item + (&item == &items.back() ? "" : ",");
    }
    return items.empty() ? "" : text + line + "\n";
}

std::string FormatDrawSites(const std::vector<SSite>& sites, const std::string& noun)
{
    std::string text;
    const size_t shown = std::min(sites.size(), FIXED_SITES_IN_TEXT);
    for (size_t i = 0; i < shown; ++i)
    {
        const SSite& site = sites[i];
        text += "    " +
                MakePrintable(site.Describe() + ": " + CountOf(site.count, noun) +
                              (site.via.empty() ? "" : " via " + site.via)) +
                "\n";
    }
    return text +
           (shown == sites.size() ? "" : "    and " + CountOf(sites.size() - shown, "more site") + "\n");
}

std::string FormatState(size_t number, const SFixedState& state)
{
    std::vector<std::string> uniforms;
    uniforms.reserve(state.uniforms.size());
    for (const auto& [name, value] : state.uniforms)
    {
        uniforms.push_back(name + " = " + std::to_string(value));
    }
    return "\n  State " + std::to_string(number) + ", " + CountOf(state.draws, "draw") + "\n" +
           (state.switches.empty() ? "    every switch off\n" : WrapItems(state.switches)) +
           WrapItems(uniforms) + FormatDrawSites(state.sites, "draw");
}

Json DescribeDrawSites(const std::vector<SSite>& sites)
{
    Json list = Json::array();
    for (size_t i = 0; i < std::min(sites.size(), FIXED_SITES_IN_JSON); ++i)
    {
        list.push_back(DescribeSite(sites[i]));
    }
    return list;
}

// One line for each, as the findings have.
template <class Item, class Describe>
std::string ListAs(const std::string& key, const std::vector<Item>& items, Describe describe)
{
    std::string list = ",\n  \"" + key + "\": [";
    for (const Item& item : items)
    {
        list += (&item == items.data() ? "\n    " : ",\n    ") + DumpJson(describe(item));
    }
    return list + (items.empty() ? "]" : "\n  ]");
}
} // namespace

std::string FormatFixedAsText(const SFixedPipeline& fixed)
{
    std::string text;
    if (fixed.stateCount != 0)
    {
        text = "\nThe fixed pipeline drew in " + CountOf(fixed.stateCount, "state") +
               " (docs/portcheck-fixed.md)\n";
    }
    const size_t shown = std::min(fixed.states.size(), FIXED_STATES_IN_TEXT);
    for (size_t i = 0; i < shown; ++i)
    {
        text += FormatState(i + 1, fixed.states[i]);
    }
    if (shown < fixed.stateCount)
    {
        text += "\n  and " + CountOf(fixed.stateCount - shown, "more state") +
                ". The shaders cover them all, and --json lists up to " +
                std::to_string(SFixedPipeline::MAX_STATES) + ".\n";
    }
    text += fixed.supplies.empty() ? "" : "\nFor the target's pair, the program must supply\n\n";
    for (const SSupply& supply : fixed.supplies)
    {
        text += "    " + supply.Describe() + "\n";
    }
    text += fixed.leftovers.empty() ? "" : "\nWhat a pair of shaders cannot replace\n";
    for (const SLeftover& leftover : fixed.leftovers)
    {
        text +=
            "\n  " + leftover.name + "\n  " + leftover.remedy + "\n" + FormatDrawSites(leftover.sites, "use");
    }
    return text;
}

std::string FormatFixedAsJson(const SFixedPipeline& fixed)
{
    const auto describeState = [](const SFixedState& state) {
        Json uniforms = Json::object();
        for (const auto& [name, value] : state.uniforms)
        {
            uniforms[name] = value;
        }
        return Json{{"draws", state.draws},
                    {"switches", state.switches},
                    {"uniforms", uniforms},
                    {"site_count", state.sites.size()},
                    {"sites", DescribeDrawSites(state.sites)}};
    };
    const auto describeSupply = [](const SSupply& supply) {
        return Json{{"name", supply.name},
                    {"type", supply.type},
                    {"what", supply.what},
                    {"seen", supply.seen},
                    {"had_others", supply.hadOthers}};
    };
    const auto describeLeftover = [](const SLeftover& leftover) {
        return Json{{"name", leftover.name},
                    {"remedy", leftover.remedy},
                    {"site_count", leftover.sites.size()},
                    {"sites", DescribeDrawSites(leftover.sites)}};
    };
    return ListAs("states", fixed.states, describeState) +
           ",\n  \"state_count\": " + std::to_string(fixed.stateCount) +
           ListAs("supply", fixed.supplies, describeSupply) +
           ListAs("not_replaced", fixed.leftovers, describeLeftover) +
           ",\n  \"shaders\": " + DumpJson(fixed.files);
}

} // namespace portcheck
