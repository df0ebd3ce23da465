#include "FixedReport.h"
#include "Json.h"
#include "RunSections.h"
#include "Writers.h"

namespace portcheck
{
namespace
{
Json TextOrNull(const std::string& text)
{
    return text.empty() ? Json() : Json(text);
}

// Its sites follow, so the closing bracket is left off.
std::string OpenFinding(const SFinding& finding)
{
    const SSite& first = finding.sites.at(0);
    Json object;
    object["kind"] = GetName(finding.kind);
    object["name"] = finding.name;
    object["count"] = finding.CountUses();
    object["topic"] = finding.advice->topic;
    object["replacement"] = finding.advice->replacement;
    object["site"] = first.Describe();
    object["advice"] = finding.advice->id;
    object["tutorial"] = chapter3::GetTutorialLink(*finding.advice);
    if (finding.kind == Kind::Glsl)
    {
        object["shader_line"] = first.shaderLine != 0 ? first.shaderLine : first.line;
    }
    std::string text = DumpJson(object, -1);
    text.pop_back();
    return text;
}

// One line for each finding and each site, so that a baseline's changes read well in a diff.
std::string ListFindings(const std::vector<SFinding>& findings)
{
    std::string list = "[";
    for (const SFinding& finding : findings)
    {
        list += &finding == findings.data() ? "\n    " : ",\n    ";
        list += OpenFinding(finding) + ",\"sites\":[";
        for (const SSite& site : finding.sites)
        {
            list += &site == finding.sites.data() ? "\n      " : ",\n      ";
            list += DumpJson(DescribeSite(site), -1);
        }
        list += "]}";
    }
    return list + (findings.empty() ? "]" : "\n  ]");
}
} // namespace

Json DescribeSite(const SSite& site)
{
    Json object;
    object["file"] = TextOrNull(site.file);
    object["line"] = site.file.empty() ? Json() : Json(site.line);
    object["count"] = site.count;
    object["via"] = TextOrNull(site.via);
    if (!site.module.empty())
    {
        object["module"] = site.module;
        object["offset"] = site.offset;
    }
    if (site.shaderLine != 0)
    {
        object["shader_line"] = site.shaderLine;
    }
    if (!site.code.empty())
    {
        object["code"] = site.code;
    }
    if (!site.note.empty())
    {
        object["note"] = site.note;
    }
    if (site.ran)
    {
        object["ran"] = *site.ran;
    }
    return object;
}

std::string FormatAsJson(const SReport& report)
{
    std::string json = "{\n  \"findings\": " + ListFindings(report.findings);
    json += ",\n  \"toolkit_findings\": " + ListFindings(report.toolkitFindings);
    json += report.fixed ? FormatFixedAsJson(*report.fixed) : "";
    const auto add = [&](const std::string& key, const Json& value) {
        json += ",\n  \"" + key + "\": " + DumpJson(value, -1);
    };
    add("target", GetName(report.target));
    add("frames", report.run ? report.run->frames : 0);
    add("drew", report.run ? Json(report.run->drew) : Json());
    add("ending", report.run ? Json(report.run->ending) : Json());
    const Json ofRun = DescribeContextsAndFrames(report);
    for (const auto& item : ofRun.items())
    {
        add(item.key(), item.value());
    }
    add("in_baseline", report.sitesInBaseline ? Json(*report.sitesInBaseline) : Json());
    add("notes", report.notes);
    add("error", TextOrNull(report.failure));
    return json + "\n}\n";
}

} // namespace portcheck
