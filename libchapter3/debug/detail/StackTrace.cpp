#include "StackTrace.h"

#include <boost/algorithm/string/trim.hpp>
#include <boost/stacktrace.hpp>
#include <fstream>

#if __has_include(<dlfcn.h>)
#include <dlfcn.h>
#endif

namespace chapter3
{
namespace
{
// The library is static, so the program's own code lies in the same module as this function.
bool IsInOwnModule([[maybe_unused]] const void* address)
{
#if __has_include(<dlfcn.h>)
    Dl_info own{};
    Dl_info other{};
    return dladdr(reinterpret_cast<const void*>(&IsInOwnModule), &own) != 0 && dladdr(address, &other) != 0 &&
           own.dli_fbase == other.dli_fbase;
#else
    return true;
#endif
}

bool IsMachinery(const SStackFrame& frame)
{
    const auto mentions = [&](const char* text) { return frame.function.find(text) != std::string::npos; };
    return frame.function.starts_with("std::") || frame.file.starts_with("/usr/include/") ||
           mentions("CaptureCallStack") || mentions("CDebugOutput") || mentions("CDebugGroup") ||
           mentions("GlErrors");
}

// Parameter lists and ABI tags fill lines and say little: the file and line identify the function.
std::string ShortenFunctionName(std::string name)
{
    constexpr std::string_view ANONYMOUS = "(anonymous namespace)::";
    for (size_t at = name.find(ANONYMOUS); at != std::string::npos; at = name.find(ANONYMOUS))
    {
        name.erase(at, ANONYMOUS.size());
    }
    return name.substr(0, name.find_first_of("(["));
}
} // namespace

CallStack CaptureCallStack()
{
    CallStack stack;
    for (const boost::stacktrace::frame& frame : boost::stacktrace::stacktrace())
    {
        stack.push_back(frame.address());
    }
    return stack;
}

std::vector<SStackFrame> DescribeOwnFrames(const CallStack& stack)
{
    std::vector<SStackFrame> frames;
    for (const void* returnAddress : stack)
    {
        if (!IsInOwnModule(returnAddress))
        {
            continue;
        }
        // A return address belongs to the next instruction, often on the next line. Step back into the call.
        const boost::stacktrace::frame call(static_cast<const char*>(returnAddress) - 1);
        const SStackFrame frame{ShortenFunctionName(call.name()), call.source_file(), call.source_line()};
        if (!frame.function.empty() && !IsMachinery(frame))
        {
            frames.push_back(frame);
        }
        if (frame.function == "main")
        {
            break;
        }
    }
    return frames;
}

std::string ReadSourceLine(const SStackFrame& frame)
{
    std::ifstream file(frame.file);
    std::string text;
    for (size_t line = 0; line < frame.line; ++line)
    {
        if (!std::getline(file, text))
        {
            return {};
        }
    }
    return boost::algorithm::trim_copy(text);
}

} // namespace chapter3
