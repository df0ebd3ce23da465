#include "GlErrors.h"

#include <libchapter3/window/detail/Context.h>

namespace chapter3
{

void CheckGlErrors()
{
    CContext::GetCurrent().GetDebugOutput().Check();
}

void PollGlErrors() noexcept
{
    if (CContext* context = CContext::FindCurrent())
    {
        context->GetDebugOutput().Poll();
    }
}

void RequireNoGlErrors()
{
    CheckGlErrors();
    const CDebugOutput& output = CContext::GetCurrent().GetDebugOutput();
    if (const long count = output.GetErrorCount(); count > 0)
    {
        const std::string& place = output.GetFirstErrorPlace();
        throw CGlError("OpenGL reported " + std::to_string(count) + (count == 1 ? " error" : " errors") +
                       (place.empty() ? "" : ", starting in " + place));
    }
}

} // namespace chapter3
