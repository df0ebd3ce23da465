#include <cmath>
#include <gmock/gmock.h>
#include <lesson_17/steps/Recording.h>
#include <map>

namespace
{
// The rows that the frame's first call with this start lights up.
std::map<std::string, std::string> FindLitRows(int step, const std::string& start)
{
    const earth::SRecording recording = earth::LoadRecording(step);
    size_t index = recording.frameStart;
    while (!recording.calls.at(index).text.starts_with(start) ||
           recording.calls[index].change == earth::Change::Removed)
    {
        ++index;
    }
    std::map<std::string, std::string> lit;
    for (const earth::SStateGroup& group : recording.GetStateAfter(index))
    {
        for (const earth::SStateRow& row : group.rows)
        {
            if (row.isLit)
            {
                lit[group.name + "/" + row.name] = row.value;
            }
        }
    }
    return lit;
}
} // namespace

TEST(Recording, AVaoBringsBackItsWholeTable)
{
    using testing::EndsWith;
    using testing::Key;
    using testing::Pair;
    EXPECT_THAT(FindLitRows(6, "glBindVertexArray"),
                ElementsAre(Pair("Vertex array/attribute 0", EndsWith("at 0, stride 32")),
                            Pair("Vertex array/attribute 1", EndsWith("at 12, stride 32")),
                            Pair("Vertex array/attribute 2", EndsWith("at 24, stride 32")),
                            Key("Vertex array/bound"), Key("Vertex array/indices")));
}

TEST(Recording, TheProjectionIsTheSameOnTheStackInAUniformAndInABlock)
{
    const std::string onStack = FindLitRows(0, "glLoadMatrixf").at("Matrix stack/projection");
    // 35 degrees across the height of 800x600.
    EXPECT_NEAR(std::stod(onStack), 0.75 / std::tan(17.5 * M_PI / 180), 0.005);
    EXPECT_EQ(FindLitRows(1, "glUniformMatrix4fv(3").at("Uniforms/projection"), onStack);
    const auto block = FindLitRows(6, "glBufferSubData");
    EXPECT_EQ(block.at("Uniforms/projection"), onStack);
    EXPECT_EQ(block.at("Uniforms/normalModelView"),
              FindLitRows(5, "glUniformMatrix3fv").at("Uniforms/normalModelView"));
}

TEST(Recording, Step5ChangesOnlyTheShadersText)
{
    int changed = 0;
    for (const earth::SRecordedCall& call : earth::LoadRecording(5).calls)
    {
        EXPECT_EQ(call.change != earth::Change::None, call.text.starts_with("glShaderSource")) << call.text;
        changed += int(call.change != earth::Change::None);
    }
    EXPECT_EQ(changed, 4);
}
