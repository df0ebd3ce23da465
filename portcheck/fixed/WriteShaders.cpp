#include "WriteShaders.h"

#include "Leftovers.h"
#include "Pair.h"
#include "Switches.h"
#include "Texturing.h"
#include "portcheck/convert/Convert.h"
#include "portcheck/system/Paths.h"

#include <algorithm>
#include <stdexcept>

namespace portcheck::fixed
{
namespace
{
using Duties = std::vector<convert::SDuty>;

// Converts in place, and returns what the converter asks of the program.
Duties ConvertPair(SPair& pair, Target target, std::vector<std::string>& notes)
{
    std::vector<convert::SConversion> conversions =
        convert::Convert({{"fixed.vert", pair.vertex}, {"fixed.frag", pair.fragment}},
                         {target, {{"PORTCHECK_DRAW_BUFFERS", "1"}}, /*isWholeProgram=*/true});
    Duties duties;
    for (convert::SConversion& conversion : conversions)
    {
        duties.insert(duties.end(), conversion.duties.begin(), conversion.duties.end());
        for (const convert::SProblem& problem : conversion.problems)
        {
            notes.push_back("The target's pair is left for you to finish: " + problem.why + ".");
        }
        for (const std::string& name : pair.flatVaryings)
        {
            const size_t declaration = conversion.text.find(" vec4 " + name + ";");
            conversion.text.insert(conversion.text.rfind('\n', declaration) + 1, "flat ");
        }
    }
    pair.vertex = conversions[0].text;
    pair.fragment = conversions[1].text;
    return duties;
}

// The converter knows what the pair reads, and the run what the values were.
std::vector<SSupply> ListSupplies(const SRecording& recording, const Duties& duties)
{
    std::vector<SSupply> supplies;
    for (const convert::SDuty& duty : duties)
    {
        const size_t space = duty.name.rfind(' ');
        SSupply supply = {space == std::string::npos ? "uniform" : duty.name.substr(0, space),
                          duty.name.substr(space + 1),
                          duty.what,
                          {}};
        if (const auto values = recording.valuesByName.find(duty.oldName);
            values != recording.valuesByName.end())
        {
            supply.seen = values->second;
            supply.hadOthers = supply.seen.size() > SValue::MAX_LISTED;
            supply.seen.resize(std::min<size_t>(supply.seen.size(), SValue::MAX_LISTED));
        }
        if (std::ranges::count(supplies, supply.name, &SSupply::name) == 0)
        {
            supplies.push_back(supply);
        }
    }
    std::ranges::sort(supplies, {}, &SSupply::name);
    return supplies;
}

// A unit's only sampler is set once, but where there are several they take turns.
void ListUniforms(const SRecording& recording, const States& states, const SPair& legacy, const SPair& source,
                  SFixedPipeline& fixed)
{
    std::vector<SSwitch> switches = ListSwitches();
    std::erase_if(switches, [&](SSwitch which) {
        return !legacy.Mentions(GetUniform(which)) && !source.Mentions(GetUniform(which));
    });
    const std::vector<SSampler> samplers = ListSamplers(states);
    for (size_t i = 0; i < fixed.states.size(); ++i)
    {
        const SState& state = recording.states[i].state;
        for (const SSwitch which : switches)
        {
            fixed.states[i].uniforms.emplace_back(GetUniform(which), state.IsOn(which) ? state[which] : 0);
        }
        for (const SSampler& sampler : samplers)
        {
            if (std::ranges::count(samplers, sampler.unit, &SSampler::unit) > 1)
            {
                const bool isRead = std::ranges::count(sampler.states, &state) != 0;
                fixed.states[i].uniforms.emplace_back(sampler.name,
                                                      isRead ? sampler.unit : sampler.spareUnit);
            }
        }
    }
    for (const SSampler& sampler : samplers)
    {
        const bool takesTurns = std::ranges::count(samplers, sampler.unit, &SSampler::unit) > 1;
        if (source.Mentions(sampler.name))
        {
            fixed.supplies.push_back({"uniform " + sampler.type,
                                      sampler.name,
                                      takesTurns ? "set it as each state says"
                                                 : FillIn("set it to #, its texture unit", sampler.unit),
                                      {}});
        }
    }
    for (const SSwitch which : switches)
    {
        fixed.supplies.push_back({IsBoolean(which) ? "uniform bool" : "uniform int",
                                  GetUniform(which),
                                  "replaces " + GetOldCall(which),
                                  {}});
    }
}

SFixedPipeline Summarise(const SRecording& recording)
{
    SFixedPipeline fixed;
    fixed.stateCount = recording.states.size();
    for (size_t i = 0; i < std::min(fixed.stateCount, SFixedPipeline::MAX_STATES); ++i)
    {
        SFixedState& state = fixed.states.emplace_back();
        state.switches = Describe(recording.states[i].state);
        state.sites = recording.states[i].sites.Get();
        for (const SSite& site : state.sites)
        {
            state.draws += site.count;
        }
    }
    for (const auto& [leftover, sites] : recording.leftovers)
    {
        fixed.leftovers.push_back(Explain(leftover));
        fixed.leftovers.back().sites = sites.Get();
    }
    return fixed;
}

// Below #version, which ES wants on the first line.
std::string AddHeading(Code shader)
{
    const size_t second = shader.find('\n') + 1;
    return shader.insert(second, Code("// The fixed pipeline, as far as the program used it. Written by "
                                      "portcheck, and yours to edit.\n") +
                                     (shader[second] == '\n' ? "" : "\n"));
}

std::string FormatSupplies(const std::vector<SSupply>& supplies)
{
    std::string text = "For fixed.vert and fixed.frag, the program must supply\n\n";
    for (const SSupply& supply : supplies)
    {
        text += supply.Describe() + "\n";
    }
    return text;
}
} // namespace

void PrepareFolder(const std::string& folder)
{
    if (std::error_code error; std::filesystem::create_directories(ToPath(folder), error), error)
    {
        throw std::runtime_error("cannot make the folder '" + folder + "': " + error.message());
    }
}

void WriteShaders(const SRecording& recording, const std::string& folder, SReport& report)
{
    SFixedPipeline& fixed = report.fixed.emplace(Summarise(recording));
    if (recording.states.empty())
    {
        report.notes.emplace_back("No shaders were written: the run had no draw for them to take over.");
        return;
    }
    States states;
    for (const SRecording::SDrawnState& drawn : recording.states)
    {
        states.push_back(&drawn.state);
    }
    const SPair legacy = WritePair(states, recording.terms, Form::Legacy);
    const SPair source =
        WritePair(states, recording.terms, IsEs(report.target) ? Form::ForEs : Form::ForCore);
    SPair converted = source;
    fixed.supplies = ListSupplies(recording, ConvertPair(converted, report.target, report.notes));
    ListUniforms(recording, states, legacy, source, fixed);

    const std::pair<const char*, std::string> files[] = {{"fixed.vert", AddHeading(converted.vertex)},
                                                         {"fixed.frag", AddHeading(converted.fragment)},
                                                         {"supply.txt", FormatSupplies(fixed.supplies)},
                                                         {"legacy/fixed.vert", AddHeading(legacy.vertex)},
                                                         {"legacy/fixed.frag", AddHeading(legacy.fragment)}};
    for (const auto& [name, text] : files)
    {
        const std::string path = ToText(ToPath(folder) / name);
        if (const std::string copy = WriteKeepingOld(path, text); !copy.empty())
        {
            report.notes.push_back(
                std::string(path).append(" had other content, which is now in ").append(copy));
        }
        fixed.files.push_back(path);
    }
    report.notes.push_back(
        "Wrote fixed.vert and fixed.frag to " + folder + " for " + std::string(GetName(report.target)) +
        ", and to its folder legacy in GLSL 1.20. They cover what this run drew, and no more.");
}

} // namespace portcheck::fixed
