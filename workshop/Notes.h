#pragma once
#include <string_view>

// What the notes of probe/ mean. In each table the first row that has a note wins.
namespace tutor
{

struct SMeaning
{
    std::string_view id;
    std::string_view advice;
};

// clang-format off

// The probe stops the program at these.
inline constexpr SMeaning FAULTS[] = {
    {"no-context", "Call OpenGL only after SDL_GL_CreateContext has succeeded. Global objects are made before that."},
    {"no-glew", "Call glewInit after the context is made, and before any function that is newer than OpenGL 1.1."},
    {"no-function", "This context lacks the function."},
    {"gl-error", ""},
};

// A right program may have any of the rest. They are named only once something is wrong.
inline constexpr SMeaning LOGS[] = {
    {"shader-log", "glGetShaderInfoLog"},
    {"link-log", "glGetProgramInfoLog"},
};

inline constexpr SMeaning CAUSES_OF_FAULTS[] = {
    {"apple-vao", "On a Mac, call glGenVertexArraysAPPLE and glBindVertexArrayAPPLE until task 5 asks for a core context."},
    {"no-vao", "A core context has no built-in VAO. Make one with glGenVertexArrays, and bind it before you set up attributes or draw."},
    {"uniform-without-program", "glUniform writes to the program in use, so call glUseProgram first."},
    {"uniform-type", "The function's name must fit the type in the shader: glUniform3fv for a vec3, glUniformMatrix3fv for a mat3, glUniform1i for a sampler."},
    {"misspelt-name", "The name is misspelt here or in the shader, so the look-up gave -1."},
    {"unused-name", "The linker drops what the shaders do not use, so the look-up gave -1. Use it in the shader, or do not set it up yet."},
    {"no-index-buffer", "That binding is part of the VAO. Bind the index buffer after the VAO, and do not unbind it while the VAO is bound."},
    {"attribute-without-buffer", "Bind the buffer to GL_ARRAY_BUFFER, and then call glVertexAttribPointer, both while the VAO of the draw is bound."},
    {"sizeof-pointer", "sizeof of a pointer or a std::vector is not the size of its elements. Pass size() * sizeof(element) to glBufferData."},
};

// These come after those above, for a wrong picture or a program that does not end well.
inline constexpr SMeaning CAUSES_OF_PICTURES[] = {
    {"context-refused", "Ask for a version and a profile that this driver has, such as 3.2 Core."},
    {"no-swap", "Nothing is shown until the buffers are swapped. Call it after the last draw of each frame."},
    {"no-draw", "Draw between workshop::NextView and SDL_GL_SwapWindow."},
    {"no-program", "A core context draws nothing without shaders. Call glUseProgram before the draw."},
    {"small-buffer", "glBufferData takes a size in bytes, not a count. Check it, and then the draw's count and the stride."},
    {"attribute-disabled", "So every vertex gets the same value. Call glEnableVertexAttribArray, while the VAO of the draw is bound."},
    {"misspelt-uniform", "The name is misspelt here or in the shader. Its location is then -1, and OpenGL ignores a glUniform of -1 with no error."},
    {"block-without-buffer", "Give the same number to glUniformBlockBinding and to glBindBufferBase."},
    {"block-size", "Pass sizeof of the whole struct. std140 starts a vec3, a vec4 and each column of a matrix at a multiple of 16 bytes, so in C++ a vec3 needs a float of padding after it."},
    {"block-empty", "Fill it in each frame, with glBufferSubData while it is bound to GL_UNIFORM_BUFFER."},
    {"uniform-zero", "A uniform is zero until it is set. Set it before the draw, while its program is in use. The identity is glm::mat4(1)."},
    {"matrix-transposed", "glm stores matrices as OpenGL wants them, so pass GL_FALSE for transpose."},
    {"no-texture", "A sampler holds the number of a texture unit, not a texture's name. Bind the texture there, and fill it with glTexImage2D."},
    {"no-mipmaps", "Such a texture reads as black. Call glGenerateMipmap after glTexImage2D."},
    {"viewport", "Call glViewport in each frame, with the view's width and height."},
    {"no-depth-test", "So what is drawn last is always in front. Call glEnable(GL_DEPTH_TEST)."},
    {"no-depth-clear", "Pass GL_DEPTH_BUFFER_BIT to glClear as well, in each frame."},
    {"unused-uniform", "The linker drops a uniform that has no effect on the picture. Does the shader leave it out of the formula?"},
};

// What a task removes, and no scan of the text can see.
struct SLeftover
{
    int task;
    SMeaning meaning;
};

inline constexpr SLeftover LEFTOVERS[] = {
    {0, {"fixed-function", "So the fixed pipeline draws. Link a vertex and a fragment shader, and call glUseProgram before you draw."}},
    {3, {"client-array", "So the draw reads your program's memory. Copy the data to a buffer object, and pass an offset in place of the pointer."}},
    {4, {"default-vao", "Make one with glGenVertexArrays, and bind it before you set up attributes or draw."}},
    {5, {"not-core", "Ask for version 3.2 or later and SDL_GL_CONTEXT_PROFILE_CORE, before the window is made."}},
    {6, {"attribute-each-frame", "Give each mesh a VAO, set it up when the mesh is made, and only bind it to draw."}},
    {6, {"loose-location", "Choose it yourself: call glBindAttribLocation before the link, or write layout(location = N) in GLSL 3.30."}},
    {6, {"no-block", "Declare a block for what the whole frame shares, and feed it from a uniform buffer."}},
};

// clang-format on

} // namespace tutor
