#include "JournalReader.h"

#include "CallSites.h"
#include "ShaderEvidence.h"
#include "portcheck/glsl/RemovedWords.h"
#include "portcheck/system/Console.h"

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <span>

namespace portcheck
{
namespace
{
bool IsInQtHeader(const SSourceLine& line)
{
    const std::filesystem::path folder = std::filesystem::path(line.file).parent_path().filename();
    return folder == "QtGui" || folder == "QtOpenGL";
}

// gluLookAt and others end by jumping to OpenGL, and leave no frame. The user's line still names them.
std::string GuessLibrary(const std::string& code, const std::string& function)
{
    const auto calls = [&](const std::string& prefix) {
        const size_t found = code.find(prefix);
        return found != code.npos && std::isupper(code[found + prefix.size()]) != 0;
    };
    return code.find(function) != code.npos ? "" : calls("glut") ? "GLUT" : calls("glu") ? "GLU" : "";
}

void Add(CFindings& findings, const SRule& rule, const SSite& site)
{
    findings.Add(rule.kind, rule.name, *FindAnyAdvice(rule.adviceId), site);
}

class CJournalReader
{
public:
    explicit CJournalReader(const SJournal& journal)
        : m_journal(journal)
        , m_entries(journal.entries, std::min<uint64_t>(journal.entryCount, SJournal::MAX_ENTRIES))
    {
    }

    void ReadInto(const SRequest& request, SReport& report, fixed::SRecording& recording)
    {
        LookUpLines();
        CFindings users;
        CFindings toolkits;
        for (const SEntry& entry : m_entries)
        {
            if (entry.isFinished && fixed::IsTag(Read(entry.adviceId)))
            {
                SSite site = Locate(entry.place);
                site.count = entry.count;
                recording.Add(Read(entry.adviceId), Read(entry.name), Read(entry.text), site);
            }
            else if (entry.isFinished && entry.kind <= Kind::Error)
            {
                AddFindings(entry, report.target, entry.isToolkits ? toolkits : users);
            }
        }
        ReadContexts(request, report.run->contexts, users);
        report.findings = users.Take();
        report.toolkitFindings = toolkits.Take();
        if (!report.findings.empty() && std::any_of(m_entries.begin(), m_entries.end(),
                                                    [](const SEntry& entry) { return entry.place.isPython; }))
        {
            report.notes.emplace_back(
                "The site of a call from Python is unknown. For files and lines, scan the "
                "scripts: portcheck --source FOLDER");
        }
    }

private:
    // A program with a wild pointer may have written anything to the journal.
    std::string Read(SText text) const
    {
        const bool fits = uint64_t{text.start} + text.size <= SJournal::MAX_TEXT;
        return fits ? std::string(m_journal.text + text.start, text.size) : "";
    }

    void LookUpLines()
    {
        const auto add = [this](const SPlace& place) {
            LinesByOffset& lines = m_linesByModule[Read(place.module)];
            lines.try_emplace(place.offset);
            lines.try_emplace(place.callerOffset);
        };
        for (const SEntry& entry : m_entries)
        {
            add(entry.place);
        }
        for (const SContextEntry& entry : m_journal.GetContexts())
        {
            add(entry.place);
        }
        for (auto& [module, lines] : m_linesByModule)
        {
            if (!FindSourceLines(module, lines))
            {
                return Complain(
                    "cannot run addr2line, so call sites have no file and line; install binutils");
            }
        }
    }

    // Empty if the source is not there.
    std::string ReadCode(const SSourceLine& place)
    {
        const auto [file, isNew] = m_codeByFile.try_emplace(place.file);
        if (std::error_code error; isNew && std::filesystem::is_regular_file(place.file, error))
        {
            std::ifstream stream(place.file);
            for (std::string line; std::getline(stream, line);)
            {
                file->second.push_back(MakeCode(line));
            }
        }
        return static_cast<size_t>(place.line) <= file->second.size() ? file->second[place.line - 1] : "";
    }

    SSite Locate(const SPlace& place)
    {
        SSite site = {.via = Read(place.via), .module = Read(place.module), .offset = place.offset};
        LinesByOffset& known = m_linesByModule[site.module];
        std::vector<SSourceLine> lines = known[place.offset];
        if (!lines.empty() && place.callerOffset != 0)
        {
            lines.insert(lines.end(), known[place.callerOffset].begin(), known[place.callerOffset].end());
        }
        if (const auto own = std::find_if_not(lines.begin(), lines.end(), IsInQtHeader); own != lines.end())
        {
            site.file = own->file;
            site.line = own->line;
            site.code = ReadCode(*own);
            site.via = own == lines.begin() ? site.via : "Qt";
        }
        return site;
    }

