#pragma once

namespace chapter3
{
}

// The program is written in the library's words.
namespace earth
{
using namespace chapter3;
}
