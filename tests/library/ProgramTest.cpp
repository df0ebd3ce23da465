#include "Context.h"

namespace
{
const SShaderFile POINT_SHADER = {"point.vert",
                                  "in vec3 vertex; uniform float scales[2]; uniform int unused;\n"
                                  "void main() { gl_Position = vec4(vertex, scales[0] * scales[1]); }"};
}

TEST_P(OnContext, AProgramListsAndFindsItsVariables)
{
    const CShaderProgram program(POINT_SHADER,
                                 {"tint.frag", "uniform vec4 tint; out vec4 c; void main() { c = tint; }"});
    EXPECT_THAT(program.GetActiveAttributes(), testing::ElementsAre(testing::Key("vertex")));
    EXPECT_EQ(program.GetActiveUniforms().at("tint").type, GL_FLOAT_VEC4);
    EXPECT_EQ(program.GetActiveUniforms().at("scales").arraySize, 2);

    program.Use();
    program.Validate();
    program.FindUniform("scales[1]").Set(2.5F);
    const GLuint name = GetBinding(GL_CURRENT_PROGRAM);
    float value = 0;
    glGetUniformfv(name, glGetUniformLocation(name, "scales[1]"), &value);
    EXPECT_EQ(value, 2.5F);

    EXPECT_THAT([&] { program.FindUniform("tnit"); }, ThrowsMessage<CShaderError>(HasSubstr("'tnit'")));
    EXPECT_THROW(program.FindAttribute("normal"), CShaderError);
    EXPECT_FALSE(program.FindOptionalUniform("unused", GL_INT).IsActive());
    EXPECT_THROW(program.FindOptionalUniform("tint", GL_FLOAT), CShaderError);
}

TEST_P(OnContext, AProgramThrowsWithThePlaceAndTheLog)
{
    EXPECT_THAT(
        [] {
            CShaderProgram(POINT_SHADER, {"bad.frag", "\n\nvoid main() { oops; }"});
        },
        ThrowsMessage<CShaderError>(testing::ContainsRegex("bad.frag:3.*oops")));

    // Samplers of two types may not share a unit, and both start at unit 0.
    const CShaderProgram program(
        POINT_SHADER, {"two.frag", "uniform sampler2D a; uniform sampler3D b; out vec4 c;"
                                   "void main() { c = texture(a, vec2(0)) + texture(b, vec3(0)); }"});
    EXPECT_THAT([&] { program.Validate(); }, ThrowsMessage<CShaderError>(HasSubstr("two.frag")));
}