    // Toolkits make contexts to ask the driver what it has, or to compose windows. Those that drew count;
    // if none did, those that swapped; and otherwise all.
    void ReadContexts(const SRequest& request, std::vector<SContextSummary>& contexts, CFindings& findings)
    {
        std::vector<const SContextEntry*> entries;
        for (const SContextEntry& entry : m_journal.GetContexts())
        {
            if (entry.isFinished && entry.profile <= Profile::Es)
            {
                entries.insert(entries.begin(), &entry); // a toolkit's trials come before the real one
            }
        }
        const auto rankUse = [](const SContextEntry* entry) {
            return entry->drew ? 0 : entry->swapped ? 1 : 2;
        };
        std::ranges::stable_sort(entries, {}, [&](const SContextEntry* entry) {
            return std::pair(rankUse(entry), rankUse(entry) != 2 && entry->profile != Profile::Compatibility);
        });
        for (const SContextEntry* entry : entries)
        {
            const SContextSummary context = {entry->profile,
                                             entry->isForwardCompatible,
                                             std::to_string(entry->version / 10) + "." +
                                                 std::to_string(entry->version % 10),
                                             Read(entry->description),
                                             Read(entry->renderer),
                                             entry->drew,
                                             Locate(entry->place)};
            const auto isAlike = [&](const SContextSummary& other) {
                return other.profile == context.profile &&
                       other.isForwardCompatible == context.isForwardCompatible &&
                       other.description == context.description && other.renderer == context.renderer;
            };
            if (std::ranges::none_of(contexts, isAlike))
            {
                contexts.push_back(context);
            }
            const bool counts =
                entry == entries[0] || (rankUse(entry) == rankUse(entries[0]) && rankUse(entry) != 2);
            if (request.requiresCore && counts && context.profile == Profile::Compatibility)
            {
                Add(findings, rule::COMPATIBILITY_CONTEXT, context.site);
            }
        }
    }

    // Whether one of the shaders with these hashes bears the suspicion out. One that was not seen does.
    template <class Predicate>
    bool HasShader(const std::string& hashes, Predicate isGuilty)
    {
        for (const SEntry& entry : m_sourcesByHash.empty() ? m_entries : std::span<const SEntry>())
        {
            if (entry.isFinished && entry.kind == Kind::Glsl)
            {
                m_sourcesByHash[HashText(Read(entry.text))] = entry.text;
            }
        }
        for (size_t i = 0; i + sizeof(uint64_t) <= hashes.size(); i += sizeof(uint64_t))
        {
            uint64_t hash = 0;
            std::memcpy(&hash, hashes.data() + i, sizeof(hash));
            const auto source = m_sourcesByHash.find(hash);
            if (source == m_sourcesByHash.end() || isGuilty(Read(source->second)))
            {
                return true;
            }
        }
        return false;
    }

    // Such an entry is named after a shader's variable.
    void AddSuspicion(const SEntry& entry, SSite site, CFindings& findings)
    {
        const std::string variable = Read(entry.name);
        if (Read(entry.adviceId) == rule::ROUNDED_POINTS.adviceId)
        {
            if (HasShader(Read(entry.text), WritesFractionalPointSize))
            {
                site.note = "The shader does not round gl_PointSize.";
                Add(findings, rule::ROUNDED_POINTS, site);
            }
        }
        else if (HasShader(Read(entry.text),
                           [&](const std::string& source) { return ReadsMoreThanRed(source, variable); }))
        {
            site.note = "The sampler is " + variable + ".";
            Add(findings, rule::DEPTH_AS_GREY, site);
        }
    }

    void AddShaderFindings(const SEntry& entry, Target target, SSite site, CFindings& findings)
    {
        const std::string source = Read(entry.text);
        for (const glsl::SRemovedWord& word : glsl::FindRemovedWords(source, target))
        {
            site.shaderLine = word.line;
            site.note = word.note;
            findings.Add(Kind::Glsl, word.name, *word.advice, site);
        }
        if (Read(entry.adviceId) == rule::PROFILE_MACRO.adviceId) // it was sent to a compatibility context
        {
            for (const SMacroTest& test : FindTestsOfProfile(source))
            {
                site.shaderLine = test.line;
                site.note = "The macro is " + test.macro + ".";
                Add(findings, rule::PROFILE_MACRO, site);
            }
        }
    }

    void AddFindings(const SEntry& entry, Target target, CFindings& findings)
    {
        SSite site = Locate(entry.place);
        site.count = entry.count;
        if (entry.kind == Kind::Glsl)
        {
            return AddShaderFindings(entry, target, site, findings);
        }
        if (entry.kind == Kind::State && entry.text.size != 0)
        {
            return AddSuspicion(entry, site, findings);
        }
        site.note = Read(entry.text);
        if (site.note.empty() && entry.place.isInEventLoop && !entry.isToolkits)
        {
            site.note = "If a callback ends with this call, -fno-optimize-sibling-calls will show its line.";
        }
        const std::string name = Read(entry.name);
        if (entry.kind == Kind::Function && site.via.empty())
        {
            site.via = GuessLibrary(site.code, name);
        }
        const chapter3::SAdvice* advice = FindAnyAdvice(Read(entry.adviceId));
        advice = advice ? advice : FindLack(target, name);
        findings.Add(entry.kind, name, advice ? *advice : ChooseAdvice(target, name), site);
    }

    const SJournal& m_journal;
    std::span<const SEntry> m_entries;
    std::map<std::string, LinesByOffset> m_linesByModule;
    std::map<std::string, std::vector<std::string>> m_codeByFile;
    std::map<uint64_t, SText> m_sourcesByHash;
};
} // namespace

void ReadJournal(const SJournal& journal, const SRequest& request, SReport& report,
                 fixed::SRecording& recording)
{
    CJournalReader(journal).ReadInto(request, report, recording);
}

} // namespace portcheck
