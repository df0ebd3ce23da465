// A stand-in for glBegin and glEnd on Core Profile, with the attributes of portcheck --write-shaders.
// It needs only glm and a loader, so copy it into your own port.
#pragma once
#include <GL/glew.h>
#include <cstddef>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <vector>

// [listing batcher]
class CBatcher
{
public:
    struct SVertex
    {
        glm::vec3 position{0};
        glm::vec4 colour{1}; // as OpenGL's first values
        glm::vec3 normal{0, 0, 1};
        glm::vec2 texCoord{0};
    };

    // glColor, glNormal and glTexCoord become assignments to this, and hold until the next, as they did.
    SVertex current;

    void AddVertex(glm::vec3 position)
    {
        current.position = position;
        m_vertices.push_back(current);
    }

    // In the place of glEnd. For GL_QUAD_STRIP give GL_TRIANGLE_STRIP, and for GL_POLYGON a fan.
    void Draw(GLenum mode)
    {
        glBindVertexArray(m_vao);
        glBindBuffer(GL_ARRAY_BUFFER, m_buffer);
        glBufferData(GL_ARRAY_BUFFER, m_vertices.size() * sizeof(SVertex), m_vertices.data(), GL_STREAM_DRAW);
        glDrawArrays(mode, 0, static_cast<GLsizei>(m_vertices.size()));
        m_vertices.clear();
    }

    // Both triangles end with the quad's last vertex, whose colour flat shading takes.
    void DrawQuads()
    {
        std::vector<SVertex> triangles;
        for (std::size_t first = 0; first + 3 < m_vertices.size(); first += 4)
        {
            for (const std::size_t corner : {0, 1, 3, 1, 2, 3})
            {
                triangles.push_back(m_vertices[first + corner]);
            }
        }
        m_vertices.swap(triangles);
        Draw(GL_TRIANGLES);
    }
    // [end]

    explicit CBatcher(GLuint program)
    {
        glGenVertexArrays(1, &m_vao);
        glGenBuffers(1, &m_buffer);
        glBindVertexArray(m_vao);
        glBindBuffer(GL_ARRAY_BUFFER, m_buffer);
        PointAt(program, "a_Vertex", 3, offsetof(SVertex, position));
        PointAt(program, "a_Color", 4, offsetof(SVertex, colour));
        PointAt(program, "a_Normal", 3, offsetof(SVertex, normal));
        PointAt(program, "a_MultiTexCoord0", 2, offsetof(SVertex, texCoord));
    }

    ~CBatcher()
    {
        glDeleteBuffers(1, &m_buffer);
        glDeleteVertexArrays(1, &m_vao);
    }

    CBatcher(const CBatcher&) = delete;
    CBatcher& operator=(const CBatcher&) = delete;

private:
    // A shader that has no use for an attribute gives it no location.
    static void PointAt(GLuint program, const char* name, GLint size, std::size_t offset)
    {
        if (const GLint location = glGetAttribLocation(program, name); location >= 0)
        {
            glVertexAttribPointer(location, size, GL_FLOAT, GL_FALSE, sizeof(SVertex),
                                  reinterpret_cast<void*>(offset));
            glEnableVertexAttribArray(location);
        }
    }

    GLuint m_vao = 0;
    GLuint m_buffer = 0;
    std::vector<SVertex> m_vertices;
};
