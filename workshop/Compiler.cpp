#include "Compiler.h"

#include "Folder.h"
#include "Kit.h"
#include WORKSHOP_TOOLCHAIN

#include <algorithm>
#include <cstdlib>
#include <iomanip>
#include <portcheck/model/Target.h>
#include <portcheck/system/Paths.h>
#include <portcheck/system/Process.h>
#include <set>
#include <sstream>
#include <stdexcept>

namespace tutor
{
namespace fs = std::filesystem;

namespace
{
// What Core Profile keeps of OpenGL 1.1, but for glGetError. GLEW has a macro for each later function.
constexpr std::string_view KEPT_OLD_FUNCTIONS =
    " glBindTexture glBlendFunc glClear glClearColor glClearDepth glClearStencil glColorMask glCopyTexImage1D"
    " glCopyTexImage2D glCopyTexSubImage1D glCopyTexSubImage2D glCullFace glDeleteTextures glDepthFunc"
    " glDepthMask glDepthRange glDisable glDrawArrays glDrawBuffer glDrawElements glEnable glFinish glFlush"
    " glFrontFace glGenTextures glGetBooleanv glGetDoublev glGetFloatv glGetIntegerv glGetString "
    "glGetTexImage"
    " glGetTexLevelParameterfv glGetTexLevelParameteriv glGetTexParameterfv glGetTexParameteriv glHint"
    " glIsEnabled glIsTexture glLineWidth glLogicOp glPixelStoref glPixelStorei glPointSize glPolygonMode"
    " glPolygonOffset glReadBuffer glReadPixels glScissor glStencilFunc glStencilMask glStencilOp "
    "glTexImage1D"
    " glTexImage2D glTexParameterf glTexParameterfv glTexParameteri glTexParameteriv glTexSubImage1D"
    " glTexSubImage2D glViewport ";

std::set<std::string> ListGlWords(const std::string& source)
{
    constexpr const char* LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    std::set<std::string> words;
    for (size_t end = 0, start = 0; (start = source.find_first_of(LETTERS, end)) != std::string::npos;)
    {
        end = source.find_first_not_of(LETTERS, start);
        std::string word = source.substr(start, end - start);
        if (word.size() > 2 && word.starts_with("gl") && word[2] >= 'A' && word[2] <= 'Z')
        {
            words.insert(std::move(word));
        }
    }
    return words;
}

// Sends the source's calls through probe/Calls.h. A name that is not called keeps its meaning, and a
// function of the student's own, such as glCheck, is left alone.
std::string MakeWatchers(const std::string& source)
{
    std::ostringstream out;
    out << "#include \"Calls.h\"\nstatic const bool IS_PROBE_STARTED = workshop_probe::Start();\n";
    for (const std::string& name : ListGlWords(source))
    {
        std::ostringstream watcher;
        watcher << "#define " << name << "(...) workshop_probe::Watch(" << name << ", \"" << name
                << "\", __LINE__)(__VA_ARGS__)\n";
        out << "#ifdef " << name << "\nstatic auto& watched_" << name << " = " << name << ";\n#undef " << name
            << "\nstatic auto& " << name << " = watched_" << name << ";\n"
            << watcher.str();
        if (KEPT_OLD_FUNCTIONS.find(' ' + name + ' ') != std::string_view::npos ||
            portcheck::FindLack(portcheck::Target::Core, name) != nullptr)
        {
            out << "#else\n" << watcher.str();
        }
        out << "#endif\n";
    }
    return out.str();
}

std::string GetVariable(const char* name)
{
    const char* value = std::getenv(name);
    return value != nullptr ? Trim(value) : "";
}

// At spaces, but for those between double quotes.
std::vector<std::string> SplitWords(const std::string& text)
{
    std::vector<std::string> words;
    std::istringstream in(text);
    for (std::string word; in >> std::quoted(word, '"', '\0');)
    {
        words.push_back(word);
    }
    return words;
}

[[noreturn]] void AskToInstall(const std::string& problem)
{
    throw std::runtime_error(problem + "\nThe workshop needs GCC or Clang for C++20, SDL2, GLEW and glm.\n" +
                             toolchain::HOW_TO_INSTALL +
                             "\nIf they are somewhere else, set CXX, CXXFLAGS and LDFLAGS.");
}

portcheck::SOutcome RunCompiler(const fs::path& folder, const std::string& source, Probe probe)
{
    // Our own header, whatever became of the student's copy.
    WriteScratchFile(folder / "earth.cpp", source);
    WriteScratchFile(folder / "workshop.h",
                     GetKitFile("starter/workshop.h") + (probe == Probe::With ? MakeWatchers(source) : ""));
    for (const std::string name : {"Calls.h", "Draws.h", "Journal.h", "Programs.h", "Stage.h"})
    {
        WriteScratchFile(folder / name, GetKitFile("probe/" + name));
    }
    // The processor's intrinsics, which SDL.h brings in, would be half of the compiler's work.
    const std::string arguments = " -std=c++20 -I. -DSDL_MAIN_HANDLED= -DSDL_DISABLE_IMMINTRIN_H " +
                                  GetVariable("CXXFLAGS") + ' ' + toolchain::FLAGS + " earth.cpp -o earth" +
                                  toolchain::PROGRAM_ENDING + ' ' + GetVariable("LDFLAGS") + ' ' +
                                  toolchain::LIBRARIES;
    const std::string chosen = GetVariable("CXX");
    for (const std::string& compiler :
         chosen.empty() ? SplitWords(toolchain::COMPILERS) : std::vector{chosen})
    {
        // Its errors are read by their English words.
        const auto outcome = portcheck::RunToEnd({.words = SplitWords(compiler + arguments),
                                                  .settings = {"LC_ALL=C"},
                                                  .folder = portcheck::ToText(folder),
                                                  .secondsLimit = 120,
                                                  .outputLimit = 1 << 18});
        if (outcome)
        {
            return *outcome;
        }
    }
    AskToInstall(chosen.empty() ? "there is no C++ compiler on the PATH."
                                : "cannot start the compiler '" + chosen + "', which CXX names.");
}
} // namespace

std::optional<std::string> Compile(const fs::path& folder, const std::string& source, Probe probe)
{
    portcheck::SOutcome outcome = RunCompiler(folder, source, probe);
    if (outcome.HasSucceeded())
    {
        return std::nullopt;
    }
    if (outcome.ending != portcheck::Ending::Exited)
    {
        return outcome.output + "\nerror: the compiler " + outcome.description;
    }
    // An error inside one of the probe's macros is told in the probe's terms; ask again without them.
    if (outcome.output.find("workshop_probe") != std::string::npos)
    {
        const portcheck::SOutcome plain = RunCompiler(folder, source, Probe::Without);
        outcome = plain.HasSucceeded() ? outcome : plain;
    }
    // A missing header or library is the student's fault only if the starter builds.
    const auto isStudents = [](const std::string& line) {
        return line.starts_with("earth.cpp:") && line.find(": error: ") != std::string::npos;
    };
    if (std::ranges::none_of(SplitAt(outcome.output, "\n"), isStudents))
    {
        const portcheck::SOutcome starter = RunCompiler(folder, GetKitFile("starter/earth.cpp"), probe);
        if (!starter.HasSucceeded())
        {
            AskToInstall("even the starter does not build here:\n" + Trim(starter.output.substr(0, 1000)));
        }
    }
    return outcome.output;
}

fs::path GetProgram(const fs::path& folder, const std::string& name)
{
    return folder / (name + toolchain::PROGRAM_ENDING);
}

const char* GetHowToInstall()
{
    return toolchain::HOW_TO_INSTALL;
}

} // namespace tutor
