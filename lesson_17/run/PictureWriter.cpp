#include "PictureWriter.h"

#include <algorithm>
#include <libchapter3/image/ImageFile.h>
#include <thread>

namespace earth
{

int CPictureWriter::ChooseQueueLength(glm::ivec2 size)
{
    constexpr std::int64_t PIXEL_BUDGET = 64 << 20; // 256 MB
    const std::int64_t useful = std::min(std::thread::hardware_concurrency() + 1, 8u);
    return int(std::clamp<std::int64_t>(PIXEL_BUDGET / size.x / size.y, 1, useful));
}

void CPictureWriter::Add(const std::string& name, const SImageView& picture, RowWaiter awaitRow)
{
    // `deferred` is the fallback for a system that has no thread to spare.
    m_queue.push_back({name, std::async(std::launch::async | std::launch::deferred, EncodeImageAsItComes,
                                        PathFromUtf8(name), picture, std::move(awaitRow))});
}

bool CPictureWriter::WriteNext()
{
    SWaitingPicture next = std::move(m_queue.front());
    m_queue.pop_front();
    const Bytes file = next.file.get();
    const std::filesystem::path path = PathFromUtf8(next.name);
    if (next.name != m_pipeName)
    {
        m_pipe.reset();
        if (!IsPipe(path))
        {
            return WriteWholeFile(path, file);
        }
        m_pipe.emplace(path, CPipe::End::Writing);
        m_pipeName = next.name;
    }
    return m_pipe && m_pipe->Write(file);
}

} // namespace earth
