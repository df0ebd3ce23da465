#include "Require.h"

#include <tests/image/ZlibCheck.h>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t byteCount)
{
    const std::uint8_t* middle = data + byteCount / 3;
    Require(ZlibRestores({chapter3::Bytes(data, middle), chapter3::Bytes(middle, data + byteCount)}),
            "zlib reads what we write");
    return 0;
}
