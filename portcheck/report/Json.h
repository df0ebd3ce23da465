#pragma once
#include "libchapter3/base/detail/JsonValue.h"
#include "portcheck/model/Finding.h"

namespace portcheck
{
using chapter3::DumpJson;
using chapter3::Json;

Json DescribeSite(const SSite& site);
} // namespace portcheck
