#include "StepTable.h"

namespace earth
{

std::string_view DescribeSteps()
{
    return "Step  What it is\n"
           "0     The legacy renderer: matrix stack, glLight and glMaterial, GLSL 1.20, client-side arrays\n"
           "1     Matrices become uniforms, the normal matrix included\n"
           "2     Light and material become the light0 uniform\n"
           "3     Vertices move to buffer objects and generic attributes\n"
           "4     The default VAO\n"
           "5     Shaders move to GLSL 1.50: in, out, texture(), a declared output. This is the classic "
           "look\n";
}

} // namespace earth
