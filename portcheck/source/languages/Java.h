#pragma once
#include "portcheck/source/FrontEnd.h"

namespace portcheck::source
{

class CJava : public CFrontEnd
{
public:
    explicit CJava(std::string_view /*text*/) { importWord = "import"; }
};

} // namespace portcheck::source
