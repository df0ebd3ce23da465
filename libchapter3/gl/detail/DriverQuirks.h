#pragma once
#include <GL/glew.h>
#include <libchapter3/gl/DriverInfo.h>

// Where loaders and drivers need a workaround, it is here.
namespace chapter3
{

// Fills GLEW's function pointers for the current context.
void LoadGlFunctions();

// Functions that GLEW cannot be asked for. Each is null if the driver lacks it.
struct SOptionalFunctions
{
    PFNGLDEBUGMESSAGECALLBACKPROC debugMessageCallback = nullptr;
    PFNGLDEBUGMESSAGECONTROLPROC debugMessageControl = nullptr;
    PFNGLOBJECTLABELPROC objectLabel = nullptr;
    PFNGLPUSHDEBUGGROUPPROC pushDebugGroup = nullptr;
    PFNGLPOPDEBUGGROUPPROC popDebugGroup = nullptr;
    PFNGLGETGRAPHICSRESETSTATUSPROC getGraphicsResetStatus = nullptr;
};

SOptionalFunctions LoadOptionalFunctions(const SDriverInfo& driver);

} // namespace chapter3
