// Preloaded beside portcheck --write-shaders, makes an unchanged program draw with the legacy pair of an
// earlier run. BINDER_FOLDER is that run's folder. In it, states.txt has a line for each state of its report:
// the switches, each followed by a space, then a tab and the uniforms.
#include "Pair.h"
#include "portcheck/fixed/Switches.h"

#include <map>

namespace
{
const char* const FOLDER = std::getenv("BINDER_FOLDER");

std::map<std::string, std::string> ReadUniformsByState()
{
    std::map<std::string, std::string> uniforms;
    std::ifstream file(FOLDER + std::string("/states.txt"));
    for (std::string state; std::getline(file, state, '\t');)
    {
        std::getline(file, uniforms[state]);
    }
    return uniforms;
}
} // namespace

// The programs that this is used on have one context.
extern "C" void portcheck_bind_pair(const portcheck::fixed::SState* state)
{
    static GLuint program = 0;
    if (!state)
    {
        GLint current = 0;
        glGetIntegerv(GL_CURRENT_PROGRAM, &current);
        if (program != 0 && static_cast<GLuint>(current) == program)
        {
            glUseProgram(0);
        }
        return;
    }
    static const std::map<std::string, std::string> uniformsByState = ReadUniformsByState();
    std::string switches;
    for (const std::string& word : portcheck::fixed::Describe(*state))
    {
        switches += word + " ";
    }
    if (!uniformsByState.contains(switches))
    {
        std::fprintf(stderr, "binder: the first run did not see this state: %s\n", switches.c_str());
        std::_Exit(70);
    }
    if (program == 0)
    {
        program = LinkPair(FOLDER + std::string("/legacy"));
        // As the report asks, for points that shrink with distance.
        if (ReadShader(FOLDER + std::string("/legacy/fixed.vert")).find("gl_PointSize") != std::string::npos)
        {
            glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
        }
        std::fputs("binder: the pair is in use\n", stderr);
    }
    glUseProgram(program);
    SetSwitches(program, uniformsByState.at(switches));
}
