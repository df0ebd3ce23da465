#include "StepListing.h"

#include <algorithm>
#include <lesson_17/assets/EmbeddedFiles.h>
#include <libchapter3/base/Text.h>
#include <sstream>
#include <stdexcept>

namespace earth
{
namespace
{
// More of a user's shader would make the panel slow.
constexpr size_t MAX_LISTED_LINES = 2000;

Listing SplitIntoLines(std::string_view bytes)
{
    std::istringstream text(DecodeText(bytes).utf8);
    Listing lines;
    for (std::string line; std::getline(text, line);)
    {
        if (lines.size() == MAX_LISTED_LINES)
        {
            lines.push_back({"The rest of the file is not shown.", Change::Heading});
            break;
        }
        lines.push_back({line, Change::None, int(lines.size()) + 1});
    }
    return lines;
}

Listing CutPassage(const SPassage& passage)
{
    const Listing lines = SplitIntoLines(FindEmbeddedFile(passage.file));
    const std::string mark = "// [listing " + std::string(passage.name) + "]";
    auto line = std::find_if(lines.begin(), lines.end(),
                             [&](const SListingLine& each) { return each.text.ends_with(mark); });
    if (line == lines.end())
    {
        throw std::logic_error(std::string(passage.file) + " has no " + mark);
    }
    const size_t indent = line->text.size() - mark.size();
    Listing listing;
    while (++line != lines.end() && !line->text.ends_with("// [end]"))
    {
        listing.push_back(*line);
        listing.back().text.erase(0, indent);
    }
    return listing;
}

// Lines that are in both, in the same order, are unchanged: the longest common subsequence.
Listing MarkChanges(const Listing& before, const Listing& after)
{
    std::vector common(before.size() + 1, std::vector<int>(after.size() + 1));
    for (size_t i = before.size(); i-- > 0;)
    {
        for (size_t j = after.size(); j-- > 0;)
        {
            common[i][j] = before[i].text == after[j].text ? common[i + 1][j + 1] + 1
                                                           : std::max(common[i + 1][j], common[i][j + 1]);
        }
    }
    Listing marked;
    for (size_t i = 0, j = 0; i < before.size() || j < after.size();)
    {
        if (i < before.size() && j < after.size() && before[i].text == after[j].text)
        {
            marked.push_back(after[j]);
            ++i;
            ++j;
        }
        else if (j == after.size() || (i < before.size() && common[i + 1][j] >= common[i][j + 1]))
        {
            marked.push_back({before[i++].text, Change::Removed});
        }
        else
        {
            marked.push_back(after[j++]);
            marked.back().change = std::max(marked.back().change, Change::Added);
        }
    }
    return marked;
}

void AppendUnder(std::string_view heading, const Listing& lines, Listing& listing)
{
    listing.push_back({std::string(heading), Change::Heading});
    listing.insert(listing.end(), lines.begin(), lines.end());
}

// Says so at the top if there is no mark to look for.
Listing NoteIfUnchanged(Listing listing, int step)
{
    const auto isMarked = [](const SListingLine& line) {
        return line.change == Change::Added || line.change == Change::Removed;
    };
    if (step > FIXED_STEP && std::none_of(listing.begin(), listing.end(), isMarked))
    {
        listing.insert(listing.begin(),
                       {"This is as it was in step " + GetStep(step - 1).name + ".", Change::Heading});
    }
    return listing;
}

std::string NameBuiltInShader(int step, ShaderStage stage)
{
    return "shaders/" + GetStep(step).shaders + (stage == ShaderStage::Vertex ? ".vert" : ".frag");
}
} // namespace

Listing ListCpp(int step)
{
    // Nothing comes before the first step, so nothing in it has changed.
    const std::vector<SPassage>& before = GetStep(std::max(step - 1, FIXED_STEP)).listings;
    const std::vector<SPassage>& after = GetStep(step).listings;
    const auto has = [](const std::vector<SPassage>& passages, const SPassage& passage) {
        return std::find(passages.begin(), passages.end(), passage) != passages.end();
    };

    // What has changed comes first. The two frames are compared line by line.
    Listing listing;
    Listing unchanged;
    for (const SPassage& passage : after)
    {
        const Listing lines = CutPassage(passage);
        const Listing old = has(before, passage)       ? lines
                            : passage == after.front() ? CutPassage(before.front())
                                                       : Listing();
        AppendUnder(passage.file, MarkChanges(old, lines), has(before, passage) ? unchanged : listing);
    }
    for (const SPassage& passage : before)
    {
        if (passage != before.front() && !has(after, passage))
        {
            AppendUnder(passage.file, MarkChanges(CutPassage(passage), {}), listing);
        }
    }
    listing.insert(listing.end(), unchanged.begin(), unchanged.end());
    return NoteIfUnchanged(listing, step);
}

Listing ListShader(int step, ShaderStage stage, const SStepShaders* running)
{
    if (GetStep(step).shaders.empty())
    {
        return {{"This step has no shaders.", Change::Heading}};
    }
    const auto readBuiltIn = [&](int ofStep) {
        return SplitIntoLines(FindEmbeddedFile(NameBuiltInShader(ofStep, stage)));
    };
    const SStepShaders none;
    const SStepShaders& shaders = running != nullptr ? *running : none;
    const SStepShader& own = stage == ShaderStage::Vertex ? shaders.vertex : shaders.fragment;
    const SStepShader& other = stage == ShaderStage::Vertex ? shaders.fragment : shaders.vertex;

    Listing listing;
    if (own.isEdited)
    {
        AppendUnder(own.file.name + ", against the built-in text",
                    MarkChanges(readBuiltIn(step), SplitIntoLines(own.file.content)), listing);
    }
    else
    {
        AppendUnder(running != nullptr ? own.file.name : NameBuiltInShader(step, stage),
                    MarkChanges(readBuiltIn(step - 1), readBuiltIn(step)), listing);
        listing = NoteIfUnchanged(listing, step);
    }
    for (const SShaderFile& file : shaders.editedIncludes)
    {
        // One that neither shader names comes in through another include, so it shows under both.
        const auto names =
            [name = file.name.substr(file.name.find_last_of("/\\") + 1)](const SStepShader& shader) {
                return NarrowText(shader.file.content).find(name) != std::string::npos;
            };
        if (names(own) || !names(other))
        {
            AppendUnder(file.name, SplitIntoLines(file.content), listing);
        }
    }
    return listing;
}

} // namespace earth
