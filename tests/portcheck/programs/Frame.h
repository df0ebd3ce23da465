#pragma once
#include <GL/gl.h>
#include <algorithm>
#include <cstdio>
#include <string_view>
#include <vector>

// Prints the oldest OpenGL error, whether the picture is of one colour, and a hash of its pixels.
inline void DescribeFrame()
{
    const GLenum error = glGetError();
    GLint viewport[4] = {};
    glGetIntegerv(GL_VIEWPORT, viewport);
    std::vector<char32_t> pixels(viewport[2] * viewport[3]);
    glReadPixels(0, 0, viewport[2], viewport[3], GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    const bool isBlank =
        std::adjacent_find(pixels.begin(), pixels.end(), std::not_equal_to()) == pixels.end();
    std::printf("error %#x, %s, pixels %zx\n", error, isBlank ? "blank" : "drawn",
                std::hash<std::u32string_view>()({pixels.data(), pixels.size()}));
}
