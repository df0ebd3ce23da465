// In place of the legacy steps, on a system that lacks their functions.
#include "LegacyLooks.h"

#include <stdexcept>

namespace earth
{

std::unique_ptr<ILook> MakeFixedLook(SStepInputs&& /*inputs*/)
{
    throw std::runtime_error("this system has no legacy OpenGL");
}

std::unique_ptr<ILook> MakeStep0Look(SStepInputs&& inputs)
{
    return MakeFixedLook(std::move(inputs));
}

std::unique_ptr<ILook> MakeStep1Look(SStepInputs&& inputs)
{
    return MakeFixedLook(std::move(inputs));
}

std::unique_ptr<ILook> MakeStep2Look(SStepInputs&& inputs)
{
    return MakeFixedLook(std::move(inputs));
}

} // namespace earth
