#pragma once
#include <deque>
#include <future>
#include <lesson_17/Namespace.h>
#include <libchapter3/base/Pipes.h>
#include <libchapter3/image/Image.h>
#include <optional>

namespace earth
{

// Compresses pictures on other threads, several at once, and writes them in order: to files or to a pipe.
class CPictureWriter
{
public:
    // How many pictures of this size are worth having under way, for the cores and the memory.
    static int ChooseQueueLength(glm::ivec2 size);

    // The pixels must stay as they are until the picture is written.
    void Add(const std::string& name, const SImageView& picture, RowWaiter awaitRow);

    const std::string& GetNextName() const { return m_queue.front().name; }

    // Returns false if the pipe's reader has gone.
    bool WriteNext();

private:
    struct SWaitingPicture
    {
        std::string name;
        std::future<Bytes> file;
    };

    std::deque<SWaitingPicture> m_queue;
    std::optional<CPipe> m_pipe; // kept open, or its reader would stop after the first picture
    std::string m_pipeName;
};

} // namespace earth
