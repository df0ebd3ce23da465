// Spoilt ports fail, each for its own reason. To compile each would take minutes, so one program has all the
// faults, and the environment picks one. scripts/platforms spoils the text itself.
#include "Workshop.h"

namespace
{
struct SSpoil
{
    std::string right; // an expression of the last solution
    std::string wrong;
    int firstTaskLeft;
    std::string failure;
    std::string cause;
    std::string blamedLine; // a part of it
};

const std::string SEND_SHADER = "glShaderSource(shader, 1, &text, nullptr)";

std::string EditShader(const std::string& right, const std::string& wrong)
{
    return "SendEdited(shader, text, \"" + right + "\", \"" + wrong + "\")";
}

// On one line, so that the solution's lines keep their numbers.
const std::string HELPERS =
    "bool Spoils(int number) { return SDL_atoi(SDL_getenv(\"SPOIL\")) == number; }"
    "void SendEdited(GLuint shader, const char* text, const char* right, const char* wrong) {"
    "  const char* at = SDL_strstr(text, right);"
    "  const char* parts[] = {text, wrong, at ? at + SDL_strlen(right) : text};"
    "  const GLint lengths[] = {at ? GLint(at - text) : -1, -1, -1};"
    "  glShaderSource(shader, at ? 3 : 1, parts, lengths); }";

const std::string VERTEX_BYTES = "sphere.vertices.size() * sizeof(sphere.vertices[0])";
const std::string SET_MATRIX =
    "glUniformMatrix4fv(program.modelView, 1, GL_FALSE, glm::value_ptr(modelView))";
const std::string USE = "glUseProgram(program.name)";
const std::string NOTHING = "void()";

// clang-format off
const SSpoil SPOILS[] = {
    {"glEnableVertexAttribArray(location)", NOTHING, 0, "picture", "attribute-disabled", "glDrawElements"},
    {"\"modelView\"", "\"modelview\"", 0, "picture", "misspelt-uniform", "program.modelView ="},
    {VERTEX_BYTES, "sizeof(sphere.vertices.data())", 0, "picture", "sizeof-pointer", "glBufferData(GL_ARRAY"},
    {"sizeof(sphere.indices[0])", "1", 0, "picture", "small-buffer", "glBufferData(GL_ELEMENT"},
    {"glBindVertexArray(mesh.vertexArray)", NOTHING, 0, "gl-error", "no-vao"},
    {"glBindVertexArray(body.mesh.vertexArray)", NOTHING, 0, "gl-error", "no-vao"},
    {"glBindVertexArray(0)", "glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0)", 0, "", "no-index-buffer"},
    {SEND_SHADER, EditShader("* daylight;", "* dayLight;"), 0, "shader-log"},
    {SEND_SHADER, EditShader("main", "mian"), 0, "link-log", "", "glLinkProgram"},
    {USE, NOTHING, 0, "gl-error", "uniform-without-program"},
    {"glUniform4fv(program.tint, 1, glm::value_ptr(body.tint))", "glUniform3fv(program.tint, 1, &body.tint.x)", 0, "gl-error", "uniform-type"},
    {SET_MATRIX, NOTHING, 0, "picture", "uniform-zero"},
    {SET_MATRIX, Replace(SET_MATRIX, "GL_FALSE", "GL_TRUE"), 0, "picture", "matrix-transposed"},
    {"\"Frame\"", "\"frame\"", 0, "gl-error", "misspelt-name", "glGetUniformBlockIndex"},
    {"glBindBufferBase(GL_UNIFORM_BUFFER, FRAME_BINDING, buffer)", NOTHING, 0, "picture", "block-without-buffer"},
    {SEND_SHADER, EditShader("vec4 sunlight;", "float gap; vec4 sunlight;"), 0, "picture", "block-size", "glBufferData(GL_UNIFORM"},
    {"glBufferSubData(GL_UNIFORM_BUFFER, 0, sizeof(frame), &frame)", "glBufferData(GL_UNIFORM_BUFFER, 112, std::vector<char>(112).data(), GL_DYNAMIC_DRAW)", 0, "picture", "block-empty"},
    {"glGenerateMipmap(GL_TEXTURE_2D)", NOTHING, 0, "picture", "no-mipmaps"},
    {"glActiveTexture(GL_TEXTURE0)", "glUniform1i(glGetUniformLocation(program.name, \"map\"), body.texture)", 0, "picture", "no-texture"},
    {"glEnable(GL_DEPTH_TEST)", NOTHING, 0, "picture", "no-depth-test"},
    {"GL_DEPTH_BUFFER_BIT", "0", 0, "picture", "no-depth-clear"},
    {"glViewport(0, 0, view.width, view.height)", "glViewport(0, 0, 480, 360)", 0, "picture", "viewport"},
    {"SDL_GL_SwapWindow(window)", NOTHING, 0, "views", "no-swap"},
    {"glewInit()", "(__GLEW_VERSION_3_2 = 1)", 0, "no-glew", "", "glCreateProgram"},
    {"GL_CULL_FACE", "SDL_atoi(\"3553\")", 0, "gl-error", "", "glEnable(GL_CULL_FACE"}, // GL_TEXTURE_2D
    {"glm::radians(TILT_DEGREES)", "TILT_DEGREES", 0, "picture", "colours"},
    {"glm::radians(view.moonDegrees)", "view.moonDegrees", 0, "picture", "shapes"},
    {SEND_SHADER, EditShader("normalize", ""), 0, "picture", "colours"},
    {"camera * glm::vec4(view.toSunInWorld, 0)", "glm::vec4(view.toSunInWorld, 0)", 0, "picture", "colours"},
    {SEND_SHADER, EditShader("= ambient", "= 0.75 * ambient"), 0, "picture", "colours"},
    {"SDL_GL_CONTEXT_PROFILE_CORE", "SDL_GL_CONTEXT_PROFILE_COMPATIBILITY", 5, "not-core"},
    {"glBindAttribLocation(program, TEX_COORD_LOCATION, \"texCoord\")", NOTHING, 6, "loose-location"},
};
// clang-format on

void ExpectVerdict(const SSpoil& spoil, const std::string& source, const SProcessResult& result)
{
    SCOPED_TRACE(spoil.right + " -> " + spoil.wrong + "\n" + result.out + result.err);
    ASSERT_EQ(result.status, 3);
    chapter3::Json tasks = chapter3::Json::parse(result.out)["tasks"];
    for (int task = 0; task <= spoil.firstTaskLeft; ++task)
    {
        ASSERT_EQ(tasks[task]["passed"], task < spoil.firstTaskLeft);
    }
    chapter3::Json& task = tasks[spoil.firstTaskLeft];
    EXPECT_TRUE(spoil.failure.empty() || task["failure"]["id"] == spoil.failure);
    EXPECT_EQ(task["likely_cause"]["id"],
              spoil.cause.empty() ? chapter3::Json() : chapter3::Json(spoil.cause));
    if (!spoil.blamedLine.empty())
    {
        EXPECT_EQ(task[spoil.cause.empty() ? "failure" : "likely_cause"]["line"],
                  FindLine(source, spoil.blamedLine));
    }
}
} // namespace

