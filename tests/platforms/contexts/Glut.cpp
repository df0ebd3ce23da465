// The tutorial's request for a context in freeglut.
#include <GL/freeglut.h>
#include <cstdio>

int main(int argc, char* argv[])
{
    glutInit(&argc, argv);
    // [listing context-glut]
    glutInitContextVersion(3, 2); // these three are in <GL/freeglut.h>
    glutInitContextProfile(GLUT_CORE_PROFILE);
    glutInitContextFlags(GLUT_FORWARD_COMPATIBLE);
    glutCreateWindow("Earth");
    // [end]
    std::puts(reinterpret_cast<const char*>(glGetString(GL_VERSION)));
}
