// The shortest Core Profile program: a VAO, a buffer, two shaders and one draw call.
// `square es3` runs it on OpenGL ES.
#include <libchapter3/chapter3.h>

using namespace chapter3;

constexpr const char* VERTEX_SHADER = R"(
in vec2 vertex;
void main() { gl_Position = vec4(vertex, 0.0, 1.0); }
)";

constexpr const char* FRAGMENT_SHADER = R"(
out vec4 colour;
void main() { colour = vec4(1.0, 0.0, 0.0, 1.0); }
)";

class CSquare : public IWindowClient
{
public:
    CSquare()
    {
        m_corners.Copy(std::vector<glm::vec2>{{-0.5, -0.5}, {0.5, -0.5}, {-0.5, 0.5}, {0.5, 0.5}});
        const CVertexAttribute vertex = m_program.FindAttribute("vertex");
        vertex.SetVec2Offset(0, sizeof(glm::vec2));
        vertex.EnablePointer();
        m_program.Use();
    }

    void OnDraw(glm::ivec2 /*size*/) override { glDrawArrays(GL_TRIANGLE_STRIP, 0, 4); }

private:
    CArrayObject m_vao{CArrayObject::do_bind_tag()};
    CBufferObject m_corners{BufferType::Attributes};
    CShaderProgram m_program{{"square.vert", VERTEX_SHADER}, {"square.frag", FRAGMENT_SHADER}};
};

int main(int argc, char** argv)
try
{
    const bool isEs = argc > 1 && std::string_view(argv[1]) == "es3";
    CWindow window(isEs ? ContextProfile::OpenGLES_3_0 : ContextProfile::RobustOpenGL_3_2);
    window.Show("Square", {600, 600});
    CSquare square;
    window.SetClient(&square);
    window.DoMainLoop();
    return 0;
}
catch (const std::exception& error)
{
    Log(error.what());
    return 1;
}
