#include <gtest/gtest.h>
#include <libchapter3/debug/Hints.h>
#include <set>

using namespace chapter3;

namespace
{
std::string_view GetHintId(std::string_view message, std::string_view sourceLine = {})
{
    const SAdvice* advice = FindHint(message, sourceLine);
    return advice != nullptr ? advice->id : "none";
}
} // namespace

TEST(Hints, RecogniseMesasMessages)
{
    const char* unsupported = "GL_INVALID_OPERATION in unsupported function called (unsupported extension?)";
    EXPECT_EQ(GetHintId(unsupported), "removed-function");
    EXPECT_EQ(GetHintId(unsupported, "if (glow) glBegin(GL_TRIANGLES);"), "immediate-mode");
    EXPECT_EQ(GetHintId("GL_INVALID_ENUM in glEnable(GL_LIGHTING)"), "fixed-lighting");
    EXPECT_EQ(GetHintId("GL_INVALID_ENUM in glDrawArrays", "glDrawArrays(GL_QUADS, 0, 4);"), "quads");
    EXPECT_EQ(GetHintId("GL_INVALID_ENUM in glEnable(0x1234)"), "removed-enum");
    EXPECT_EQ(GetHintId("GL_INVALID_OPERATION in glVertexAttribPointer(no array object bound)"), "no-vao");
    EXPECT_EQ(GetHintId("GL_INVALID_OPERATION in glVertexAttribPointer(non-VBO array)"), "client-array");
    EXPECT_EQ(GetHintId("GL_INVALID_VALUE in glViewport(0, 0, -1, 0)"), "none");
}

TEST(Hints, HaveIdsOfTheirOwn)
{
    std::set<std::string_view> ids;
    for (const SAdvice& advice : ADVICE)
    {
        EXPECT_TRUE(ids.insert(advice.id).second) << advice.id;
    }
}
