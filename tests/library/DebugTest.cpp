#include "Context.h"

#include <SDL.h>

TEST_P(OnContext, AnErrorIsTracedOnceToItsLine)
{
    for (int i = 0; i < 3; ++i)
    {
        glEnable(GL_LIGHTING);
    }
    const std::string place = "DebugTest.cpp:" + std::to_string(__LINE__ - 2) + ")";
    const std::string log = std::exchange(m_log.text, "");
    EXPECT_THAT(log, testing::AllOf(HasSubstr("call: glEnable(GL_LIGHTING);"), HasSubstr(place + "\n  #1"),
                                    HasSubstr("hint [fixed-lighting]")));
    EXPECT_EQ(log.find("GL ["), log.rfind("GL ["));
    EXPECT_THAT(RequireNoGlErrors, ThrowsMessage<CGlError>(HasSubstr("3 errors")));
}

TEST_P(OnContext, AWarningOfLowSeverityIsShownButIsNoError)
{
    const auto insert =
        reinterpret_cast<PFNGLDEBUGMESSAGEINSERTPROC>(SDL_GL_GetProcAddress("glDebugMessageInsert"));
    insert(GL_DEBUG_SOURCE_THIRD_PARTY, GL_DEBUG_TYPE_PERFORMANCE, 7, GL_DEBUG_SEVERITY_LOW, -1, "slow %s");
    insert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_OTHER, 8, GL_DEBUG_SEVERITY_NOTIFICATION, -1,
           "chatter");
    EXPECT_EQ(std::exchange(m_log.text, ""),
              "GL [source third-party, type performance, severity low, id 7]: slow %s\n");
    EXPECT_NO_THROW(RequireNoGlErrors());
}

TEST(Debug, AClientSidePointerGetsItsHint)
{
    const SLogCapture log;
    CWindow window(ContextProfile::RobustOpenGL_3_2, ContextMode::Debug);
    ShowPinned(window);
    const CArrayObject vao{CArrayObject::do_bind_tag()};
    const glm::vec3 vertex(0);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, &vertex);
    EXPECT_THAT(log.text, HasSubstr("hint [client-array]"));
}
