#include "Proof.h"

#include "Compare.h"
#include "portcheck/model/Wording.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace portcheck::frames
{
namespace
{
namespace fs = std::filesystem;

// Beside the saved frames, and never among them, however their folder was named: before/, or a dot.
fs::path ChoosePageFolder(const std::string& savedFolder)
{
    fs::path folder = chapter3::PathFromUtf8(savedFolder);
    folder = folder.has_filename() ? folder : folder.parent_path();
    if (!folder.has_filename() || folder.filename() == "." || folder.filename() == "..")
    {
        folder = fs::canonical(folder);
    }
    return folder += "-differences";
}

void AddToRanges(std::vector<SFrameRange>& ranges, uint64_t frame)
{
    if (!ranges.empty() && ranges.back().last + 1 == frame)
    {
        ranges.back().last = frame;
    }
    else if (ranges.size() < SComparison::MAX_RANGES)
    {
        ranges.push_back({frame, frame});
    }
}

bool IsWorse(const SDifference& one, const SDifference& other)
{
    return std::pair(one.pixels, one.largestLevels) > std::pair(other.pixels, other.largestLevels);
}
} // namespace

CProof::CProof(const SRequest& request)
    : m_tolerance(request.tolerance.value_or(STolerance()))
{
    if (request.frameLimit > MAX_FRAMES && request.compareFolder.empty())
    {
        throw std::runtime_error("cannot save more than " + std::to_string(MAX_FRAMES) + " frames");
    }
    if (!request.compareFolder.empty())
    {
        m_frameLimit = m_saved.emplace(chapter3::PathFromUtf8(request.compareFolder)).GetCount();
        m_summary.comparison = {.folder = request.compareFolder, .saved = m_frameLimit};
    }
    if (!request.saveFolder.empty())
    {
        m_saver.emplace(chapter3::PathFromUtf8(request.saveFolder));
        m_summary.saving = {.folder = request.saveFolder};
    }
    m_frameLimit = request.frameLimit == 0 ? m_frameLimit : std::min(m_frameLimit, request.frameLimit);
}

void CProof::Add(SPicture picture)
{
    if (m_count == m_frameLimit) // another thread of the program swapped at the same moment
    {
        return;
    }
    if (m_saver)
    {
        m_saver->Add(picture);
        ++m_summary.saving->saved;
    }
    const bool isOfOneColour = IsOfOneColour(picture);
    if (m_saved)
    {
        CompareWithSaved(std::move(picture));
    }
    m_summary.ofOneColour += isOfOneColour ? 1 : 0;
    ++m_count;
}

void CProof::CompareWithSaved(SPicture picture)
{
    SComparison& comparison = *m_summary.comparison;
    const uint64_t frame = m_count + 1;
    SPicture saved = m_saved->Read(frame);
    const SDifference difference = Compare(saved, picture, m_tolerance);
    ++comparison.compared;
    if (difference.isSame)
    {
        return;
    }
    ++comparison.differing;
    AddToRanges(comparison.ranges, frame);
    const std::string heading = "Frame " + std::to_string(frame);
    if (!comparison.first)
    {
        comparison.first = comparison.worst = {frame, difference};
        m_first = {"first", heading + ", the first that differs", std::move(saved), std::move(picture)};
    }
    else if (IsWorse(difference, comparison.worst->difference))
    {
        comparison.worst = {frame, difference};
        m_worst = {"worst", heading + ", the worst", std::move(saved), std::move(picture)};
    }
}

void CProof::Finish(const std::string& problem, bool wasInterrupted, SReport& report)
{
    const std::string renderer = report.run->contexts.empty() ? "" : report.run->contexts[0].renderer;
    std::string failure = problem;
    if (m_saver && failure.empty())
    {
        try
        {
            m_saver->Finish(renderer);
            failure = m_count == 0 ? "no frame was saved, since the program swapped no buffers" : "";
        }
        catch (const std::runtime_error& error)
        {
            failure = error.what();
        }
    }
    if (m_saved)
    {
        if (problem.empty() && !wasInterrupted)
        {
            m_summary.comparison->missing = m_frameLimit - m_count;
        }
        else if (failure.empty() && m_count < m_frameLimit)
        {
            failure = "the comparison was interrupted after " + CountOf(m_count, "frame") + " of " +
                      std::to_string(m_frameLimit);
        }
        WriteDifferences(report);
    }
    AddNotes(renderer, report);
    m_summary.hasFailed = !failure.empty();
    report.failure = failure.empty() ? report.failure : failure;
    report.run->pictures = m_summary;
}

// The verdict stands without the page. An earlier page goes in any case, since it would mislead.
void CProof::WriteDifferences(SReport& report)
{
    SComparison& comparison = *m_summary.comparison;
    try
    {
        const fs::path folder = ChoosePageFolder(comparison.folder);
        if (!comparison.first)
        {
            return RemovePage(folder);
        }
        SPage page = {.title = "Differences from " + comparison.folder,
                      .introduction = std::to_string(comparison.differing) + " of " +
                                      CountOf(comparison.compared, "frame") +
                                      (comparison.differing == 1 ? " differs" : " differ") +
                                      ". Choose a view, and flip with the arrow keys.",
                      .tolerance = m_tolerance};
        page.pairs.push_back(std::move(m_first));
        if (comparison.worst->frame != comparison.first->frame)
        {
            page.pairs.push_back(std::move(m_worst));
        }
        comparison.page = chapter3::PathToUtf8(WritePage(folder, page));
    }
    catch (const std::runtime_error& error)
    {
        report.notes.push_back("There is no page of the differences: " + std::string(error.what()) + ".");
    }
}

void CProof::AddNotes(const std::string& renderer, SReport& report) const
{
    if (m_summary.ofOneColour != 0)
    {
        report.notes.push_back(
            m_summary.ofOneColour == m_count
                ? "Warning: every frame is blank, of one colour, and so the frames prove nothing."
                : "Warning: " + std::to_string(m_summary.ofOneColour) + " of " + CountOf(m_count, "frame") +
                      (m_summary.ofOneColour == 1 ? " is" : " are") +
                      " blank, of one colour. Such a frame proves nothing.");
    }
    if (m_saved && m_summary.comparison->differing != 0 && m_saved->GetRenderer() != renderer)
    {
        report.notes.push_back("The saved frames were drawn by " + m_saved->GetRenderer() +
                               ", and these by " + renderer + ". Two drivers seldom agree on every pixel.");
    }
}

} // namespace portcheck::frames
