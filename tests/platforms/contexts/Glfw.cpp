// The tutorial's request for a context in GLFW.
#include <GLFW/glfw3.h>
#include <cstdio>

int main()
{
    glfwInit();
    // [listing context-glfw]
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    GLFWwindow* window = glfwCreateWindow(640, 480, "Earth", nullptr, nullptr);
    // [end]
    glfwMakeContextCurrent(window);
    std::puts(reinterpret_cast<const char*>(glGetString(GL_VERSION)));
}
