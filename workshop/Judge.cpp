#include "Judge.h"

#include "Notes.h"

#include <algorithm>
#include <cstdio>
#include <libchapter3/debug/Hints.h>
#include <portcheck/model/Wording.h>
#include <portcheck/source/Uses.h>
#include <span>

namespace tutor
{
namespace
{
using portcheck::frames::SPicture;
using portcheck::source::SUse;
using Lines = std::vector<std::string>;

std::string GetLine(const Lines& lines, int number)
{
    return number >= 1 && number <= int(lines.size()) ? Trim(lines[number - 1]) : "";
}

std::string JoinLines(std::span<const std::string> lines)
{
    std::string text;
    for (const std::string& line : lines)
    {
        text += line.substr(0, 300) + '\n';
    }
    return text;
}

std::string FormatAdvice(const chapter3::SAdvice& advice)
{
    return std::string(advice.meaning) + ' ' + std::string(advice.replacement) + " See " +
           chapter3::GetTutorialLink(advice);
}

// Whatever else Core Profile removed must go at task 5.
bool IsRemovedBy(int task, const chapter3::SAdvice& advice)
{
    namespace topic = chapter3::topic;
    return task == 5 || (task == 1 && advice.topic == topic::MATRICES) ||
           (task == 2 && advice.topic == topic::LIGHTS) ||
           (task == 3 && (advice.topic == topic::BUFFERS || advice.topic == topic::ATTRIBUTES));
}

// White where something is drawn over the background, which the corner shows.
SPicture MakeSilhouette(SPicture picture)
{
    const std::uint8_t* corner = picture.At(picture.width - 1, picture.height - 1);
    const std::uint8_t background[] = {corner[0], corner[1], corner[2]};
    for (std::uint8_t *pixel = picture.rgb.data(), *end = pixel + picture.rgb.size(); pixel < end; pixel += 3)
    {
        const bool isBackground =
            pixel[0] == background[0] && pixel[1] == background[1] && pixel[2] == background[2];
        pixel[0] = pixel[1] = pixel[2] = isBackground ? 0 : 255;
    }
    return picture;
}

// For when the probe saw nothing odd.
SRemark GuessFromPictures(const SPicture& expected, const SPicture& drawn)
{
    if (portcheck::frames::IsOfOneColour(drawn))
    {
        return {.id = "nothing-drawn",
                .fact = "Nothing reaches the picture.",
                .advice = "Check gl_Position, the order of its matrices, and the draw's count."};
    }
    if (portcheck::frames::Compare(MakeSilhouette(expected), MakeSilhouette(drawn), TOLERANCE).isSame)
    {
        return {.id = "colours",
                .fact = "The outlines are right, and the colours are not.",
                .advice = "Hold the shader against the formula. Is the normal normalised? Is the sun in the "
                          "same space as the normal? (Once the matrix stack is gone, glLightfv no longer "
                          "turns it.) Does each body have its own tint, map and turn?"};
    }
    return {.id = "shapes",
            .fact = "The outlines are wrong.",
            .advice =
                "Check the matrices and their order (glm takes radians), and then the attributes' strides "
                "and offsets, and the draw's count."};
}

class CJudge
{
public:
    CJudge(const std::string& source, const STrial& trial)
        : m_source(source)
        , m_lines(SplitAt(source, "\n"))
        , m_trial(trial)
    {
    }

    std::optional<SFailure> FindBreakage(const std::vector<SPicture>& expected) const
    {
        std::optional<SFailure> failure = FindFault();
        failure = failure ? failure : FindBadEnding(expected.size());
        failure = failure ? failure : FindWrongPicture(expected);
        // All that follows a shader that failed is its echo.
        const std::optional<SRemark> log = failure ? FindLog() : std::nullopt;
        return log ? SFailure{*log} : failure;
    }

    std::optional<SFailure> FindLeftover(int task, const std::vector<SUse>& uses) const
    {
        std::vector<SUse> left;
        std::copy_if(uses.begin(), uses.end(), std::back_inserter(left),
                     [&](const SUse& use) { return IsRemovedBy(task, *use.advice); });
        if (!left.empty())
        {
            return SFailure{DescribeUses(left)};
        }
        for (const SLeftover& leftover : LEFTOVERS)
        {
            if (const std::optional<SRemark> remark = FindFirst({&leftover.meaning, 1});
                remark && leftover.task == task)
            {
                return SFailure{*remark};
            }
        }
        // Only a draw that was seen can show that these are done.
        if (const SNote* note = m_trial.Find("no-draw"))
        {
            return SFailure{
                MakeRemark(*note, "Call glDrawElements or its kin by name, not through a pointer.")};
        }
        return std::nullopt;
    }

