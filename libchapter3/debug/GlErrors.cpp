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
    if (const long count = CContext::GetCurrent().GetDebugOutput().GetErrorCount(); count > 0)
    {
        throw CGlError("OpenGL reported " + std::to_string(count) + (count == 1 ? " error" : " errors"));
    }
}

} // namespace chapter3
