#include "Context.h"

#include <SDL.h>

static_assert(!std::is_copy_constructible_v<BufferHandle> && !std::is_copy_assignable_v<BufferHandle>);

TEST_P(OnContext, AMovedObjectIsDeletedOnceByItsLastOwner)
{
    std::optional<CTexture2D> first(std::in_place);
    std::optional<CTexture2D> second(std::in_place);
    const GLuint kept = first->GetName();
    const GLuint replaced = second->GetName();
    *second = std::move(*first);
    first.reset();
    EXPECT_TRUE(glIsTexture(kept));
    EXPECT_FALSE(glIsTexture(replaced));
    second.reset();
    EXPECT_FALSE(glIsTexture(kept));
}

TEST_P(OnContext, ObjectsCarryLabels)
{
    const auto getLabel =
        reinterpret_cast<PFNGLGETOBJECTLABELPROC>(SDL_GL_GetProcAddress("glGetObjectLabel"));
    CMeshP3NT2 mesh("moon");
    mesh.Copy(MakeSphere(4, 2));
    std::array<char, 32> label{};
    getLabel(GL_BUFFER, GetBinding(GL_ELEMENT_ARRAY_BUFFER_BINDING), label.size(), nullptr, label.data());
    EXPECT_STREQ(label.data(), "moon indices");
}

TEST(Objects, NeedAContextToBeMadeButNotToGo)
{
    EXPECT_THROW(CArrayObject(), std::logic_error);
    std::optional<CTexture2D> survivor;
    {
        CWindow window;
        ShowPinned(window);
        survivor.emplace();
        CWindow second;
        EXPECT_THROW(ShowPinned(second), std::logic_error);
    }
    EXPECT_FALSE(HasGlContext());
    survivor.reset();
}
