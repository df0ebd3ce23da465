#include "DebugReport.h"

#include <libchapter3/base/Log.h>
#include <libchapter3/debug/Hints.h>
#include <libchapter3/debug/Labels.h>

namespace chapter3
{
namespace
{
std::string DescribePlace(const SStackFrame& frame)
{
    return frame.file.empty() ? frame.function
                              : frame.function + " (" + frame.file + ":" + std::to_string(frame.line) + ")";
}
} // namespace

void CDebugReport::Add(const SDebugMessage& message, const CallStack& stack, Origin origin)
{
    std::string text = FormatDebugMessage(message);
    const auto [entry, isNew] = m_indices.try_emplace({text, stack}, m_entries.size());
    if (isNew)
    {
        m_entries.push_back({text});
        Log(stack.empty() ? text : text + DescribeError(message, stack, origin));
    }
    ++m_entries[entry->second].count;
}

std::string CDebugReport::DescribeError(const SDebugMessage& message, const CallStack& stack, Origin origin)
{
    const std::vector<SStackFrame> frames = DescribeOwnFrames(stack);
    const bool isExact = origin == Origin::InsideCall && !frames.empty();
    const std::string sourceLine = isExact ? ReadSourceLine(frames.front()) : "";

    std::string text;
    if (const char* group = CDebugGroup::GetCurrentName())
    {
        text += std::string("\n  pass: ") + group;
    }
    if (!sourceLine.empty())
    {
        text += "\n  call: " + sourceLine;
    }
    if (origin == Origin::AfterCall)
    {
        text += "\n  noticed here; the offending call came after the previous check";
    }
    for (size_t i = 0; i < frames.size(); ++i)
    {
        text += "\n  #" + std::to_string(i) + " " + DescribePlace(frames[i]);
    }
    if (!frames.empty())
    {
        m_entries.back().summary += "\n  at " + DescribePlace(frames.front());
    }
    const SAdvice* hint = FindHint(message.text, sourceLine);
    if (hint != nullptr && m_givenHints.insert(hint->id).second)
    {
        text += "\n  hint [" + std::string(hint->id) + "]: " + std::string(hint->meaning);
        text += "\n    " + std::string(hint->replacement) + "\n    See " + GetTutorialLink(*hint);
    }
    return text;
}

void CDebugReport::PrintRepeats() const
{
    for (const SEntry& entry : m_entries)
    {
        if (entry.count > 1)
        {
            Log("seen " + std::to_string(entry.count) + " times: " + entry.summary);
        }
    }
}

} // namespace chapter3
