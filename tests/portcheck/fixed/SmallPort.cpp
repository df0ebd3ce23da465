// Usage: portcheck_small_port [FOLDER]
// Draws two flat, lit quads with the fixed pipeline. With the folder that --write-shaders made of that, it
// draws them on Core Profile, with the tutorial's matrix stack and batcher.
#include "libchapter3/examples/Batcher.h"
#include "libchapter3/examples/MatrixStack.h"

#include "Pair.h"
#include "tests/portcheck/programs/Frame.h"
#include "tests/portcheck/programs/Window.h"

#include <glm/ext/matrix_clip_space.hpp>

namespace
{
const glm::vec3 CORNERS[] = {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}};

void DrawOld()
{
    const auto drawQuad = [] {
        glBegin(GL_QUADS);
        for (const glm::vec3 corner : CORNERS)
        {
            glNormal3f(corner.x / 2, corner.y / 4, 0.5F);
            glVertex3fv(&corner.x);
        }
        glEnd();
    };
    glShadeModel(GL_FLAT);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 9);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(-1, 0, -3);
    glPushMatrix();
    glTranslatef(2, 1, 0);
    glRotatef(40, 0, 2, 1);
    glScalef(1, 0.5F, 2);
    drawQuad();
    glPopMatrix();
    drawQuad();
}

void DrawNew(GLuint program)
{
    const auto at = [&](const char* name) { return glGetUniformLocation(program, name); };
    CMatrixStack projection;
    CMatrixStack modelView;
    CBatcher batcher(program);
    const auto drawQuad = [&] {
        const glm::mat4 both = projection.Get() * modelView.Get();
        const glm::mat3 normal = modelView.GetNormalMatrix();
        glUniformMatrix4fv(at("u_ModelViewProjectionMatrix"), 1, GL_FALSE, &both[0].x);
        glUniformMatrix3fv(at("u_NormalMatrix"), 1, GL_FALSE, &normal[0].x);
        for (const glm::vec3 corner : CORNERS)
        {
            batcher.current.normal = {corner.x / 2, corner.y / 4, 0.5F};
            batcher.AddVertex(corner);
        }
        batcher.DrawQuads();
    };
    glUniform4f(at("u_LightModel.ambient"), 0.2F, 0.2F, 0.2F, 1);
    glUniform4f(at("u_LightSource[0].diffuse"), 1, 1, 1, 1);
    glUniform4f(at("u_LightSource[0].position"), 0, 0, 1, 0);
    glUniform4f(at("u_FrontMaterial.ambient"), 0.2F, 0.2F, 0.2F, 1);
    glUniform4f(at("u_FrontMaterial.diffuse"), 0.8F, 0.8F, 0.8F, 1);
    projection.Multiply(glm::frustum(-1.F, 1.F, -1.F, 1.F, 1.F, 9.F));
    modelView.Translate({-1, 0, -3});
    modelView.Push();
    modelView.Translate({2, 1, 0});
    modelView.Rotate(40, {0, 2, 1});
    modelView.Scale({1, 0.5F, 2});
    drawQuad();
    modelView.Pop();
    drawQuad();
}
} // namespace

int main(int argc, char* argv[])
{
    OpenWindow(argc > 1 ? "core" : "compat");
    glewInit(); // without X it reports an error, after it has loaded the functions
    glClear(GL_COLOR_BUFFER_BIT);
    argc > 1 ? DrawNew(LinkPair(argv[1])) : DrawOld();
    DescribeFrame();
}