    // The shaders are read as they were sent too, since the program may have put them together.
    std::vector<SUse> ListUses() const
    {
        using portcheck::source::Language;
        std::vector<SUse> uses =
            portcheck::source::FindUses(m_source, Language::C, portcheck::Target::Core).uses;
        for (const SNote& shader : m_trial.notes)
        {
            if (shader.id != "shader")
            {
                continue;
            }
            for (SUse& use :
                 portcheck::source::FindUses(shader.text, Language::Glsl, portcheck::Target::Core).uses)
            {
                if (std::ranges::count(uses, use.name, &SUse::name) == 0)
                {
                    use.line = FindShaderLine(shader, use.line);
                    uses.push_back(std::move(use));
                }
            }
        }
        return uses;
    }

private:
    SRemark MakeRemark(const SNote& note, std::string_view advice) const
    {
        return {note.id, note.line, GetLine(m_lines, note.line), Trim(note.text), std::string(advice)};
    }

    std::optional<SRemark> FindFirst(std::span<const SMeaning> table) const
    {
        for (const SMeaning& meaning : table)
        {
            if (const SNote* note = m_trial.Find(meaning.id))
            {
                return MakeRemark(*note, meaning.advice);
            }
        }
        return std::nullopt;
    }

    std::optional<SRemark> FindCause() const
    {
        const std::optional<SRemark> cause = FindFirst(CAUSES_OF_FAULTS);
        return cause ? cause : FindFirst(CAUSES_OF_PICTURES);
    }

    SRemark DescribeUses(const std::vector<SUse>& uses) const
    {
        const SUse& first = uses.front();
        Lines others;
        for (const SUse& use : uses)
        {
            if (use.name != first.name && std::ranges::count(others, use.name) == 0)
            {
                others.push_back(use.name);
            }
        }
        const std::string fact = first.name + " is still here" +
                                 (others.empty() ? "." : ", as well as " + portcheck::ListSome(others) + ".");
        return MakeRemark({std::string(first.advice->id), first.line, fact}, FormatAdvice(*first.advice));
    }

    // Where earth.cpp has that line of the shader; failing that, the call that compiled it.
    int FindShaderLine(const SNote& shader, int number) const
    {
        const std::string wanted = GetLine(SplitAt(shader.text, "\n"), number);
        size_t place = m_source.find(shader.text);
        int linesDown = number - 1;
        if (place == std::string::npos && m_source.find(wanted) == m_source.rfind(wanted))
        {
            place = m_source.find(wanted);
            linesDown = 0;
        }
        return place == std::string::npos || wanted.empty()
                   ? shader.line
                   : 1 + int(std::count(m_source.data(), m_source.data() + place, '\n')) + linesDown;
    }

    std::optional<SRemark> FindLog() const
    {
        std::optional<SRemark> log = FindFirst(LOGS);
        if (!log)
        {
            return log;
        }
        const std::string reader = log->advice;
        log->advice =
            m_source.find(reader) != std::string::npos
                ? "The log counts lines from the start of the shader. Mend its first error; the others may "
                  "be an echo."
                : "Your program never reads this log, and OpenGL gives no error here. Ask for the status, "
                  "and print what " +
                      reader + " gives.";
        // Drivers write the place as 0:12 or 0(12).
        const SNote* note = m_trial.Find("shader-log");
        note = note != m_trial.notes.data() ? note : nullptr; // the note before it has the shader
        for (size_t at = 0; note != nullptr && (at = note->text.find('0', at)) != std::string::npos; ++at)
        {
            if (int number = 0; std::sscanf(note->text.c_str() + at, "0%*1[:(]%6d", &number) == 1)
            {
                log->line = FindShaderLine(note[-1], number);
                log->code = GetLine(SplitAt(note[-1].text, "\n"), number);
                break;
            }
        }
        return log;
    }

    std::optional<SFailure> FindFault() const
    {
        const std::optional<SRemark> fault = FindFirst(FAULTS);
        if (!fault)
        {
            return std::nullopt;
        }
        SFailure failure{*fault, FindFirst(CAUSES_OF_FAULTS)};
        // The library's hints are about what Core Profile removed.
        if (fault->id == "gl-error" && !failure.likelyCause)
        {
            const chapter3::SAdvice* hint = m_trial.Find("core-context") != nullptr
                                                ? chapter3::FindHint(fault->fact, fault->code)
                                                : nullptr;
            failure.what.advice = hint != nullptr
                                      ? FormatAdvice(*hint)
                                      : "The call did nothing. Hold its arguments, and what is bound, "
                                        "against the function's reference page.";
        }
        return failure;
    }

