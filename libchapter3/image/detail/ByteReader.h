#pragma once
#include <cstdio>
#include <libchapter3/base/Files.h>

namespace chapter3::detail
{

constexpr const char* TRUNCATED_FILE = "the file is truncated";

enum class ByteOrder
{
    Little,
    Big,
};

// A file or a block of memory, read piece by piece: a decoder never holds the whole of a file, and can
// refuse one from its header.
class CByteReader
{
public:
    explicit CByteReader(ByteSpan memory);
    explicit CByteReader(std::ifstream file);

    std::uint64_t GetSize() const { return m_size; }

    // Like fseek, but returns the new position. A step back is an offset that wraps round.
    std::uint64_t Seek(std::uint64_t offset, int origin = SEEK_SET);

    // Returns how many bytes there were. Does not throw, so C libraries may call it.
    std::size_t Read(void* target, std::size_t byteCount);

    // Whether a Read has come up short.
    bool HasRunOut() const { return m_hasRunOut; }

    // These two leave the position as it was. NumberAt throws if the data ends too soon.
    bool HasTextAt(std::uint64_t position, std::string_view text);
    std::uint32_t NumberAt(std::uint64_t position, int byteCount, ByteOrder order = ByteOrder::Little);

    // Up to `byteCount` bytes.
    Bytes BytesAt(std::uint64_t position, std::size_t byteCount);

private:
    std::size_t CopyFrom(std::uint64_t position, void* target, std::size_t byteCount);

    ByteSpan m_memory;
    std::ifstream m_file;
    std::uint64_t m_size = 0;
    std::uint64_t m_position = 0;
    std::uint64_t m_filePosition = 0;
    bool m_hasRunOut = false;
};

} // namespace chapter3::detail
