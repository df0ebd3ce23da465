#include "JournalReader.h"

#include "CallSites.h"
#include "portcheck/glsl/RemovedWords.h"
#include "portcheck/system/Console.h"

#include <algorithm>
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

class CJournalReader
{
public:
    explicit CJournalReader(const SJournal& journal)
        : m_journal(journal)
        , m_entries(journal.entries, std::min<uint64_t>(journal.entryCount, SJournal::MAX_ENTRIES))
    {
    }

    void ReadInto(SReport& report)
    {
        LookUpLines();
        CFindings users;
        CFindings toolkits;
        for (const SEntry& entry : m_entries)
        {
            if (entry.isFinished && entry.kind <= Kind::Error)
            {
                AddFindings(entry, report.target, entry.isToolkits ? toolkits : users);
            }
        }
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
        for (const SEntry& entry : m_entries)
        {
            LinesByOffset& lines = m_linesByModule[Read(entry.place.module)];
            lines.try_emplace(entry.place.offset);
            lines.try_emplace(entry.place.callerOffset);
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

    void AddFindings(const SEntry& entry, Target target, CFindings& findings)
    {
        SSite site = Locate(entry.place);
        site.count = entry.count;
        if (entry.kind == Kind::Glsl)
        {
            for (const glsl::SRemovedWord& word : glsl::FindRemovedWords(Read(entry.text), target))
            {
                site.shaderLine = word.line;
                site.note = word.note;
                findings.Add(Kind::Glsl, word.name, *word.advice, site);
            }
            return;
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
};
} // namespace

void ReadJournal(const SJournal& journal, SReport& report)
{
    CJournalReader(journal).ReadInto(report);
}

} // namespace portcheck
