// What the desktop has and a page has not. Each stands in for a source that only the desktop builds.
#include <lesson_17/looks/Threads.h>
#include <lesson_17/ui/Panel.h>
#include <libchapter3/debug/detail/StackTrace.h>
#include <libchapter3/image/detail/Decoders.h>

namespace earth
{

// [listing web-threads]
std::launch GetBackgroundPolicy()
{
    return std::launch::deferred;
}
// [end]

// The page has controls of its own.
std::unique_ptr<IPanel> MakePanel()
{
    return nullptr;
}

} // namespace earth

// WebAssembly cannot read its own stack.
namespace chapter3
{

CallStack CaptureCallStack()
{
    return {};
}

SOwnFrames DescribeOwnFrames(const CallStack& /*stack*/)
{
    return {};
}

std::string ReadSourceLine(const SStackFrame& /*frame*/)
{
    return {};
}

} // namespace chapter3

// The built-in maps are JPEG and PNG, and a page reads no others.
namespace chapter3::detail
{

SStoredImage DecodeTiff(CByteReader& /*file*/, const SDecodeRequest& /*request*/)
{
    RefuseFormat("a TIFF image");
}

SStoredImage DecodeBmp(CByteReader& /*file*/, const SDecodeRequest& /*request*/)
{
    RefuseFormat("a BMP image");
}

SStoredImage DecodeWebp(CByteReader& /*file*/, const SDecodeRequest& /*request*/)
{
    RefuseFormat("a WebP image");
}

SStoredImage DecodeTga(CByteReader& /*file*/, const SDecodeRequest& /*request*/)
{
    RefuseFormat("a TGA image");
}

bool HasTgaHeader(CByteReader& /*file*/)
{
    return false;
}

std::optional<SStoredImage> TryOtherSdlFormats(CByteReader& /*file*/, const SDecodeRequest& /*request*/)
{
    return std::nullopt;
}

} // namespace chapter3::detail
