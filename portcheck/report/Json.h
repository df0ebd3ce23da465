#pragma once
#include "libchapter3/base/detail/JsonValue.h"

namespace portcheck
{
using chapter3::DumpJson;
using chapter3::Json;
} // namespace portcheck
