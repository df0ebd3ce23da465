#include "ConvertFiles.h"

#include "Validator.h"
#include "portcheck/model/Wording.h"
#include "portcheck/source/Files.h"
#include "portcheck/system/Console.h"

#include <algorithm>
#include <map>
#include <set>

namespace portcheck::convert
{
namespace
{
namespace fs = std::filesystem;
using source::Language;

fs::path Resolve(const std::string& path)
{
    return (fs::weakly_canonical(fs::absolute(ToPath(path))) / "").parent_path();
}

bool IsInside(const fs::path& path, const fs::path& folder)
{
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

std::string FormatPlace(const std::string& path, int line, const std::string& message)
{
    return "    " + MakePrintable(path + ":" + std::to_string(line) + ": " + message) + "\n";
}

class CFileConverter
{
public:
    explicit CFileConverter(const SRequest& request)
        : m_request(request)
    {
    }

    ExitStatus Run()
    {
        ReadAll();
        RequireSafeOutputs();
        const std::vector<SConversion>& conversions = GetResults(m_request.target);
        for (size_t i = 0; i < m_jobs.size(); ++i)
        {
            Deliver(m_jobs[i], conversions[i]);
        }
        Print(Summarise());
        return m_problems.empty() ? Clean : Findings;
    }

private:
    struct SJob
    {
        std::string input;
        std::string output;
        SShader shader;
    };

    void ReadAll()
    {
        const fs::path out = Resolve(m_request.outFolder);
        for (const std::string& path : m_request.convertPaths)
        {
            if (std::error_code ignored; fs::equivalent(ToPath(path), out, ignored))
            {
                throw CUsageError(
                    "--out must not be the folder that is converted: the shaders would be lost");
            }
            const source::SListing listing = source::ListFiles({path}, m_request.excludedPatterns);
            if (!listing.failures.empty())
            {
                throw std::runtime_error("cannot read " + listing.failures[0]);
            }
            // As in --convert . --out new, which must not convert its own results the next time.
            const bool holdsOut = IsInside(out, Resolve(path));
            m_isOutAmongInputs |= holdsOut;
            for (const source::SFile& file : listing.files)
            {
                if (!holdsOut || !IsInside(Resolve(path) / ToPath(file.name), out))
                {
                    Read(file);
                }
            }
            for (const std::string& link : listing.folderLinks)
            {
                m_notes +=
                    MakePrintable("The link " + link + " leads to a folder, and was not followed.") + "\n";
            }
        }
        if (m_jobs.empty() && m_problems.empty())
        {
            throw std::runtime_error("found no shader; name a file itself if its ending is an unusual one");
        }
    }

    void Read(const source::SFile& file)
    {
        const bool isCertain = file.language == Language::Glsl || file.isNamed;
        if (file.language != Language::Glsl && file.language != Language::MaybeGlsl &&
            file.language != Language::None)
        {
            m_problems += !file.isNamed ? ""
                                        : FormatPlace(file.path, 1,
                                                      "shaders inside a program's source are not converted: "
                                                      "move each to a file of its own");
            return;
        }
        try
        {
            std::optional<std::string> text = source::ReadText(file.path, source::MAX_SHADER_SIZE);
            if (text && (isCertain || source::LooksLikeGlsl(*text)))
            {
                const std::string output = ToText(ToPath(m_request.outFolder) / ToPath(file.name));
                m_jobs.push_back({file.path, output, SShader(std::move(*text), source::GetStage(file.path))});
                m_originals.push_back({file.path, m_jobs.back().shader.text});
            }
            else if (isCertain)
            {
                throw std::runtime_error("it is not text");
            }
        }
        catch (const std::runtime_error& error)
        {
            m_problems += FormatPlace(file.path, 1, std::string("cannot read it: ") + error.what());
        }
    }

    const std::vector<SConversion>& GetResults(Target target)
    {
        std::vector<SConversion>& results = m_results[target];
        if (results.empty())
        {
            results = Convert(m_originals, {target});
        }
        return results;
    }

    void RequireSafeOutputs()
    {
        std::set<fs::path> inputs;
        for (const SJob& job : m_jobs)
        {
            inputs.insert(Resolve(job.input));
        }
        std::map<std::string, std::string> inputByOutput;
        for (const SJob& job : m_jobs)
        {
            if (inputs.contains(Resolve(job.output)) || IsUnconvertedShader(job))
            {
                throw CUsageError("'" + job.output +
                                  "' is one of the original shaders; give --out another folder");
            }
            const std::string& first = inputByOutput.emplace(job.output, job.input).first->second;
            if (first != job.input)
            {
                throw CUsageError("both '" + first + "' and '" + job.input + "' would become '" + job.output +
                                  "'; convert the folder that holds them");
            }
        }
    }

    // What lies in the output's place: is it an original rather than an earlier result?
    bool IsUnconvertedShader(const SJob& job)
    {
        std::error_code ignored;
        if (fs::equivalent(ToPath(job.input), ToPath(job.output), ignored))
        {
            return true;
        }
        if (!m_isOutAmongInputs || !fs::is_regular_file(ToPath(job.output), ignored))
        {
            return false;
        }
        const SShader there(source::ReadText(job.output, source::MAX_SHADER_SIZE).value_or(""),
                            job.shader.stage);
        const auto isResult = [&](Target target) {
            return there.text == GetResults(target)[&job - m_jobs.data()].text;
        };
        return there.IsLegacy() && !isResult(Target::Core) && !isResult(Target::Es3);
    }

    void Deliver(const SJob& job, const SConversion& conversion)
    {
        if (const std::string copy = WriteKeepingOld(job.output, conversion.text); !copy.empty())
        {
            m_notes += MakePrintable(job.output + " had other content, which is now in " + copy) + "\n";
        }
        m_changedCount += conversion.text != job.shader.text ? 1 : 0;
        for (const SDuty& duty : conversion.duties)
        {
            m_duties += FormatPlace(job.input, duty.line, duty.name + ": " + duty.what);
        }
        for (const SProblem& problem : conversion.problems)
        {
            m_problems += FormatPlace(job.input, problem.line, problem.why);
        }
        for (const SProblem& doubt : conversion.doubts)
        {
            m_doubts += FormatPlace(job.input, doubt.line, doubt.why);
        }
        const bool isWhole =
            job.shader.hasMain && (job.shader.stage == Stage::Vertex || job.shader.stage == Stage::Fragment);
        if (conversion.problems.empty() && isWhole && m_hasValidator)
        {
            Check(job, conversion.text);
        }
    }

    void Check(const SJob& job, const std::string& text)
    {
        const std::optional<std::vector<SProblem>> problems = Validate(text, job.shader.stage);
        m_hasValidator = problems.has_value();
        m_validCount += problems && problems->empty() ? 1 : 0;
        for (const SProblem& problem : problems.value_or(std::vector<SProblem>()))
        {
            m_problems += FormatPlace(
                job.output, problem.line,
                "glslangValidator: " + problem.why +
                    (IsValidAsLegacy(job.shader) ? "" : " (the original does not compile by itself either)"));
        }
    }

    std::string Summarise() const
    {
        std::string text = m_duties.empty() ? "" : "The program must now supply\n\n" + m_duties + "\n";
        text += m_doubts.empty() ? "" : "Check what these mean now\n\n" + m_doubts + "\n";
        text += m_problems.empty() ? "" : "Left for you to convert\n\n" + m_problems + "\n";
        text += m_notes + "Wrote " + CountOf(m_jobs.size(), "shader") + " for " +
                std::string(GetName(m_request.target)) + " to " + MakePrintable(m_request.outFolder);
        text += m_changedCount == m_jobs.size()
                    ? "."
                    : ", " + std::to_string(m_jobs.size() - m_changedCount) + " unchanged.";
        return text + (m_hasValidator ? " glslangValidator accepts " + std::to_string(m_validCount) + ".\n"
                                      : " Install glslangValidator to have them checked.\n");
    }

    const SRequest& m_request;
    std::vector<SOriginal> m_originals;
    std::vector<SJob> m_jobs;
    std::map<Target, std::vector<SConversion>> m_results;
    bool m_isOutAmongInputs = false;
    bool m_hasValidator = true;
    size_t m_changedCount = 0;
    size_t m_validCount = 0;
    std::string m_duties;
    std::string m_doubts;
    std::string m_problems;
    std::string m_notes;
};
} // namespace

ExitStatus ConvertFiles(const SRequest& request)
{
    return CFileConverter(request).Run();
}

} // namespace portcheck::convert
