#pragma once
#include "DebugReport.h"

#include <libchapter3/debug/DebugSettings.h>
#include <libchapter3/gl/detail/DriverQuirks.h>
#include <optional>

namespace chapter3
{

// Collects the errors of the current context, by callback or from glGetError. The functions in
// GlErrors.h are its public face.
class CDebugOutput
{
public:
    // No settings means a normal context. Throws if the driver lacks the API that they ask for.
    CDebugOutput(const std::optional<SDebugSettings>& settings, const SDriverInfo& driver,
                 const SOptionalFunctions& functions);
    ~CDebugOutput();
    CDebugOutput(const CDebugOutput&) = delete;
    CDebugOutput& operator=(const CDebugOutput&) = delete;

    void Check();
    void Poll() noexcept;
    long GetErrorCount() const { return m_errorCount; }
    const std::string& GetFirstErrorPlace() const { return m_report.GetFirstErrorPlace(); }

private:
    static void GLAPIENTRY OnMessage(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                     const GLchar* text, const void* self);
    void InstallCallback();
    void Report(const SDebugMessage& message, CDebugReport::Origin origin) noexcept;
    std::vector<GLenum> DrainErrors();

    SOptionalFunctions m_functions;
    std::optional<DebugApi> m_api;
    bool m_showAll = false;
    CDebugReport m_report;
    long m_errorCount = 0;
    bool m_callbackSawError = false;
    GLenum m_fatalError = GL_NO_ERROR;
};

} // namespace chapter3
