#pragma once
#include "StepTable.h"

// The only ways in to the removed functions. A build for a system that lacks those replaces these.
namespace earth
{

std::unique_ptr<ILook> MakeFixedLook(SStepInputs&& inputs);
std::unique_ptr<ILook> MakeStep0Look(SStepInputs&& inputs);
std::unique_ptr<ILook> MakeStep1Look(SStepInputs&& inputs);
std::unique_ptr<ILook> MakeStep2Look(SStepInputs&& inputs);

} // namespace earth
