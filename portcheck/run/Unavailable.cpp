#include "Run.h"

namespace portcheck
{

SReport CheckProgram(const SRequest& /*request*/, bool /*sendsOutputToStderr*/)
{
    SReport report;
    report.run.emplace();
    report.failure =
        "this portcheck cannot run programs: that takes Linux, and a build with gl.xml and libpng";
    return report;
}

} // namespace portcheck
