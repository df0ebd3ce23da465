#pragma once
#include "FrontEnd.h"
#include "Uses.h"

namespace portcheck::source
{

// Finds where a file takes up a library that draws with the fixed pipeline; see model/LibraryAdvice.h.
class CLibraryReader
{
public:
    CLibraryReader(std::string_view text, const CFrontEnd& frontEnd, std::vector<SUse>& uses);

    void Read(const SWindow& at);

    struct SSign
    {
        std::string_view adviceId;
        std::string_view hint; // what the file must have somewhere, be it in an #include
        std::string_view words;
        std::string_view receiver; // if they need one
    };

private:
    const CFrontEnd& m_frontEnd;
    std::vector<SUse>& m_uses;
    std::vector<SSign> m_signs; // those whose hint the file has
};

} // namespace portcheck::source