TEST(WorkshopSpoilt, EachFailsForItsOwnReason)
{
    const CTempFolder folder;
    const std::string solution = Replace(GetSolution(6), "namespace\n", HELPERS + "namespace\n");
    std::string withAll = solution;
    for (size_t i = 0; i < std::size(SPOILS); ++i)
    {
        withAll = Replace(withAll, SPOILS[i].right,
                          "(!Spoils(" + std::to_string(i) + ") ? " + SPOILS[i].right + " : " +
                              SPOILS[i].wrong + ")");
    }
    const std::string compileOnce = folder.Write("once.sh", R"(
        [ -f "$0.built" ] || c++ "$@" -o "$0.built" || exit
        cp "$0.built" earth)");
    const bool editsText = std::getenv("WORKSHOP_SPOILS_THE_TEXT") != nullptr;
    const auto check = [&](const std::string& source, size_t number) {
        folder.Write("earth.cpp", source);
        return RunWorkshop({"check", folder.GetPath(), "--json", "-"},
                           {"SPOIL=" + std::to_string(number), editsText ? "CXX" : "CXX=sh " + compileOnce});
    };
    const SProcessResult unspoilt = check(withAll, std::size(SPOILS));
    ASSERT_EQ(unspoilt.status, 0) << unspoilt.out << unspoilt.err;
    for (size_t i = 0; i < std::size(SPOILS); ++i)
    {
        const SSpoil& spoil = SPOILS[i];
        ExpectVerdict(spoil, solution,
                      check(editsText ? Replace(solution, spoil.right, spoil.wrong) : withAll, i));
    }
}

TEST(WorkshopSpoilt, TheTextSaysWhatToMendAndShowsThePictures)
{
    const CTempFolder folder;
    folder.Write("earth.cpp", Replace(GetSolution(5), "\"modelView\"", "\"modelview\""));
    const std::string out = RunWorkshop({"check", folder.GetPath()}).out;
    EXPECT_THAT(out, AllOf(HasSubstr("Likely cause"), HasSubstr("\"modelview\""), HasSubstr("misspelt"),
                           HasSubstr(folder / "workshop-output/index.html")));
    for (const std::string picture : {"old", "new", "difference"})
    {
        EXPECT_THAT(Slurp(folder / ("workshop-output/view-" + picture + ".png")), StartsWith("\x89PNG"));
    }

    std::string unread =
        Replace(GetSolution(5), "glGetShaderInfoLog(shader, sizeof(log), nullptr, log);", "continue;");
    unread = Replace(Replace(unread, "if (isCompiled == GL_FALSE)", "for (; false;)"), "uv = texCoord",
                     "uv = texcoord");
    folder.Write("earth.cpp", unread);
    EXPECT_THAT(
        RunWorkshop({"check", folder.GetPath()}).out,
        AllOf(HasSubstr("earth.cpp:" + std::to_string(FindLine(unread, "texcoord")) + ": The vertex shader"),
              HasSubstr("never reads this log")));
    EXPECT_FALSE(std::filesystem::exists(folder / "workshop-output/view-new.png")) << "they are stale";
}
