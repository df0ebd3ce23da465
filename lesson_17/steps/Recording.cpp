#include "Recording.h"

#include "StepTable.h"

#include <algorithm>
#include <lesson_17/assets/EmbeddedFiles.h>
#include <libchapter3/base/detail/JsonValue.h>

namespace earth
{
namespace
{
std::vector<SStateChange> ReadChanges(const Json& groups)
{
    std::vector<SStateChange> changes;
    for (const auto& group : groups.items())
    {
        for (const auto& row : group.value().items())
        {
            changes.push_back(
                {group.key(), row.key(),
                 row.value().is_null() ? std::nullopt : std::optional(row.value().get<std::string>())});
        }
    }
    return changes;
}

void AppendCalls(const Json& entries, std::vector<SRecordedCall>& calls)
{
    for (const Json& entry : entries)
    {
        const std::string change = entry.value("change", "");
        calls.push_back({entry.value("call", ""), entry.value("note", ""),
                         change.empty()      ? Change::None
                         : change == "added" ? Change::Added
                                             : Change::Removed,
                         ReadChanges(entry.value("state", Json::object()))});
    }
}

void ApplyChange(const SStateChange& change, bool isLit, std::vector<SStateGroup>& state)
{
    const auto find = [](auto& items, const std::string& name) -> auto&
    {
        const auto found =
            std::find_if(items.begin(), items.end(), [&](const auto& item) { return item.name == name; });
        if (found != items.end())
        {
            return *found;
        }
        items.emplace_back().name = name;
        return items.back();
    };
    std::vector<SStateRow>& rows = find(state, change.group).rows;
    SStateRow& row = find(rows, change.name);
    if (change.value)
    {
        row = {change.name, *change.value, isLit, isLit ? row.value : ""};
    }
    else
    {
        rows.erase(rows.begin() + (&row - rows.data()));
    }
}
} // namespace

std::string SRecordedCall::Describe() const
{
    return text + (note.empty() ? "" : (text.empty() ? "// " : " // ") + note);
}

std::vector<SStateGroup> SRecording::GetStateAfter(size_t call) const
{
    std::vector<SStateGroup> state = start;
    for (size_t index = 0; index <= call; ++index)
    {
        for (const SStateChange& change : calls.at(index).changes)
        {
            ApplyChange(change, index == call, state);
        }
    }
    return state;
}

SRecording LoadRecording(int step)
{
    const Json file = Json::parse(FindEmbeddedFile("lesson_17/steps/calls.json"));
    const Json& entry = file.at("steps").at(size_t(step - FIXED_STEP));
    SRecording recording;
    recording.origin = "A recording of the built-in step " + GetStep(step).name + ", on " +
                       file.at("driver").get<std::string>() + ".";
    for (const auto& group : entry.at("state").items())
    {
        recording.start.push_back({group.key()});
    }
    for (const SStateChange& change : ReadChanges(entry.at("state")))
    {
        ApplyChange(change, false, recording.start);
    }
    AppendCalls(entry.at("setUp"), recording.calls);
    recording.frameStart = recording.calls.size();
    AppendCalls(entry.at("frame"), recording.calls);
    return recording;
}

std::string DescribeCalls(int step)
{
    const SRecording recording = LoadRecording(step);
    std::string text = "// " + recording.origin + "\n// Set-up\n";
    for (size_t index = 0; index < recording.calls.size(); ++index)
    {
        const SRecordedCall& call = recording.calls[index];
        text += index == recording.frameStart ? "// One frame\n" : "";
        text += call.change != Change::Removed ? call.Describe() + "\n" : "";
    }
    return text;
}

} // namespace earth
