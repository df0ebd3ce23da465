#include "Target.h"

#include "LibraryAdvice.h"
#include "TargetAdvice.h"

#include <algorithm>
#include <array>
#include <span>
#include <unordered_map>
#include <utility>

namespace portcheck
{
namespace
{
using chapter3::SAdvice;

constexpr std::array<std::string_view, 4> TARGET_NAMES = {"core", "macos", "es3", "webgl2"};
constexpr std::span<const SAdvice> ADVICE_TABLES[] = {LIBRARY_ADVICE, chapter3::ADVICE, RECENT_ADVICE,
                                                      MACOS_ADVICE,   ES_ADVICE,        WEBGL_ADVICE};

// Beside the bits of the targets; registry.py explains them.
constexpr unsigned IS_EXTENSION = 16;
constexpr unsigned IS_OLD_NAME = 32;

constexpr std::pair<unsigned, std::string_view> LACKED_NAMES[] = {
#include "RegistryNames.inc"
};

std::unordered_map<std::string_view, unsigned> IndexLackedNames()
{
    std::unordered_map<std::string_view, unsigned> bitsByName;
    for (auto [bits, rest] : LACKED_NAMES)
    {
        while (!rest.empty())
        {
            const std::string_view name = rest.substr(0, rest.find(' '));
            rest.remove_prefix(std::min(name.size() + 1, rest.size()));
            bitsByName.emplace(name, bits);
        }
    }
    return bitsByName;
}

unsigned GetLackBits(std::string_view name, unsigned ifUnknown)
{
    static const auto bitsByName = IndexLackedNames();
    const auto found = bitsByName.find(name);
    return found == bitsByName.end() ? ifUnknown : found->second;
}

const SAdvice* ChooseAdviceForCore(std::string_view name, unsigned bits)
{
    if (const SAdvice* advice = chapter3::FindAdviceForName(name))
    {
        return advice;
    }
    return chapter3::FindAdvice((bits & IS_EXTENSION) != 0 ? "compatibility-extension"
                                : name.starts_with("GL_")  ? "removed-enum"
                                                           : "removed-function");
}
} // namespace

std::optional<Target> ParseTarget(std::string_view name)
{
    const auto found = std::find(TARGET_NAMES.begin(), TARGET_NAMES.end(), name);
    return found == TARGET_NAMES.end() ? std::nullopt
                                       : std::optional(static_cast<Target>(found - TARGET_NAMES.begin()));
}

std::string_view GetName(Target target)
{
    return TARGET_NAMES.at(static_cast<size_t>(target));
}

const SAdvice* FindLack(Target target, std::string_view name)
{
    if ((GetLackBits(name, 0) & GetBit(target)) == 0)
    {
        return nullptr;
    }
    // Matching the patterns is slow, and a scan asks for the same few names again and again.
    thread_local std::unordered_map<std::string, const SAdvice*> chosen[TARGET_NAMES.size()];
    const SAdvice*& advice = chosen[static_cast<size_t>(target)][std::string(name)];
    if (!advice)
    {
        advice = &ChooseAdvice(target, name);
    }
    return advice;
}

const SAdvice& ChooseAdvice(Target target, std::string_view name)
{
    const unsigned bits = GetLackBits(name, IS_EXTENSION);
    if (target == Target::Core || (bits & GetBit(Target::Core)) != 0)
    {
        return *ChooseAdviceForCore(name, bits);
    }
    const SAdvice* advice = target == Target::WebGl2 ? chapter3::FindAdviceIn(WEBGL_ADVICE, name) : nullptr;
    advice = advice ? advice : chapter3::FindAdviceIn(RECENT_ADVICE, name);
    if (advice)
    {
        return *advice;
    }
    // The first of each table is the generic one.
    const std::span<const SAdvice> table = IsEs(target) ? std::span<const SAdvice>(ES_ADVICE) : MACOS_ADVICE;
    constexpr const SAdvice& OLD_NAME = *chapter3::FindAdvice("old-name");
    advice = chapter3::FindAdviceIn(table, name);
    return advice && advice != table.data() ? *advice : (bits & IS_OLD_NAME) != 0 ? OLD_NAME : table[0];
}

const SAdvice* FindAnyAdvice(std::string_view id)
{
    for (const std::span<const SAdvice> table : ADVICE_TABLES)
    {
        for (const SAdvice& advice : table)
        {
            if (advice.id == id)
            {
                return &advice;
            }
        }
    }
    return nullptr;
}

size_t GetRank(const SAdvice& advice)
{
    const auto& topics = chapter3::topic::IN_TUTORIAL_ORDER;
    const auto topicIndex =
        static_cast<size_t>(std::find(topics.begin(), topics.end(), advice.topic) - topics.begin());
    size_t count = 0;
    size_t index = 0;
    for (const std::span<const SAdvice> table : ADVICE_TABLES)
    {
        for (const SAdvice& other : table)
        {
            index = &other == &advice ? count : index;
            ++count;
        }
    }
    return topicIndex * count + index;
}

} // namespace portcheck
