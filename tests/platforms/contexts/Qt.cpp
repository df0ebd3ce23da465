// The tutorial's request for a context in Qt.
#include <QGuiApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <cstdio>

int main(int argc, char* argv[])
{
    // [listing context-qt]
    QSurfaceFormat format; // forward-compatible, unless you set the option DeprecatedFunctions
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    QSurfaceFormat::setDefaultFormat(format); // before the application is made
    const QGuiApplication application(argc, argv);
    // [end]
    QOffscreenSurface surface;
    surface.create();
    QOpenGLContext context;
    context.create();
    context.makeCurrent(&surface);
    std::puts(reinterpret_cast<const char*>(glGetString(GL_VERSION)));
}
