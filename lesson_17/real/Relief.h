#pragma once
#include <lesson_17/assets/MapImages.h>

namespace earth
{

// The ground's slopes: red rises to the east and green to the north. A level is 128 + 127 * the signed
// square root of slope / 0.25, which leaves the fine steps for gentle slopes. Eight bits of height would
// show as terraces; eight bits of slope do not.
// From the user's heights, which are read whole, or with none the built-in ones.
SMapImage LoadRelief(const MapPath& heights, int rows);

} // namespace earth
