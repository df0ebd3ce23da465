#include "Json.h"
#include "Writers.h"
#include "portcheck/system/Paths.h"

#include <algorithm>
#include <filesystem>

namespace portcheck
{
namespace
{
std::string EscapeForUri(std::string_view path, std::string_view marksToKeep)
{
    std::string uri;
    for (const char letter : path)
    {
        const auto byte = static_cast<unsigned char>(letter);
        const bool isPlain = (byte >= '0' && byte <= '9') || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
        if (isPlain || marksToKeep.find(letter) != marksToKeep.npos)
        {
            uri += letter;
        }
        else
        {
            uri += {'%', "0123456789ABCDEF"[byte / 16], "0123456789ABCDEF"[byte % 16]};
        }
    }
    return uri;
}

std::string MakeUri(const std::filesystem::path& path)
{
    const std::string text = ToText(path);
    return path.is_absolute()
               ? (text.starts_with('/') ? "file://" : "file:///") + EscapeForUri(text, "/-._~:")
               : EscapeForUri(text, "/-._~");
}

Json LocateSite(const SSite& site, const std::filesystem::path& root)
{
    const std::filesystem::path path =
        (root / ToPath(site.file.empty() ? site.module : site.file)).lexically_normal();
    const std::filesystem::path relative = path.lexically_relative(root);
    const bool isInside = !relative.empty() && *relative.begin() != "..";
    Json place;
    place["artifactLocation"]["uri"] = MakeUri(isInside ? relative : path);
    if (isInside)
    {
        place["artifactLocation"]["uriBaseId"] = "SRCROOT";
    }
    if (site.file.empty())
    {
        place["address"]["relativeAddress"] = site.offset;
    }
    else if (site.line > 0)
    {
        place["region"]["startLine"] = site.line;
    }
    Json location;
    location["physicalLocation"] = std::move(place);
    return location;
}

Json DescribeRule(const chapter3::SAdvice& advice)
{
    Json rule;
    rule["id"] = advice.id;
    rule["shortDescription"]["text"] = advice.meaning;
    rule["fullDescription"]["text"] = advice.meaning;
    rule["help"]["text"] =
        std::string(advice.replacement) + " See " + chapter3::GetTutorialLink(advice) + ".";
    rule["properties"]["tags"].push_back(advice.topic);
    return rule;
}

Json DescribeResult(const SFinding& finding, const SSite& site, const std::filesystem::path& root)
{
    std::string message = finding.name + (site.via.empty() ? "" : " via " + site.via);
    message += site.shaderLine == 0 ? "" : ", line " + std::to_string(site.shaderLine) + " of the shader";
    message.append(": ").append(finding.advice->meaning).append(" ").append(finding.advice->replacement);
    Json result;
    result["ruleId"] = finding.advice->id;
    result["level"] = finding.kind == Kind::Error ? "error" : "warning";
    result["message"]["text"] = message + (site.note.empty() ? "" : "\n" + site.note);
    if (!site.file.empty() || !site.module.empty())
    {
        result["locations"].push_back(LocateSite(site, root));
    }
    result["occurrenceCount"] = std::max<uint64_t>(site.count, 1);
    return result;
}

Json DescribeInvocation(const SReport& report)
{
    Json invocation;
    invocation["executionSuccessful"] = report.failure.empty();
    const auto notify = [&](const char* level, const std::string& text) {
        Json notification;
        notification["level"] = level;
        notification["message"]["text"] = text;
        invocation["toolExecutionNotifications"].push_back(std::move(notification));
    };
    for (const std::string& note : report.notes)
    {
        notify("note", note);
    }
    if (!report.failure.empty())
    {
        notify("error", report.failure);
    }
    return invocation;
}
} // namespace

std::string FormatAsSarif(const SReport& report, const std::string& root)
{
    const std::filesystem::path folder = ToPath(root).lexically_normal() / "";
    Json rules = Json::array();
    Json results = Json::array();
    const chapter3::SAdvice* previous = nullptr;
    for (const SFinding& finding : report.findings)
    {
        if (finding.advice != previous)
        {
            rules.push_back(DescribeRule(*finding.advice));
        }
        previous = finding.advice;
        for (const SSite& site : finding.sites)
        {
            results.push_back(DescribeResult(finding, site, folder));
        }
    }
    Json run;
    run["tool"]["driver"]["name"] = "portcheck";
    run["tool"]["driver"]["version"] = PORTCHECK_VERSION;
    run["tool"]["driver"]["rules"] = std::move(rules);
    run["originalUriBaseIds"]["SRCROOT"]["uri"] = MakeUri(folder);
    run["invocations"].push_back(DescribeInvocation(report));
    run["results"] = std::move(results);
    Json log;
    log["$schema"] =
        "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
    log["version"] = "2.1.0";
    log["runs"].push_back(std::move(run));
    return DumpJson(log, 2) + "\n";
}

} // namespace portcheck
