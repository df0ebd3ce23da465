// A turning cube, coloured by its texture coordinates: a mesh, a camera and a uniform.
// `cube es3` runs it on OpenGL ES.
#include <libchapter3/chapter3.h>

using namespace chapter3;

constexpr const char* VERTEX_SHADER = R"(
uniform mat4 modelViewProjection;
in vec3 vertex;
in vec2 textureUV;
out vec2 uv;
void main()
{
    uv = textureUV;
    gl_Position = modelViewProjection * vec4(vertex, 1.0);
}
)";

constexpr const char* FRAGMENT_SHADER = R"(
in vec2 uv;
out vec4 colour;
void main() { colour = vec4(uv, 0.5, 1.0); }
)";

class CCube : public IWindowClient
{
public:
    CCube()
    {
        m_mesh.Copy(MakeBox(glm::vec3(1.2F)));
        // A convex shape needs no depth test: without its back faces, nothing overlaps.
        glEnable(GL_CULL_FACE);
    }

    void OnUpdate(double elapsedSeconds) override { m_camera.above.longitude += 40 * elapsedSeconds; }

    void OnDraw(glm::ivec2 size) override
    {
        CProgramRenderer3D renderer(m_program);
        m_transform.Set(glm::mat4(m_camera.GetProjection(size) * m_camera.GetView()));
        m_mesh.Draw(renderer);
    }

private:
    CArrayObject m_vao{CArrayObject::do_bind_tag()};
    CMeshP3NT2 m_mesh{"cube"};
    CShaderProgram m_program{{"cube.vert", VERTEX_SHADER}, {"cube.frag", FRAGMENT_SHADER}};
    CProgramUniform m_transform = m_program.FindUniform("modelViewProjection");
    SOrbitCamera m_camera{.above = {25, 30}};
};

int main(int argc, char** argv)
try
{
    const bool isEs = argc > 1 && std::string_view(argv[1]) == "es3";
    CWindow window(isEs ? ContextProfile::OpenGLES_3_0 : ContextProfile::RobustOpenGL_3_2);
    window.SetSamples(4);
    window.Show("Cube", {800, 600});
    window.SetBackgroundColor({0.1, 0.1, 0.1, 1});
    CCube cube;
    window.SetClient(&cube);
    window.DoMainLoop();
    return 0;
}
catch (const std::exception& error)
{
    Log(error.what());
    return 1;
}
