#include "Photographer.h"
#include "PictureWriter.h"
#include "Session.h"
#include "Tasks.h"
#include "Terminal.h"

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <libchapter3/debug/GlErrors.h>
#include <libchapter3/window/Screen.h>

namespace earth
{
namespace
{
std::atomic<bool> g_isInterrupted = false;
std::atomic<bool> g_mayWaitForPipe = false;

// Ctrl-C only sets a flag, so that it cannot cut a file short. But a wait for a pipe would never see that.
void CatchInterrupts()
{
    for (const int number : {SIGINT, SIGTERM})
    {
        std::signal(number, [](int) {
            if (g_mayWaitForPipe)
            {
                std::_Exit(EXIT_FAILURE);
            }
            g_isInterrupted = true;
        });
    }
}

void StopIfInterrupted(const std::string& name)
{
    if (g_isInterrupted)
    {
        throw std::runtime_error("interrupted: " + name + " was not written");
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
} // namespace

void WriteScreenshots(const SOptions& options)
{
    if (options.screenshot == "-" && IsTerminal(stdout))
    {
        throw std::runtime_error("cannot write the standard output: it is a terminal, not a pipe or a file");
    }
    const bool isPiped = IsPipe(PathFromUtf8(options.screenshot));
    g_mayWaitForPipe = isPiped || options.view.maps.ReadsPipe();
    CatchInterrupts();
    SSession session(options);
    g_mayWaitForPipe = isPiped;
    const glm::ivec2 size = ChoosePictureSize(options, *session.window);
    CPhotographer photographer(size, options.view.samples);
    CStage stage(session.view.scene, SuitLooksToSamples(options.view, photographer.GetSamples()),
                 session.assets);
    session.window->SetClient(&stage.GetClient());

    const int count = options.frames.value_or(1);
    const double interval = options.view.intervalSeconds.value_or(options.start.speed / 30);
    // The reader of a pipe, such as ffmpeg, has its own line of progress.
    CProgress progress(isPiped ? 0 : count);
    // Each picture under way has a reader, which lends its pixels to the writer.
    std::deque<CPixelReader> readers(std::min(count, CPictureWriter::ChooseQueueLength(size)));
    CPictureWriter writer;
    for (int drawn = 0, written = 0; written < count; progress.Show(++written))
    {
        for (; drawn < count && drawn - written < std::ssize(readers); ++drawn)
        {
            CPixelReader& reader = readers[drawn % readers.size()];
            session.view.scene.SetTime(options.start.time + drawn * interval);
            photographer.Take(*session.window, reader);
            SImageView picture = reader.Finish();
            picture.hasAlpha = options.view.looks.IsTransparent();
            RequireNoGlErrors();
            writer.Add(options.framePattern ? options.framePattern->GetName(drawn) : options.screenshot,
                       picture);
        }
        StopIfInterrupted(writer.GetNextName());
        if (!writer.WriteNext())
        {
            return; // the reader has all that it wanted
        }
    }
}

} // namespace earth
