#pragma once
#include <deque>
#include <libchapter3/base/Pipes.h>
#include <optional>

namespace chapter3::detail
{

constexpr const char* TRUNCATED_FILE = "the file is truncated";

// Room for the largest image at four uncompressed channels of 16 bits.
constexpr std::uint64_t MAX_PIPE_BYTES = 2'500'000'000;
constexpr const char* PIPE_TOO_LONG = "a pipe may bring up to 2.5 GB, and no more than fits in memory";

enum class ByteOrder
{
    Little,
    Big,
};

// Memory, a file or a pipe, read only as far as a decoder asks: so an image can be refused from its header.
class CByteReader
{
public:
    explicit CByteReader(ByteSpan memory);
    explicit CByteReader(std::ifstream file);
    explicit CByteReader(CPipe pipe);

    // Whether there are at least this many bytes. RequireSize throws if not.
    bool HasSize(std::uint64_t byteCount);
    void RequireSize(std::uint64_t byteCount);
    // This has to read a pipe to its end.
    std::uint64_t GetSize();

    // Like fseek, but returns the new position.
    std::uint64_t Seek(std::int64_t offset, int origin = SEEK_SET);

    // Returns how many bytes there were. Does not throw, so C libraries may call it.
    std::size_t Read(void* target, std::size_t byteCount);
    void ReadExactly(void* target, std::size_t byteCount);

    // Whether a Read has come up short, and whether that may be because we gave up on a pipe.
    bool HasRunOut() const { return m_hasRunOut; }
    bool IsPipeTooLong() const { return m_isPipeTooLong; }

    // These leave the position as it was. NumberAt throws if the data ends too soon.
    bool HasTextAt(std::uint64_t position, std::string_view text);
    std::uint32_t NumberAt(std::uint64_t position, int byteCount, ByteOrder order = ByteOrder::Little);
    Bytes BytesAt(std::uint64_t position, std::size_t maxByteCount);
    Bytes CopyPipedBytes() const { return {m_piped.begin(), m_piped.end()}; }

private:
    std::size_t CopyFrom(std::uint64_t position, void* target, std::size_t byteCount);

    ByteSpan m_memory;
    std::ifstream m_file;
    std::optional<CPipe> m_pipe;      // until it ends
    std::deque<std::uint8_t> m_piped; // a pipe cannot seek, so all that it has brought is kept
    std::uint64_t m_size = 0;
    std::uint64_t m_position = 0;
    std::uint64_t m_filePosition = 0;
    bool m_hasRunOut = false;
    bool m_isPipeTooLong = false;
};

} // namespace chapter3::detail
