#pragma once
#include "State.h"
#include "portcheck/model/FixedPipeline.h"

namespace portcheck::fixed
{

// Its name and remedy, with no site yet.
SLeftover Explain(Leftover leftover);

} // namespace portcheck::fixed
