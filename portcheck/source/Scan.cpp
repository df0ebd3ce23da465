#include "Scan.h"

#include "Files.h"
#include "Lexer.h"
#include "Names.h"
#include "RunMarks.h"
#include "Unread.h"

#include <algorithm>
#include <set>
#include <utility>

namespace portcheck::source
{
namespace
{
// Links and overlapping paths can lead to one file twice. Its own name is kept before a link's.
void DropRepeats(std::vector<SFile>& files)
{
    std::error_code error;
    std::stable_partition(files.begin(), files.end(), [&](const SFile& file) {
        return !std::filesystem::is_symlink(ToPath(file.path), error);
    });
    std::set<std::filesystem::path> seen;
    std::erase_if(files, [&](const SFile& file) {
        const std::filesystem::path real = std::filesystem::canonical(ToPath(file.path), error);
        return !error && !seen.insert(real).second;
    });
}

// A well-known loader may also ask for the extensions the old way, since it serves old contexts too.
bool IsLoader(const std::string& path, const SFileUses& found)
{
    const bool hasCalls = std::any_of(found.uses.begin(), found.uses.end(), [](const SUse& use) {
        return !use.callee.empty() || use.kind == Kind::Glsl;
    });
    return IsNameOfLoader(path) ? found.declarations >= (hasCalls ? 100 : 1)
                                : !hasCalls && found.declarations >= 100 + 10 * found.uses.size();
}

class CScanner
{
public:
    CScanner(Target target, const Aliases& knownAliases)
        : m_target(target)
        , m_knownAliases(knownAliases)
    {
    }

    SScan Run(const SListing& listing)
    {
        for (const SFile& file : listing.files)
        {
            try
            {
                ReadFile(file);
            }
            catch (const std::runtime_error& error)
            {
                failures.push_back(file.path + ": " + error.what());
            }
        }
        AddNote("Passed over as loaders, which only declare OpenGL: ", m_loaders);
        AddNote("Passed over as binary: ", m_binaries);
        AddNote("Links to folders were not followed: ", listing.folderLinks);
        return std::move(m_scan);
    }

    Aliases aliases;
    std::vector<std::string> failures;
    std::vector<std::string> otherFiles; // whose language turned out to be none that is known

private:
    void ReadFile(const SFile& file)
    {
        const std::optional<std::string> text =
            ReadText(file.path, file.language == Language::Glsl ? MAX_SHADER_SIZE : MAX_SOURCE_SIZE);
        if (!text)
        {
            m_binaries.push_back(file.path);
            return;
        }
        Language language = file.language;
        if (language == Language::MaybeGlsl || language == Language::None)
        {
            const bool isShader = text->size() <= MAX_SHADER_SIZE && LooksLikeGlsl(*text);
            if (!isShader && (!file.isNamed || IsOfOtherLanguage(file.path)))
            {
                otherFiles.push_back(file.path);
            }
            if (!isShader && !file.isNamed)
            {
                return;
            }
            language = isShader ? Language::Glsl : Language::C;
        }
        SFileUses found = FindUses(*text, language, m_target, m_knownAliases);
        if (IsLoader(file.path, found))
        {
            m_loaders.push_back(file.path);
            found.uses.clear();
        }
        // Only a header's macros reach other files.
        const std::string ending = ToText(ToPath(file.path).extension());
        if (!ending.starts_with(".h") && !ending.starts_with(".i"))
        {
            std::erase_if(found.aliases, [](const auto& alias) { return alias.second.isMacro; });
        }
        aliases.merge(found.aliases);
        Keep(file.path, *text, found.uses);
    }

    void Keep(const std::string& path, std::string_view text, std::vector<SUse>& uses)
    {
        SScannedFile file = {path};
        file.uses.reserve(uses.size());
        auto use = uses.begin();
        for (int line = 1; !text.empty(); ++line)
        {
            const auto end = std::find_if(text.begin(), text.end(),
                                          [](char byte) { return byte == '\n' || byte == '\r'; });
            const std::string_view content(text.begin(), end);
            const std::string code = use != uses.end() && use->line == line ? MakeCode(content) : "";
            for (; use != uses.end() && use->line == line; ++use)
            {
                file.uses.push_back({std::move(*use), code});
            }
            text.remove_prefix(content.size() + MeasureLineEnd(text.substr(content.size())));
            ++m_scan.lineCount;
        }
        ++m_scan.fileCount;
        if (!file.uses.empty())
        {
            m_scan.files.push_back(std::move(file));
        }
    }

