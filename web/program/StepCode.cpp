// Each step's code, as the desktop's panel shows it. web/tools/steps.js asks for it while it makes the site.
#include <emscripten/bind.h>
#include <lesson_17/steps/StepListing.h>
#include <lesson_17/steps/StepTable.h>

namespace earth
{
namespace
{
using emscripten::val;

val DescribeListing(const Listing& listing)
{
    val lines = val::array();
    for (const SListingLine& line : listing)
    {
        val entry = val::object();
        entry.set("text", line.text);
        entry.set("change", std::string(line.change == Change::Added     ? "added"
                                        : line.change == Change::Removed ? "removed"
                                        : line.change == Change::Heading ? "heading"
                                                                         : ""));
        lines.call<void>("push", entry);
    }
    return lines;
}

val ListStepCode()
{
    val steps = val::object();
    for (int number = FIXED_STEP; number <= LAST_STEP; ++number)
    {
        const SStep& step = GetStep(number);
        val code = val::object();
        code.set("summary", std::string(step.summary));
        code.set("isLive", !step.IsLegacy());
        code.set("cpp", DescribeListing(ListCpp(number)));
        if (!step.shaders.empty())
        {
            code.set("vertex", DescribeListing(ListShader(number, ShaderStage::Vertex)));
            code.set("fragment", DescribeListing(ListShader(number, ShaderStage::Fragment)));
        }
        steps.set(step.name, code);
    }
    return steps;
}
} // namespace

EMSCRIPTEN_BINDINGS(step_code)
{
    emscripten::function("listStepCode", ListStepCode);
}

} // namespace earth
