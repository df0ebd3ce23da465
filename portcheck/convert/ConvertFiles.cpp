#include "ConvertFiles.h"

#include "Branches.h"
#include "Summary.h"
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

Defines ReadDefines(const std::vector<std::string>& options)
{
    Defines defines;
    for (const std::string& option : options)
    {
        const size_t equals = option.find('=');
        defines[option.substr(0, equals)] = equals == std::string::npos ? "1" : option.substr(equals + 1);
    }
    return defines;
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
        for (size_t i = 0; i < m_originals.size(); ++i)
        {
            if (const std::string copy = WriteKeepingOld(m_outputs[i], conversions[i].text); !copy.empty())
            {
                m_summary.AddRemark(m_outputs[i] + " had other content, which is now in " + copy);
            }
            m_summary.Add(m_originals[i], m_outputs[i], conversions[i]);
        }
        Print(m_summary.Format(m_request));
        return m_summary.GetStatus();
    }

private:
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
                m_summary.AddRemark("The link " + link + " leads to a folder, and was not followed.");
            }
        }
        if (m_originals.empty() && !m_summary.HasProblems())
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
            if (file.isNamed)
            {
                m_summary.AddProblem(
                    file.path, 1,
                    "shaders inside a program's source are not converted: move each to a file of its own");
            }
            return;
        }
        try
        {
            std::optional<std::string> text = source::ReadText(file.path, source::MAX_SHADER_SIZE);
            if (text && (isCertain || source::LooksLikeGlsl(*text)))
            {
                m_originals.push_back({file.path, std::move(*text)});
                m_outputs.push_back(ToText(ToPath(m_request.outFolder) / ToPath(file.name)));
            }
            else if (isCertain)
            {
                throw std::runtime_error("it is not text");
            }
        }
        catch (const std::runtime_error& error)
        {
            m_summary.AddProblem(file.path, 1, std::string("cannot read it: ") + error.what());
        }
    }

    const std::vector<SConversion>& GetResults(Target target)
    {
        std::vector<SConversion>& results = m_results[target];
        if (results.empty())
        {
            results = Convert(m_originals, {target, ReadDefines(m_request.defines)});
        }
        return results;
    }

    void RequireSafeOutputs()
    {
        std::set<fs::path> inputs;
        for (const SOriginal& original : m_originals)
        {
            inputs.insert(Resolve(original.path));
        }
        std::map<std::string, std::string> inputByOutput;
        for (size_t i = 0; i < m_originals.size(); ++i)
        {
            const std::string& input = m_originals[i].path;
            const std::string& output = m_outputs[i];
            if (inputs.contains(Resolve(output)) || IsUnconvertedShader(i))
            {
                throw CUsageError("'" + output +
                                  "' is one of the original shaders; give --out another folder");
            }
            if (const std::string& first = inputByOutput.emplace(output, input).first->second; first != input)
            {
                throw CUsageError(std::string("both '")
                                      .append(first)
                                      .append("' and '")
                                      .append(input)
                                      .append("' would become '")
                                      .append(output)
                                      .append("'; convert the folder that holds them"));
            }
        }
    }

    // What lies in the output's place: is it an original rather than an earlier result?
    bool IsUnconvertedShader(size_t i)
    {
        const std::string& output = m_outputs[i];
        std::error_code ignored;
        if (fs::equivalent(ToPath(m_originals[i].path), ToPath(output), ignored))
        {
            return true;
        }
        if (!m_isOutAmongInputs || !fs::is_regular_file(ToPath(output), ignored))
        {
            return false;
        }
        const SOriginal there = {output, source::ReadText(output, source::MAX_SHADER_SIZE).value_or("")};
        SConversion unused;
        return ReadShaders(there, {}, unused)[0].IsLegacy() &&
               there.text != GetResults(Target::Core)[i].text &&
               there.text != GetResults(Target::Es3)[i].text;
    }

    const SRequest& m_request;
    std::vector<SOriginal> m_originals;
    std::vector<std::string> m_outputs; // the path for each
    std::map<Target, std::vector<SConversion>> m_results;
    bool m_isOutAmongInputs = false;
    CSummary m_summary;
};
} // namespace

ExitStatus ConvertFiles(const SRequest& request)
{
    return CFileConverter(request).Run();
}

} // namespace portcheck::convert
