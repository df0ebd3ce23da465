#include "ReadBack.h"

#include "Context.h"

#include <GL/gl.h>
#include <initializer_list>

namespace portcheck
{
namespace
{
using Setter = void (*)(GLenum name, GLdouble value);

constinit CDriverFunction<void(GLenum, GLuint)> g_bindFramebuffer("glBindFramebuffer");
constinit CDriverFunction<void(GLenum, GLuint)> g_bindOldFramebuffer("glBindFramebufferEXT");
constinit CDriverFunction<void(GLenum, GLuint)> g_bindBuffer("glBindBuffer");
constinit CDriverFunction<void(GLenum)> g_readBuffer("glReadBuffer");
constinit CDriverFunction<void(GLenum)> g_enable("glEnable");
constinit CDriverFunction<void(GLenum)> g_disable("glDisable");
constinit CDriverFunction<void(GLenum, GLint)> g_pixelStore("glPixelStorei");
constinit CDriverFunction<void(GLenum, GLfloat)> g_pixelTransfer("glPixelTransferf");
constinit CDriverFunction<void(GLenum, GLfloat*)> g_getFloats("glGetFloatv");
constinit CDriverFunction<void(GLint, GLint, GLsizei, GLsizei, GLenum, GLenum, void*)> g_readPixels(
    "glReadPixels");

void SetFramebuffer(GLenum target, GLdouble name)
{
    const SFeatures& features = t_context->features;
    const bool isOld = features.profile != Profile::Es && features.version < 30 &&
                       !HasExtension("GL_ARB_framebuffer_object");
    (isOld ? g_bindOldFramebuffer : g_bindFramebuffer)(target, static_cast<GLuint>(name));
}

void SetBuffer(GLenum target, GLdouble name)
{
    g_bindBuffer(target, static_cast<GLuint>(name));
}

void SetReadBuffer(GLenum /*name*/, GLdouble buffer)
{
    g_readBuffer(static_cast<GLenum>(buffer));
}

void SetSwitch(GLenum capability, GLdouble isOn)
{
    (isOn != 0 ? g_enable : g_disable)(capability);
}

void SetPixelStore(GLenum name, GLdouble value)
{
    g_pixelStore(name, static_cast<GLint>(value));
}

void SetPixelTransfer(GLenum name, GLdouble value)
{
    g_pixelTransfer(name, static_cast<GLfloat>(value));
}

// Sets state for as long as it lives, and only that which has another value.
class CLoan
{
public:
    CLoan() = default;
    CLoan(const CLoan&) = delete;

    ~CLoan()
    {
        while (m_count > 0)
        {
            const SChange& change = m_changes[--m_count];
            change.set(change.name, change.oldValue);
        }
    }

    void Set(Setter set, GLenum name, GLdouble oldValue, GLdouble value)
    {
        // A display list that is being recorded would take these, and the context would not.
        if (oldValue != value && t_isInsideList &&
            (set == SetReadBuffer || set == SetSwitch || set == SetPixelTransfer))
        {
            m_isRefused = true;
        }
        else if (oldValue != value)
        {
            m_changes[m_count++] = {set, name, oldValue};
            set(name, value);
        }
    }

    bool IsRefused() const { return m_isRefused; }

private:
    struct SChange
    {
        Setter set;
        GLenum name;
        GLdouble oldValue;
    };

    SChange m_changes[32] = {};
    int m_count = 0;
    bool m_isRefused = false;
};

void ChooseWindow(CLoan& loan, const SFeatures& features)
{
    if (features.hasReadFramebuffer)
    {
        loan.Set(SetFramebuffer, GL_READ_FRAMEBUFFER, GetInteger(GL_READ_FRAMEBUFFER_BINDING), 0);
    }
    if (features.hasFramebuffers) // GL_DOUBLEBUFFER is about the one that is drawn to
    {
        loan.Set(SetFramebuffer, features.hasReadFramebuffer ? GL_DRAW_FRAMEBUFFER : GL_FRAMEBUFFER,
                 GetInteger(GL_FRAMEBUFFER_BINDING), 0);
    }
    if (const bool isES = features.profile == Profile::Es; !isES || features.version >= 30)
    {
        loan.Set(SetReadBuffer, GL_READ_BUFFER, GetInteger(GL_READ_BUFFER),
                 isES || GetInteger(GL_DOUBLEBUFFER) ? GL_BACK : GL_FRONT);
    }
}

void PackTightly(CLoan& loan, const SFeatures& features)
{
    const auto store = [&](GLenum name, GLint value) {
        loan.Set(SetPixelStore, name, GetInteger(name), value);
    };
    if (features.hasPackBuffers)
    {
        loan.Set(SetBuffer, GL_PIXEL_PACK_BUFFER, GetInteger(GL_PIXEL_PACK_BUFFER_BINDING), 0);
    }
    store(GL_PACK_ALIGNMENT, 4);
    if (features.profile != Profile::Es || features.version >= 30 || HasExtension("GL_NV_pack_subimage"))
    {
        store(GL_PACK_ROW_LENGTH, 0);
        store(GL_PACK_SKIP_ROWS, 0);
        store(GL_PACK_SKIP_PIXELS, 0);
    }
    if (features.rowOrderSwitch != GL_NONE)
    {
        store(features.rowOrderSwitch, GL_FALSE);
    }
}

void LeaveColoursAlone(CLoan& loan, const SFeatures& features)
{
    if (features.profile != Profile::Es && features.version >= 30)
    {
        loan.Set(SetSwitch, GL_FRAMEBUFFER_SRGB, IsEnabled(GL_FRAMEBUFFER_SRGB), false);
    }
    if (features.profile != Profile::Compatibility)
    {
        return;
    }
    for (const GLenum name : {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_RED_BIAS, GL_GREEN_BIAS,
                              GL_BLUE_BIAS, GL_MAP_COLOR})
    {
        GLfloat value = 0;
        g_getFloats(name, &value);
        loan.Set(SetPixelTransfer, name, value,
                 name == GL_RED_SCALE || name == GL_GREEN_SCALE || name == GL_BLUE_SCALE ? 1 : 0);
    }
}

bool ReadWithLoan(GLsizei width, GLsizei height, uint8_t* rgba)
{
    CLoan loan;
    ChooseWindow(loan, t_context->features);
    PackTightly(loan, t_context->features);
    LeaveColoursAlone(loan, t_context->features);
    g_readPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return !loan.IsRefused();
}
} // namespace

bool ReadBack(SCall& call, unsigned width, unsigned height, uint8_t* rgba)
{
    Leave(call); // keeps an error that came past the wrappers for the program
    const bool isRead = width != 0 && height != 0 && ReadWithLoan(width, height, rgba);
    return TakeError() == GL_NO_ERROR && isRead;
}

} // namespace portcheck
