#include "Json.h"
#include "RunSections.h"
#include "Writers.h"
#include "portcheck/system/Paths.h"

#include <algorithm>
#include <filesystem>
#include <span>
#include <utility>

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

// In "python3 game.py" the script is the one that the user can edit.
std::string FindScript(const std::vector<std::string>& command)
{
    const auto script = std::find_if(command.begin(), command.end(), [](const std::string& word) {
        return word.ends_with(".py") || word.ends_with(".pyw");
    });
    return script != command.end() ? *script : command.empty() ? "" : command[0];
}

Json LocateSite(const SSite& site, const std::filesystem::path& root, const std::string& script)
{
    const std::filesystem::path path = (root / ToPath(!site.file.empty()     ? site.file
                                                      : !site.module.empty() ? site.module
                                                                             : script))
                                           .lexically_normal();
    const std::filesystem::path relative = path.lexically_relative(root);
    const bool isInside = !relative.empty() && *relative.begin() != "..";
    Json place;
    place["artifactLocation"]["uri"] = MakeUri(isInside ? relative : path);
    if (isInside)
    {
        place["artifactLocation"]["uriBaseId"] = "SRCROOT";
    }
    if (site.file.empty() && !site.module.empty())
    {
        place["address"]["relativeAddress"] = site.offset;
    }
    place["region"]["startLine"] = std::max(site.line, 1); // GitHub requires one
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

Json DescribeResult(const SFinding& finding, const SSite& site, Json location)
{
    std::string message = finding.name + (site.via.empty() ? "" : " via " + site.via);
    message += site.shaderLine == 0 ? "" : ", line " + std::to_string(site.shaderLine) + " of the shader";
    message += site.file.empty() ? ", at an unknown line" : "";
    message.append(": ").append(finding.advice->meaning).append(" ").append(finding.advice->replacement);
    Json result;
    result["ruleId"] = finding.advice->id;
    result["level"] = finding.kind == Kind::Error ? "error" : "warning";
    result["message"]["text"] = message + (site.note.empty() ? "" : "\n" + site.note);
    result["locations"].push_back(std::move(location));
    result["occurrenceCount"] = std::max<uint64_t>(site.count, 1);
    return result;
}

// GitHub rejects a log of over 25,000 results, or of over 10 MB once compressed. The findings take turns, so
// that each keeps its first sites. Returns how many each has room for.
std::vector<size_t> ShareOutRoom(const std::vector<SFinding>& findings)
{
    constexpr size_t MAX_RESULTS = 25'000;
    constexpr size_t MAX_BYTES = 9'000'000;
    constexpr size_t COMPRESSED_BYTES_OF_THE_REST = 60; // all but a site's own text repeats
    std::vector<size_t> counts(findings.size());
    size_t results = 0;
    size_t bytes = 0;
    for (size_t turn = 0, before = SIZE_MAX; std::exchange(before, results) != results; ++turn)
    {
        for (size_t i = 0; i < findings.size() && results < MAX_RESULTS && bytes < MAX_BYTES; ++i)
        {
            if (turn < findings[i].sites.size())
            {
                const SSite& site = findings[i].sites[turn];
                bytes += site.Describe().size() + site.note.size() + COMPRESSED_BYTES_OF_THE_REST;
                ++counts[i];
                ++results;
            }
        }
    }
    return counts;
}

Json DescribeInvocation(const SReport& report, const std::string& omission)
{
    Json invocation;
    const bool framesDiffer = report.run && report.run->pictures.Differ();
    invocation["executionSuccessful"] = report.failure.empty() && !framesDiffer;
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
    if (framesDiffer)
    {
        notify("error", FormatFrames(report));
    }
    if (!omission.empty())
    {
        notify("warning", omission);
    }
    if (!report.failure.empty())
    {
        notify("error", report.failure);
    }
    return invocation;
}
} // namespace

SSarifLog FormatAsSarif(const SReport& report, const std::string& root,
                        const std::vector<std::string>& command)
{
    const std::string script = FindScript(command);
    const std::vector<size_t> room = ShareOutRoom(report.findings);
    size_t leftOut = 0;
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
        const size_t count = room[&finding - report.findings.data()];
        for (const SSite& site : std::span(finding.sites).first(count))
        {
            results.push_back(DescribeResult(finding, site, LocateSite(site, folder, script)));
        }
        leftOut += finding.sites.size() - count;
    }
    const std::string omission = leftOut == 0
                                     ? ""
                                     : "the SARIF log leaves out " + CountOf(leftOut, "site") +
                                           ", to stay within GitHub's limits; the JSON report has all";
    Json run;
    run["tool"]["driver"]["name"] = "portcheck";
    run["tool"]["driver"]["version"] = PORTCHECK_VERSION;
    run["tool"]["driver"]["rules"] = std::move(rules);
    run["originalUriBaseIds"]["SRCROOT"]["uri"] = MakeUri(folder);
    run["invocations"].push_back(DescribeInvocation(report, omission));
    run["results"] = std::move(results);
    Json log;
    log["$schema"] =
        "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
    log["version"] = "2.1.0";
    log["runs"].push_back(std::move(run));
    return {DumpJson(log, 2) + "\n", omission};
}

} // namespace portcheck
