#pragma once
#include <libchapter3/image/detail/Deflate.h>
#include <zlib.h>

// Whether zlib turns the compressed and joined pieces back into the same bytes.
inline bool ZlibRestores(const std::vector<chapter3::Bytes>& pieces)
{
    using namespace chapter3;
    Bytes original;
    Bytes stream;
    for (const Bytes& piece : pieces)
    {
        const Bytes compressed = detail::DeflatePiece(piece);
        original.insert(original.end(), piece.begin(), piece.end());
        stream.insert(stream.end(), compressed.begin(), compressed.end());
    }
    stream.insert(stream.end(), std::begin(detail::DEFLATE_END), std::end(detail::DEFLATE_END));

    Bytes restored(original.size() + 1);
    z_stream zlib{.next_in = stream.data(),
                  .avail_in = uInt(stream.size()),
                  .next_out = restored.data(),
                  .avail_out = uInt(restored.size())};
    inflateInit2(&zlib, -MAX_WBITS);
    const int status = inflate(&zlib, Z_FINISH);
    restored.resize(zlib.total_out);
    inflateEnd(&zlib);
    return status == Z_STREAM_END && zlib.avail_in == 0 && restored == original;
}
