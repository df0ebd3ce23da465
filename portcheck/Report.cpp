#include "Report.h"

#include <libchapter3/base/Json.h>

namespace portcheck
{
namespace
{
using chapter3::QuoteForJson;

std::string CountOf(uint64_t count, const std::string& noun)
{
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string PadTo(std::string text, size_t width)
{
    text.resize(std::max(text.size(), width), ' ');
    return text;
}

std::string FormatRow(const SFinding& finding)
{
    const std::string uses = std::to_string(finding.count);
    std::string row = "    " + PadTo(finding.name, 38 - std::min<size_t>(uses.size(), 10)) + " " + uses +
                      (finding.count == 1 ? " use   " : " uses  ") + finding.site.Describe();
    if (finding.kind == Kind::Glsl)
    {
        row += ", line " + std::to_string(finding.shaderLine) + " of the shader";
    }
    return row + "\n";
}

const char* GetKindName(Kind kind)
{
    return kind == Kind::Function ? "function"
           : kind == Kind::Enum   ? "enum"
           : kind == Kind::State  ? "state"
                                  : "glsl";
}

std::string FormatJsonObject(const SFinding& finding)
{
    std::string object = "{\"kind\": " + QuoteForJson(GetKindName(finding.kind));
    const auto add = [&](const char* key, const std::string& value) {
        object += ", " + QuoteForJson(key) + ": " + value;
    };
    add("name", QuoteForJson(finding.name));
    add("count", std::to_string(finding.count));
    add("topic", QuoteForJson(finding.advice->topic));
    add("replacement", QuoteForJson(finding.advice->replacement));
    add("site", QuoteForJson(finding.site.Describe()));
    add("advice", QuoteForJson(finding.advice->id));
    add("tutorial", QuoteForJson(chapter3::GetTutorialLink(*finding.advice)));
    if (finding.kind == Kind::Glsl)
    {
        add("shader_line", std::to_string(finding.shaderLine));
    }
    return object + "}";
}
} // namespace

std::string FormatAsText(const SReport& report)
{
    if (report.findings.empty() && !report.failure.empty())
    {
        return "";
    }
    std::string text;
    const chapter3::SAdvice* previous = nullptr;
    for (const SFinding& finding : report.findings)
    {
        const chapter3::SAdvice& advice = *finding.advice;
        if (!previous || previous->topic != advice.topic)
        {
            text.append("\n")
                .append(advice.topic)
                .append(" (")
                .append(chapter3::GetTutorialLink(advice))
                .append(")\n");
        }
        if (previous != &advice)
        {
            text.append("\n  ").append(advice.meaning).append("\n  ").append(advice.replacement).append("\n");
        }
        text += FormatRow(finding);
        previous = &advice;
    }
    text += report.findings.empty() ? "No removed feature was used"
                                    : "\n" + CountOf(report.findings.size(), "finding");
    return text + ". The program " + report.ending + " after " + CountOf(report.frames, "frame") + ".\n";
}

std::string FormatAsJson(const SReport& report)
{
    std::string json = "{\n  \"findings\": [";
    for (const SFinding& finding : report.findings)
    {
        json += &finding == report.findings.data() ? "\n    " : ",\n    ";
        json += FormatJsonObject(finding);
    }
    json += report.findings.empty() ? "]" : "\n  ]";
    json += ",\n  \"frames\": " + std::to_string(report.frames);
    json += ",\n  \"ending\": " + QuoteForJson(report.ending);
    json += ",\n  \"error\": " + (report.failure.empty() ? "null" : QuoteForJson(report.failure));
    return json + "\n}\n";
}

} // namespace portcheck
