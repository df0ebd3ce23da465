#pragma once
#include "Rules.h"
#include "libchapter3/debug/Advice.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace portcheck
{

std::string_view GetName(Kind kind);

// One place that uses something. For a shader in a run, it is the call that sent the shader.
struct SSite
{
    std::string file; // empty if it is not known
    int line = 0;
    uint64_t count = 1;
    std::string via;         // the library that made the call for this line, if any
    std::string code;        // the line's text, by which a baseline knows it after it has moved
    std::string note;        // what else the user must know here, such as a compiler's log
    std::optional<bool> ran; // for a scan that was given a program too

    // For a run only.
    std::string module; // the program or library that holds the call
    uint64_t offset = 0;
    int shaderLine = 0; // in the text as it was sent

    // file:line, or else module+0xoffset, or else "unknown".
    std::string Describe() const;
};

// Makes SSite::code from a line of source: without its spaces, and not too long.
std::string MakeCode(std::string_view line);

struct SFinding
{
    Kind kind = Kind::Function;
    std::string name;
    const chapter3::SAdvice* advice = nullptr;
    std::vector<SSite> sites; // never empty

    uint64_t CountUses() const;
};

// Gathers uses into one finding for each name and advice, with one site for each place.
class CFindings
{
public:
    void Add(Kind kind, const std::string& name, const chapter3::SAdvice& advice, SSite site);

    // Ordered by the tutorial's topics, then by advice; names and sites stay in the order of first use.
    std::vector<SFinding> Take();

private:
    std::vector<SFinding> m_findings;
    std::map<std::pair<std::string, std::string_view>, size_t> m_indexOfFinding;
};

} // namespace portcheck