    std::optional<SFailure> FindBadEnding(size_t viewCount) const
    {
        const portcheck::SOutcome& outcome = m_trial.outcome;
        if (outcome.HasSucceeded() && m_trial.pictures.size() == viewCount)
        {
            return std::nullopt;
        }
        SFailure failure{{.id = "exit", .fact = "The program " + outcome.description + "."}, FindCause()};
        if (outcome.HasSucceeded())
        {
            failure.what = {.id = "views",
                            .fact = "The program showed " + std::to_string(m_trial.pictures.size()) +
                                    " of the " + std::to_string(viewCount) + " views.",
                            .advice = "Draw and swap for as long as workshop::NextView returns true."};
        }
        else if (outcome.ending == portcheck::Ending::Crashed)
        {
            const SNote* crash = m_trial.Find("crash");
            failure.what = crash != nullptr
                               ? MakeRemark({"crash", crash->line, failure.what.fact + ' ' + crash->text}, "")
                               : SRemark{.id = "crash", .fact = failure.what.fact};
        }
        else if (outcome.ending != portcheck::Ending::Exited)
        {
            failure.what.id = outcome.ending == portcheck::Ending::TimedOut ? "hang" : "flood";
            failure.what.advice =
                "Look for a loop that never ends. The program must end when workshop::NextView "
                "returns false.";
        }
        const Lines lines = SplitAt(Trim(outcome.output), "\n");
        failure.output = Trim(JoinLines(std::span(lines).last(std::min<size_t>(lines.size(), 8))));
        return failure;
    }

    std::optional<SFailure> FindWrongPicture(const std::vector<SPicture>& expected) const
    {
        for (size_t i = 0; i < expected.size(); ++i)
        {
            const SPicture& drawn = m_trial.pictures[i];
            const portcheck::SDifference difference =
                portcheck::frames::Compare(expected[i], drawn, TOLERANCE);
            if (difference.isSame)
            {
                continue;
            }
            const std::string fact = "The picture is wrong in view " + std::to_string(i + 1) + " of " +
                                     std::to_string(expected.size()) + ": " +
                                     portcheck::Describe(difference) + ".";
            const std::optional<SRemark> cause = FindCause();
            return SFailure{.what = {.id = "picture", .fact = fact},
                            .likelyCause = cause ? *cause : GuessFromPictures(expected[i], drawn),
                            .picture = SWrongPicture{expected[i], drawn}};
        }
        return std::nullopt;
    }

    const std::string& m_source;
    Lines m_lines;
    const STrial& m_trial;
};
} // namespace

SVerdict JudgeCompilerErrors(const std::string& source, const std::string& errors)
{
    const Lines lines = SplitAt(Trim(errors), "\n");
    // The linker names a missing function before it says "error".
    const auto isError = [](const std::string& line) {
        return line.find("error: ") != std::string::npos ||
               line.find("undefined reference") != std::string::npos || line.starts_with("Undefined symbols");
    };
    auto first = std::find_if(lines.begin(), lines.end(), isError);
    first = first == lines.end() ? lines.begin() : first;
    const auto end =
        std::find_if(first + 1, first + std::min<std::ptrdiff_t>(lines.end() - first, 10), isError);

    // An error in a header is traced to the student's line by the compiler's lines before it.
    SRemark what{.id = "compiler"};
    for (auto line = first + 1; line != lines.begin() && what.line == 0;)
    {
        std::sscanf((--line)->c_str(), "earth.cpp:%7d", &what.line);
    }
    const size_t wording = first->find("error: ");
    what.fact =
        "The file does not build: " + first->substr(wording == std::string::npos ? 0 : wording + 7, 300);
    what.code = first->starts_with("earth.cpp:") ? "" : GetLine(SplitAt(source, "\n"), what.line);
    return {.breakage = SFailure{.what = what, .output = JoinLines({first, end})}};
}

SVerdict Judge(const std::string& source, const STrial& trial, const std::vector<SPicture>& expected)
{
    const CJudge judge(source, trial);
    SVerdict verdict{judge.FindBreakage(expected)};
    const std::vector<SUse> uses = judge.ListUses();
    for (int task = 0; task < TASK_COUNT; ++task)
    {
        verdict.leftovers[task] = judge.FindLeftover(task, uses);
    }
    return verdict;
}

} // namespace tutor
