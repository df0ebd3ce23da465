#include "Interrupts.h"
#include "Photographer.h"
#include "PictureWriter.h"
#include "Session.h"
#include "Tasks.h"
#include "Terminal.h"

#include <charconv>
#include <lesson_17/cli/OptionTable.h>
#include <lesson_17/cli/ViewCommand.h>
#include <libchapter3/debug/GlErrors.h>
#include <libchapter3/window/Screen.h>

namespace earth
{
namespace
{
// The scene would stop at the end of the calendar, and the frames repeat.
void RequireTimeForFrames(double lastTime)
{
    if (lastTime < EARLIEST_TIME || lastTime > LATEST_TIME)
    {
        throw CUsageError("the time-lapse would run past the years 0001 to 9999; give fewer --frames or a "
                          "shorter --interval");
    }
}

// Those of the pictures' names that are taken already.
std::vector<std::filesystem::path> ListOldPictures(const SOptions& options)
{
    if (!options.framePattern)
    {
        return {PathFromUtf8(options.screenshot)};
    }
    const std::filesystem::path folder = PathFromUtf8(options.screenshot).parent_path();
    const size_t start = PathToUtf8(PathFromUtf8(options.framePattern->before).filename()).size();
    std::vector<std::filesystem::path> pictures;
    std::error_code ignored;
    for (const auto& entry : std::filesystem::directory_iterator(folder / ".", ignored))
    {
        const std::string name = PathToUtf8(entry.path().filename());
        const size_t end = name.size() - std::min(name.size(), options.framePattern->after.size());
        int frame = -1;
        std::from_chars(name.data() + std::min(start, end), name.data() + end, frame);
        if (frame >= 0 && frame < options.frames)
        {
            pictures.push_back(PathFromUtf8(options.framePattern->GetName(frame)));
        }
    }
    return pictures;
}

// By what the files are, not by their names: a link or another case may lead to the same one.
void RequireInputsKept(const SOptions& options)
{
    const OptionValues values = ListViewOptions(options.view);
    for (const std::filesystem::path& picture : ListOldPictures(options))
    {
        for (const SOptionRow& row : GetOptionTable())
        {
            for (auto [value, end] = values.equal_range(row.name); value != end && row.TakesPath(); ++value)
            {
                std::error_code ignored;
                const std::string input = value->second == "-" ? "/dev/stdin" : value->second;
                if (std::filesystem::equivalent(picture, PathFromUtf8(input), ignored))
                {
                    throw CUsageError("--screenshot would write over " + PathToUtf8(picture) +
                                      ", which is the --" + row.name + "; give the picture another name");
                }
            }
        }
    }
}

// One line on a terminal that counts the frames.
class CProgress
{
public:
    explicit CProgress(int total)
        : m_total(total)
    {
    }
    ~CProgress() { std::fputs(m_isShown ? "\n" : "", stderr); }
    CProgress(const CProgress&) = delete;
    CProgress& operator=(const CProgress&) = delete;

    void Show(int done)
    {
        if (m_total > 1 && IsTerminal(stderr))
        {
            std::fprintf(stderr, "\rframe %d of %d", done, m_total);
            m_isShown = true;
        }
    }

private:
    int m_total;
    bool m_isShown = false;
};

glm::ivec2 ChoosePictureSize(const SOptions& options, const CWindow& window)
{
    const std::optional<glm::ivec2> size =
        options.isFullscreen ? GetScreenPixelSize(window) : options.size.value_or(USUAL_SIZE);
    if (!size)
    {
        throw std::runtime_error(
            "there is no screen for --fullscreen to take the size of; give --size instead");
    }
    return *size;
}

// Only a slow draw is worth it, and a time-lapse compresses while its next frame is drawn anyway.
bool IsWorthBands(const SOptions& options, glm::ivec2 size)
{
    return options.view.looks.look == Look::Real && options.frames.value_or(1) == 1 && size.y > 1400;
}
} // namespace

void WriteScreenshots(const SOptions& options)
{
    if (options.screenshot == "-" && IsTerminal(stdout))
    {
        throw std::runtime_error("cannot write the standard output: it is a terminal, not a pipe or a file");
    }
    const bool isPiped = IsPipe(PathFromUtf8(options.screenshot));
    const int count = options.frames.value_or(1);
    const double interval = options.view.intervalSeconds.value_or(options.start.speed / 30);
    RequireTimeForFrames(options.start.time + (count - 1) * interval);
    RequireInputsKept(options);

    SSession session(options);
    const glm::ivec2 size = ChoosePictureSize(options, *session.window);
    CPhotographer photographer(size, options.view.samples);
    CStage stage(session.view.scene, SuitLooksToSamples(options.view, photographer.GetSamples()),
                 session.assets);
    stage.PrepareFor(size);
    session.window->SetClient(&stage.GetClient());

    // The reader of a pipe, such as ffmpeg, has its own line of progress.
    CProgress progress(isPiped ? 0 : count);
    // Each picture under way has a reader, which lends its pixels to the writer.
    std::deque<CPixelReader> readers(std::min(count, CPictureWriter::ChooseQueueLength(size)));
    CPictureWriter writer;
    for (int drawn = 0, written = 0; written < count; progress.Show(++written))
    {
        for (; drawn < count && drawn - written < std::ssize(readers); ++drawn)
        {
            const auto write = [&](SImageView picture, RowWaiter awaitRow) {
                picture.hasAlpha = options.view.looks.IsTransparent();
                writer.Add(options.framePattern ? options.framePattern->GetName(drawn) : options.screenshot,
                           picture, std::move(awaitRow));
            };
            session.view.scene.SetTime(options.start.time + drawn * interval);
            if (IsWorthBands(options, size))
            {
                photographer.TakeInBands(*session.window, write);
            }
            else
            {
                CPixelReader& reader = readers[drawn % readers.size()];
                photographer.Take(*session.window, reader);
                write(reader.Finish(), [](int) {});
            }
            RequireNoGlErrors();
        }
        if (CInterruptWatch::IsInterrupted())
        {
            throw std::runtime_error("interrupted: " + writer.GetNextName() + " was not written");
        }
        // A pipe's reader may never come.
        const auto lock = isPiped ? std::unique_lock<std::mutex>() : CInterruptWatch::HoldOff();
        if (!writer.WriteNext())
        {
            return; // the reader has all that it wanted
        }
    }
}

} // namespace earth
