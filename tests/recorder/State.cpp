#include "State.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <set>
#include <vector>

namespace recorder
{
namespace
{
using std::to_string;
using Matrix = std::array<GLfloat, 16>;

// Mesa counts the names of each kind from 1, and no step makes more than this.
constexpr GLuint LAST_NAME = 12;
constexpr GLuint ATTRIBUTES = 3;
constexpr GLuint TEXTURE_UNITS = 3;

std::set<GLuint> g_unfilledBuffers;

void Print(const char* group, const std::string& name, const std::string& value)
{
    std::printf("state\t%s\t%s\t%s\n", group, name.c_str(), value.c_str());
}

// The answer of a function whose last parameter takes it.
template <class Function, class... Arguments>
GLint Ask(Function function, Arguments... arguments)
{
    GLint value = 0;
    function(arguments..., &value);
    return value;
}

std::string NameObject(const char* kind, GLint name)
{
    return name == 0 ? "none" : kind + (" " + to_string(name));
}

std::string TellSwitch(GLenum name)
{
    return glIsEnabled(name) != 0 ? "on" : "off";
}

bool IsCompatibility()
{
    return (Ask(glGetIntegerv, GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) != 0;
}

// Row by row, with | between them. `stride` is the floats from one column to the next.
std::string TellMatrix(const Matrix& matrix, size_t size, size_t stride)
{
    std::string text;
    bool isIdentity = true;
    bool isZero = true;
    for (size_t row = 0; row < size; ++row)
    {
        for (size_t column = 0; column < size; ++column)
        {
            const double value = matrix.at(column * stride + row);
            isIdentity &= value == (row == column ? 1 : 0);
            isZero &= value == 0;
            std::array<char, 64> number{};
            std::snprintf(number.data(), number.size(), "%5.2f", std::abs(value) < 0.005 ? 0 : value);
            text.append(column > 0 ? " " : row > 0 ? "|" : "").append(number.data());
        }
    }
    return isIdentity ? "identity" : isZero ? "all 0" : text;
}

struct SVariable
{
    std::string name;
    GLuint index;
    GLenum type;
};

std::vector<SVariable> ListVariables(GLuint program, GLenum count, decltype(&glGetActiveUniform) describe)
{
    std::vector<SVariable> variables;
    for (GLuint index = 0; index < GLuint(Ask(glGetProgramiv, program, count)); ++index)
    {
        std::array<char, 256> name{};
        GLint size = 0;
        GLenum type = 0;
        describe(program, index, name.size(), nullptr, &size, &type, name.data());
        if (!std::string(name.data()).starts_with("gl_"))
        {
            variables.push_back({name.data(), index, type});
        }
    }
    return variables;
}

std::string TellUniform(GLuint program, const SVariable& uniform)
{
    Matrix value{};
    const auto ask = [&](GLenum what) {
        return Ask(glGetActiveUniformsiv, program, 1, &uniform.index, what);
    };
    const GLint block = ask(GL_UNIFORM_BLOCK_INDEX);
    if (block < 0)
    {
        glGetUniformfv(program, glGetUniformLocation(program, uniform.name.c_str()), value.data());
    }
    else
    {
        const GLint point = Ask(glGetActiveUniformBlockiv, program, block, GL_UNIFORM_BLOCK_BINDING);
        const GLuint buffer = Ask(glGetIntegeri_v, GL_UNIFORM_BUFFER_BINDING, point);
        const GLint offset = ask(GL_UNIFORM_OFFSET);
        if (buffer == 0 || g_unfilledBuffers.contains(buffer))
        {
            return "at byte " + to_string(offset) + " of its block";
        }
        const GLint left = Ask(glGetNamedBufferParameteriv, buffer, GL_BUFFER_SIZE) - offset;
        glGetNamedBufferSubData(buffer, offset, std::min(left, GLint(sizeof(value))), value.data());
    }
    switch (uniform.type)
    {
    case GL_FLOAT_MAT4:
        return TellMatrix(value, 4, 4);
    case GL_FLOAT_MAT3:
        return TellMatrix(value, 3, block < 0 ? 3 : ask(GL_UNIFORM_MATRIX_STRIDE) / sizeof(GLfloat));
    case GL_FLOAT_VEC4:
        return Floats(value.data(), 4);
    case GL_SAMPLER_2D:
        return "unit " + Floats(value.data(), 1);
    default:
        return Floats(value.data(), 1);
    }
}

void PrintInterface(GLuint program)
{
    for (const SVariable& input : ListVariables(program, GL_ACTIVE_ATTRIBUTES, glGetActiveAttrib))
    {
        Print("Program", input.name,
              "attribute " + to_string(glGetAttribLocation(program, input.name.c_str())));
    }
    for (GLint block = 0; block < Ask(glGetProgramiv, program, GL_ACTIVE_UNIFORM_BLOCKS); ++block)
    {
        std::array<char, 256> name{};
        glGetActiveUniformBlockName(program, block, name.size(), nullptr, name.data());
        Print("Program", name.data(),
              "binding point " +
                  to_string(Ask(glGetActiveUniformBlockiv, program, block, GL_UNIFORM_BLOCK_BINDING)));
    }
    for (const SVariable& uniform : ListVariables(program, GL_ACTIVE_UNIFORMS, glGetActiveUniform))
    {
        Print("Uniforms", uniform.name, TellUniform(program, uniform));
    }
}

void PrintPrograms()
{
    Print("Program", "in use", NameObject("program", Ask(glGetIntegerv, GL_CURRENT_PROGRAM)));
    for (GLuint name = 1; name <= LAST_NAME; ++name)
    {
        if (glIsShader(name) != 0)
        {
            const auto has = [&](GLenum what) { return Ask(glGetShaderiv, name, what) != 0; };
            std::string text =
                Ask(glGetShaderiv, name, GL_SHADER_TYPE) == GL_VERTEX_SHADER ? "vertex" : "fragment";
            text += has(GL_COMPILE_STATUS)         ? ", compiled"
                    : has(GL_SHADER_SOURCE_LENGTH) ? ", with text"
                                                   : ", empty";
            Print("Program", "shader " + to_string(name), has(GL_DELETE_STATUS) ? text + ", to go" : text);
        }
        else if (glIsProgram(name) != 0)
        {
            const bool isLinked = Ask(glGetProgramiv, name, GL_LINK_STATUS) != 0;
            Print("Program", "program " + to_string(name),
                  to_string(Ask(glGetProgramiv, name, GL_ATTACHED_SHADERS)) + " attached" +
                      (isLinked ? ", linked" : ""));
            if (isLinked)
            {
                PrintInterface(name);
            }
        }
    }
}

std::string TellArray(bool isOn, GLint size, GLint buffer, const void* pointer, GLint stride)
{
    const std::string source =
        buffer == 0 ? "our memory"
                    : NameObject("buffer", buffer) + " at " + to_string(reinterpret_cast<size_t>(pointer));
    const bool hasSource = buffer != 0 || pointer != nullptr;
    return (isOn ? "on" : "off") +
           (hasSource ? ", " + to_string(size) + " floats, " + source + ", stride " + to_string(stride) : "");
}

void PrintVertexArray()
{
    const GLint vao = Ask(glGetIntegerv, GL_VERTEX_ARRAY_BINDING);
    Print("Vertex array", "bound",
          vao == 0 && IsCompatibility() ? "the built-in one" : NameObject("VAO", vao));
    if (vao == 0 && !IsCompatibility())
    {
        return;
    }
    Print("Vertex array", "indices",
          NameObject("buffer", Ask(glGetIntegerv, GL_ELEMENT_ARRAY_BUFFER_BINDING)));
    void* pointer = nullptr;
    for (GLuint index = 0; index < ATTRIBUTES; ++index)
    {
        const auto ask = [&](GLenum what) { return Ask(glGetVertexAttribiv, index, what); };
        glGetVertexAttribPointerv(index, GL_VERTEX_ATTRIB_ARRAY_POINTER, &pointer);
        Print("Vertex array", "attribute " + to_string(index),
              TellArray(ask(GL_VERTEX_ATTRIB_ARRAY_ENABLED) != 0, ask(GL_VERTEX_ATTRIB_ARRAY_SIZE),
                        ask(GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING), pointer,
                        ask(GL_VERTEX_ATTRIB_ARRAY_STRIDE)));
    }
    const auto printSlot = [&](const char* name, GLenum array, GLint size, GLenum pointerName,
                               GLenum stride) {
        glGetPointerv(pointerName, &pointer);
        Print("Vertex array", name,
              TellArray(glIsEnabled(array) != 0, size, 0, pointer, Ask(glGetIntegerv, stride)));
    };
    if (IsCompatibility())
    {
        printSlot("gl_Vertex", GL_VERTEX_ARRAY, Ask(glGetIntegerv, GL_VERTEX_ARRAY_SIZE),
                  GL_VERTEX_ARRAY_POINTER, GL_VERTEX_ARRAY_STRIDE);
        printSlot("gl_Normal", GL_NORMAL_ARRAY, 3, GL_NORMAL_ARRAY_POINTER, GL_NORMAL_ARRAY_STRIDE);
        printSlot("gl_MultiTexCoord0", GL_TEXTURE_COORD_ARRAY,
                  Ask(glGetIntegerv, GL_TEXTURE_COORD_ARRAY_SIZE), GL_TEXTURE_COORD_ARRAY_POINTER,
                  GL_TEXTURE_COORD_ARRAY_STRIDE);
    }
}

void PrintBuffers()
{
    Print("Buffers", "array target", NameObject("buffer", Ask(glGetIntegerv, GL_ARRAY_BUFFER_BINDING)));
    if (!IsCompatibility())
    {
        Print("Buffers", "uniform target",
              NameObject("buffer", Ask(glGetIntegerv, GL_UNIFORM_BUFFER_BINDING)));
        Print("Buffers", "binding point 0",
              NameObject("buffer", Ask(glGetIntegeri_v, GL_UNIFORM_BUFFER_BINDING, 0)));
    }
    for (GLuint name = 1; name <= LAST_NAME; ++name)
    {
        if (glIsBuffer(name) != 0)
        {
            const GLint size = Ask(glGetNamedBufferParameteriv, name, GL_BUFFER_SIZE);
            const GLint usage = Ask(glGetNamedBufferParameteriv, name, GL_BUFFER_USAGE);
            Print("Buffers", "buffer " + to_string(name),
                  size == 0 ? "empty" : to_string(size) + " bytes, " + Enum(usage));
        }
        if (IsCompatibility() && glIsList(name) != 0)
        {
            Print("Buffers", "list " + to_string(name),
                  GLuint(Ask(glGetIntegerv, GL_LIST_INDEX)) == name ? "a display list, recording"
                                                                    : "a display list");
        }
    }
}

// Of the active unit.
std::string TellUnit()
{
    const bool isOld = IsCompatibility();
    const GLint line = Ask(glGetIntegerv, GL_TEXTURE_BINDING_1D);
    std::string text = NameObject("texture", Ask(glGetIntegerv, GL_TEXTURE_BINDING_2D));
    text += isOld && glIsEnabled(GL_TEXTURE_2D) != 0 ? ", on" : "";
    text += line != 0 ? "; 1D: " + NameObject("texture", line) : "";
    text += isOld && glIsEnabled(GL_TEXTURE_1D) != 0 ? ", on" : "";
    if (isOld && (glIsEnabled(GL_TEXTURE_1D) != 0 || glIsEnabled(GL_TEXTURE_2D) != 0))
    {
        text += ", " + Enum(Ask(glGetTexEnviv, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE));
    }
    for (GLenum axis = 0; isOld && axis < 3; ++axis)
    {
        text += glIsEnabled(GL_TEXTURE_GEN_S + axis) != 0 ? std::string(", generates ") + "str"[axis] : "";
    }
    return text;
}

void PrintTextures()
{
    const GLint active = Ask(glGetIntegerv, GL_ACTIVE_TEXTURE);
    Print("Textures", "active", "unit " + to_string(active - GL_TEXTURE0));
    for (GLuint unit = 0; unit < TEXTURE_UNITS; ++unit)
    {
        glActiveTexture(GL_TEXTURE0 + unit);
        Print("Textures", "unit " + to_string(unit), TellUnit());
    }
    glActiveTexture(active);
    for (GLuint name = 1; name <= LAST_NAME; ++name)
    {
        if (glIsTexture(name) == 0)
        {
            continue;
        }
        const auto ask = [&](GLint level, GLenum what) {
            return Ask(glGetTextureLevelParameteriv, name, level, what);
        };
        GLint levels = 0;
        while (ask(levels, GL_TEXTURE_WIDTH) > 0)
        {
            ++levels;
        }
        Print("Textures", "texture " + to_string(name),
              levels == 0 ? "empty"
                          : to_string(ask(0, GL_TEXTURE_WIDTH)) + "x" + to_string(ask(0, GL_TEXTURE_HEIGHT)) +
                                " " + Enum(ask(0, GL_TEXTURE_INTERNAL_FORMAT)) +
                                (levels > 1 ? ", " + to_string(levels) + " levels" : ""));
    }
}

void PrintMatrixStack()
{
    const auto print = [](const char* name, GLenum what) {
        Matrix matrix{};
        glGetFloatv(what, matrix.data());
        Print("Matrix stack", name, TellMatrix(matrix, 4, 4));
    };
    Print("Matrix stack", "mode", Enum(Ask(glGetIntegerv, GL_MATRIX_MODE)));
    print("projection", GL_PROJECTION_MATRIX);
    print("model-view", GL_MODELVIEW_MATRIX);
    const GLint active = Ask(glGetIntegerv, GL_ACTIVE_TEXTURE);
    glActiveTexture(GL_TEXTURE1);
    print("texture, unit 1", GL_TEXTURE_MATRIX);
    glActiveTexture(active);
}

void PrintLight()
{
    std::array<GLfloat, 4> value{};
    const auto print = [&](const char* name, decltype(&glGetLightfv) get, GLenum owner, GLenum what) {
        get(owner, what, value.data());
        Print("Light", name, Floats(value.data(), what == GL_SHININESS ? 1 : 4));
    };
    Print("Light", "lighting", TellSwitch(GL_LIGHTING));
    Print("Light", "light 0", TellSwitch(GL_LIGHT0));
    print("position in view", glGetLightfv, GL_LIGHT0, GL_POSITION);
    print("diffuse", glGetLightfv, GL_LIGHT0, GL_DIFFUSE);
    print("specular", glGetLightfv, GL_LIGHT0, GL_SPECULAR);
    glGetFloatv(GL_LIGHT_MODEL_AMBIENT, value.data());
    Print("Light", "ambient", Floats(value.data(), 4));
    print("material emission", glGetMaterialfv, GL_FRONT, GL_EMISSION);
    print("material diffuse", glGetMaterialfv, GL_FRONT, GL_DIFFUSE);
    print("material specular", glGetMaterialfv, GL_FRONT, GL_SPECULAR);
    print("shininess", glGetMaterialfv, GL_FRONT, GL_SHININESS);
}
} // namespace

std::string Enum(GLenum value)
{
    return "@" + to_string(value) + "@";
}

std::string Floats(const GLfloat* values, int count)
{
    std::string text;
    for (int i = 0; i < count; ++i)
    {
        std::array<char, 32> number{};
        std::snprintf(number.data(), number.size(), "%.3g",
                      std::abs(values[i]) < 5e-4F ? 0.0 : double(values[i]));
        text.append(i > 0 ? ", " : "").append(number.data());
    }
    return text;
}

void PrintState()
{
    PrintPrograms();
    PrintVertexArray();
    PrintBuffers();
    PrintTextures();
    if (IsCompatibility())
    {
        PrintMatrixStack();
        PrintLight();
    }
    Print("Switches", "face culling", TellSwitch(GL_CULL_FACE));
    Print("Switches", "blending",
          TellSwitch(GL_BLEND) + ", " + Enum(Ask(glGetIntegerv, GL_BLEND_SRC_RGB)) + ", " +
              Enum(Ask(glGetIntegerv, GL_BLEND_DST_RGB)));
}

void NoteBufferContent(GLenum target, bool isFilled)
{
    if (target == GL_UNIFORM_BUFFER)
    {
        const GLuint buffer = Ask(glGetIntegerv, GL_UNIFORM_BUFFER_BINDING);
        g_unfilledBuffers.erase(buffer);
        g_unfilledBuffers.insert(isFilled ? 0 : buffer);
    }
}

std::string NameUniformAt(GLint location)
{
    const GLuint program = Ask(glGetIntegerv, GL_CURRENT_PROGRAM);
    for (const SVariable& uniform : ListVariables(program, GL_ACTIVE_UNIFORMS, glGetActiveUniform))
    {
        if (glGetUniformLocation(program, uniform.name.c_str()) == location)
        {
            return uniform.name;
        }
    }
    return {};
}

} // namespace recorder
