#include "RunSections.h"

#include <array>

namespace portcheck
{
namespace
{
const char* NameProfile(Profile profile)
{
    constexpr std::array NAMES = {"compatibility", "core", "es"};
    return NAMES.at(static_cast<size_t>(profile));
}

std::string FormatContext(const SContextSummary& context)
{
    const std::string profile = context.profile == Profile::Es     ? ""
                                : context.profile != Profile::Core ? ", compatibility profile"
                                : context.isForwardCompatible      ? ", Core Profile, forward-compatible"
                                                                   : ", Core Profile";
    return (context.profile == Profile::Es ? "OpenGL ES " : "OpenGL ") + context.version + profile + ", on " +
           context.renderer;
}

Json DescribeContext(const SContextSummary& context)
{
    return {{"core", context.profile == Profile::Core},
            {"version", context.version},
            {"profile", NameProfile(context.profile)},
            {"forward_compatible", context.isForwardCompatible},
            {"description", context.description},
            {"renderer", context.renderer},
            {"drew", context.drew},
            {"site", context.site.Describe()}};
}

std::string FormatRange(const SFrameRange& range)
{
    return std::to_string(range.first) + (range.last == range.first ? "" : "-" + std::to_string(range.last));
}

std::string FormatRanges(const SComparison& comparison)
{
    std::string text;
    uint64_t listed = 0;
    for (const SFrameRange& range : comparison.ranges)
    {
        text += (text.empty() ? "" : ", ") + FormatRange(range);
        listed += range.last - range.first + 1;
    }
    return text + (listed < comparison.differing ? " and more" : "");
}

std::string FormatDifference(const std::string& which, const SFrameDifference& found)
{
    return "    " + which + " is frame " + std::to_string(found.frame) + ": " + Describe(found.difference) +
           "\n";
}

std::string FormatDifferences(const SComparison& comparison, const std::string& folder)
{
    std::string text = std::to_string(comparison.differing) + " of " + CountOf(comparison.compared, "frame") +
                       (comparison.differing == 1 ? " differs from " : " differ from ") + folder + ": " +
                       FormatRanges(comparison) + "\n";
    const bool areOne = comparison.first->frame == comparison.worst->frame;
    text += FormatDifference(areOne ? "The first and worst" : "The first", *comparison.first);
    text += areOne ? "" : FormatDifference("The worst", *comparison.worst);
    text +=
        comparison.page.empty() ? "" : "    Look through them in " + MakePrintable(comparison.page) + "\n";
    return text +
           "    To find out whether the old program differs from itself, run it in place of this one:\n"
           "        portcheck --compare " +
           folder + " -- OLD_PROGRAM\n";
}

std::string FormatComparison(const SComparison& comparison)
{
    const std::string folder = "'" + MakePrintable(comparison.folder) + "'";
    std::string text;
    if (comparison.first)
    {
        text = FormatDifferences(comparison, folder);
    }
    else if (comparison.compared != 0)
    {
        text = CountOf(comparison.compared, "frame") +
               (comparison.compared == comparison.saved ? "" : " of " + std::to_string(comparison.saved)) +
               (comparison.compared == 1 ? " is" : " are") + " the same as in " + folder + ".\n";
    }
    if (comparison.missing != 0)
    {
        text += (comparison.missing == 1 ? "Frame " : "Frames ") +
                FormatRange({comparison.compared + 1, comparison.compared + comparison.missing}) + " of " +
                folder + (comparison.missing == 1 ? " is" : " are") + " missing: the run ended after " +
                CountOf(comparison.compared, "frame") + ".\n";
    }
    return text;
}

Json DescribeDifference(const std::optional<SFrameDifference>& found)
{
    if (!found)
    {
        return nullptr;
    }
    const SDifference& difference = found->difference;
    const SBox& box = difference.box;
    return {{"frame", found->frame},
            {"pixels", difference.pixels},
            {"levels", difference.largestLevels},
            {"box", {{"left", box.left}, {"top", box.top}, {"right", box.right}, {"bottom", box.bottom}}},
            {"old_size", {difference.oldSize.width, difference.oldSize.height}},
            {"new_size", {difference.newSize.width, difference.newSize.height}}};
}

Json DescribeComparison(const SFramesSummary& frames)
{
    const SComparison& comparison = *frames.comparison;
    return {{"folder", comparison.folder},
            {"same", frames.Differ()    ? Json(false)
                     : frames.hasFailed ? Json()
                                        : Json(true)},
            {"saved", comparison.saved},
            {"compared", comparison.compared},
            {"differing", comparison.differing},
            {"missing", comparison.missing},
            {"blank", frames.ofOneColour},
            {"first", DescribeDifference(comparison.first)},
            {"worst", DescribeDifference(comparison.worst)},
            {"page", comparison.page.empty() ? Json() : Json(comparison.page)}};
}
} // namespace

std::string FormatContexts(const SReport& report)
{
    std::string text;
    for (size_t i = 0; report.run && i < report.run->contexts.size(); ++i)
    {
        const SContextSummary& context = report.run->contexts[i];
        const char* start = i == 0         ? "Context: "
                            : context.drew ? "Also drew: "
                                           : "Also made, and drew nothing: ";
        text += start + MakePrintable(FormatContext(context)) + "\n";
    }
    return text;
}

std::string FormatFrames(const SReport& report)
{
    if (!report.run)
    {
        return "";
    }
    const SFramesSummary& frames = report.run->pictures;
    std::string text;
    if (frames.saving && frames.saving->saved != 0 && !frames.hasFailed)
    {
        text = "Saved " + CountOf(frames.saving->saved, "frame") + " in '" +
               MakePrintable(frames.saving->folder) + "'.\n";
    }
    return text + (frames.comparison ? FormatComparison(*frames.comparison) : "");
}

Json DescribeContextsAndFrames(const SReport& report)
{
    const SRunSummary run = report.run.value_or(SRunSummary());
    const SFramesSummary& frames = run.pictures;
    Json contexts = Json::array();
    for (const SContextSummary& context : run.contexts)
    {
        contexts.push_back(DescribeContext(context));
    }
    Json saved;
    if (frames.saving)
    {
        saved = {{"folder", frames.saving->folder},
                 {"frames", frames.saving->saved},
                 {"blank", frames.ofOneColour}};
    }
    return {{"context", contexts.empty() ? Json() : contexts[0]},
            {"contexts", contexts},
            {"saved_frames", saved},
            {"comparison", frames.comparison ? DescribeComparison(frames) : Json()}};
}

} // namespace portcheck