    void AddNote(const std::string& start, const std::vector<std::string>& paths)
    {
        if (!paths.empty())
        {
            m_scan.notes.push_back(start + ListSome(paths) + ".");
        }
    }

    Target m_target;
    const Aliases& m_knownAliases;
    SScan m_scan;
    std::vector<std::string> m_loaders;
    std::vector<std::string> m_binaries;
};

// Why the scan cannot say "clean", or "".
std::string ExplainFailure(const SListing& listing, bool hasRead)
{
    std::vector<std::string> failures = listing.failures;
    std::vector<std::string> unread;
    for (const std::string& path : listing.otherFiles)
    {
        try
        {
            if (IsUnreadOpenGl(path))
            {
                unread.push_back(path);
            }
        }
        catch (const std::runtime_error& error)
        {
            failures.push_back(path + ": " + error.what());
        }
    }
    const std::string languages = "C, C++, Objective-C, C#, Go, Java, Kotlin, Python, Rust or GLSL";
    std::string why = failures.empty() ? "" : "cannot read " + ListSome(failures);
    if (!unread.empty())
    {
        why += (why.empty() ? "" : "; ") + ("OpenGL is mentioned in source that is not " + languages) + ": " +
               ListSome(unread) + ". Check such code with a run, and leave it out here with --exclude";
    }
    return !why.empty() ? "the scan is incomplete: " + why
           : hasRead    ? ""
                        : "nothing was scanned: found no text in " + languages;
}

std::vector<SFinding> Gather(std::vector<SScannedFile> files, std::vector<SFinding> ofRun)
{
    CFindings findings;
    for (SScannedFile& file : files)
    {
        for (SScannedUse& use : std::exchange(file.uses, {}))
        {
            findings.Add(use.kind, use.name, *use.advice,
                         {.file = file.path,
                          .line = use.line,
                          .code = std::move(use.code),
                          .note = std::move(use.note),
                          .ran = use.ran});
        }
    }
    for (SFinding& finding : ofRun)
    {
        for (SSite& site : finding.sites)
        {
            findings.Add(finding.kind, finding.name, *finding.advice, std::move(site));
        }
    }
    return findings.Take();
}
} // namespace

SScan Scan(const SRequest& request)
{
    SListing listing;
    try
    {
        listing = ListFiles(request.sourcePaths, request.excludedPatterns);
    }
    catch (const std::runtime_error& error)
    {
        return {.failure = error.what()};
    }
    DropRepeats(listing.files);
    const Aliases none;
    CScanner first(request.target, none);
    SScan scan = first.Run(listing);
    // Any file may call a name that a later one has explained.
    if (!first.aliases.empty())
    {
        scan = {}; // to free its memory first
        scan = CScanner(request.target, first.aliases).Run(listing);
    }
    listing.failures.insert(listing.failures.end(), first.failures.begin(), first.failures.end());
    listing.otherFiles.insert(listing.otherFiles.end(), first.otherFiles.begin(), first.otherFiles.end());
    scan.failure = ExplainFailure(listing, scan.fileCount != 0);
    return scan;
}

SReport MakeReport(SScan scan, std::optional<SReport> run)
{
    SReport report = run ? std::move(*run) : SReport{};
    if (run)
    {
        MarkWhatRan(scan, report);
    }
    report.findings = Gather(std::move(scan.files), std::move(report.findings));
    report.isScan = true;
    report.opening = "Read " + CountOf(scan.lineCount, "line") + " in " + CountOf(scan.fileCount, "file") +
                     ".\n" + report.opening;
    report.notes.insert(report.notes.begin(), scan.notes.begin(), scan.notes.end());
    report.failure =
        scan.failure + (scan.failure.empty() || report.failure.empty() ? "" : "; ") + report.failure;
    return report;
}

} // namespace portcheck::source
