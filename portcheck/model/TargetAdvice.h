#pragma once
#include "libchapter3/debug/AdviceTable.h"

// The advice about what Core Profile has and another target lacks. It is apart from the library's table,
// where a name means that Core Profile removed it.
namespace portcheck
{

// clang-format off
inline constexpr auto MACOS_ADVICE = std::to_array<chapter3::SAdvice>({
    {"above-macos", chapter3::topic::CONTEXT,
     "macOS stops at OpenGL 4.1, and has few extensions.",
     "Do without it, or use it only after a test of the version or the extension.",
     "*"},
    {"macos-debug", chapter3::topic::DEBUG_OUTPUT,
     "macOS has no debug output.",
     "Call glGetError after each call, and name objects with glLabelObjectEXT.",
     "glDebugMessage* glGetDebugMessage* glObjectLabel* glObjectPtrLabel* glGetObjectLabel* "
     "glPushDebugGroup* glPopDebugGroup* GL_DEBUG_*"},
    {"macos-glsl", chapter3::topic::GLSL,
     "macOS takes GLSL 1.40 to 4.10, and none of GLSL ES but 1.00.",
     "Once the context is Core Profile, begin the shader with #version 410, and set bindings from the "
     "program."},
});

// OpenGL ES 3.0 and WebGL 2.
inline constexpr auto ES_ADVICE = std::to_array<chapter3::SAdvice>({
    {"not-in-es", chapter3::topic::ES,
     "This is not part of OpenGL ES 3.0 or WebGL 2.",
     "Do without it, or use it only after a test for an extension that has it.",
     "*"},
    {"es-glsl", chapter3::topic::ES,
     "OpenGL ES 3.0 and WebGL 2 take GLSL ES, up to 3.00.",
     "When you move to an ES context, begin the shader with #version 300 es, and give floats a precision "
     "in the fragment shader."},
    {"es-polygon-mode", chapter3::topic::ES,
     "OpenGL ES always fills polygons.",
     "Draw the edges as GL_LINES, or find them in the fragment shader from barycentric coordinates.",
     "glPolygonMode GL_POLYGON_MODE GL_POLYGON_OFFSET_LINE GL_POLYGON_OFFSET_POINT GL_LINE GL_POINT GL_FILL"},
    {"es-map-buffer", chapter3::topic::ES,
     "OpenGL ES 3.0 reaches a buffer's contents only by mapping a range.",
     "Call glMapBufferRange.",
     "glMapBuffer glMapBufferARB glGetBufferSubData*"},
    {"es-float", chapter3::topic::ES,
     "OpenGL ES has no double precision.",
     "Call the form that takes floats, such as glClearDepthf, glDepthRangef or glGetFloatv; the desktop "
     "has the first two only from OpenGL 4.1 on.",
     "glClearDepth glDepthRange glGetDoublev glUniform1d* glUniform2d* glUniform3d* glUniform4d* "
     "glVertexAttribL* glVertexAttrib1d* glVertexAttrib2d* glVertexAttrib3d* glVertexAttrib4d* GL_DOUBLE*"},
    {"es-draw-buffer", chapter3::topic::ES,
     "OpenGL ES chooses draw buffers only as a list.",
     "Call glDrawBuffers with a list of one.",
     "glDrawBuffer"},
    {"es-output-location", chapter3::topic::ES,
     "OpenGL ES takes the locations of outputs from the shader alone.",
     "With GLSL 3.30 or GLSL ES 3.00, write layout(location = N) before the output.",
     "glBindFragDataLocation*"},
    {"es-point-size", chapter3::topic::ES,
     "OpenGL ES always takes a point's size from the shader.",
     "Write gl_PointSize in the vertex shader, and leave the call out on ES alone: the desktop needs "
     "GL_PROGRAM_POINT_SIZE to read it.",
     "glPointSize glPointParameter* GL_PROGRAM_POINT_SIZE* GL_VERTEX_PROGRAM_POINT_SIZE*"},
    {"es-texture-read", chapter3::topic::ES,
     "OpenGL ES 3.0 does not give a texture's pixels or size back.",
     "Keep the size yourself; for the pixels, attach the texture to a framebuffer and call glReadPixels.",
     "glGetTexImage glGetCompressedTexImage* glGetTexLevelParameter*"},
    {"es-texture-target", chapter3::topic::ES,
     "OpenGL ES 3.0 has no 1D, rectangle or buffer textures.",
     "Use a 2D texture, one texel high if need be, and read it with texelFetch.",
     "glTexImage1D glTexSubImage1D* glTexStorage1D* glCopyTexImage1D* glTexBuffer* GL_TEXTURE_1D* "
     "GL_TEXTURE_RECTANGLE* GL_TEXTURE_BUFFER* sampler1D* sampler2DRect* samplerBuffer"},
    {"es-pixel-order", chapter3::topic::ES,
     "OpenGL ES takes colours in the order red, green, blue.",
     "Upload as GL_RGB or GL_RGBA with GL_UNSIGNED_BYTE, and swap the channels before the upload, or once "
     "a shader reads the texture, there.",
     "GL_BGR* GL_UNSIGNED_INT_8_8_8_8*"},
    {"es-border", chapter3::topic::ES,
     "OpenGL ES 3.0 has no border colour.",
     "Wrap with GL_CLAMP_TO_EDGE, and test the coordinates in the shader.",
     "GL_CLAMP_TO_BORDER* GL_TEXTURE_BORDER_COLOR"},
    {"es-always-on", chapter3::topic::ES,
     "OpenGL ES has no such switch: it follows from the framebuffer or the texture.",
     "Leave the call out on ES alone: the desktop still needs it.",
     "GL_MULTISAMPLE* GL_FRAMEBUFFER_SRGB* GL_TEXTURE_CUBE_MAP_SEAMLESS"},
    {"es-smooth", chapter3::topic::ES,
     "OpenGL ES does not smooth lines or polygons.",
     "Draw to a multisampled framebuffer, or fade the edge in the fragment shader.",
     "GL_LINE_SMOOTH* GL_POLYGON_SMOOTH*"},
    {"es-draw", chapter3::topic::ES,
     "OpenGL ES 3.0 has only the plain and the instanced draws.",
     "Draw in a loop, and move the attribute pointers in place of a base vertex.",
     "glMultiDraw* glDrawElementsBaseVertex glDrawRangeElementsBaseVertex glDrawElementsInstancedBase* "
     "glDrawArraysInstancedBase* glDrawArraysIndirect glDrawElementsIndirect"},
    {"es-restart", chapter3::topic::ES,
     "OpenGL ES restarts a primitive only at the largest index of the type.",
     "Use that index, and on ES enable GL_PRIMITIVE_RESTART_FIXED_INDEX, which the desktop has from OpenGL "
     "4.3 on; in WebGL 2 it is always on.",
     "glPrimitiveRestartIndex GL_PRIMITIVE_RESTART*"},
    {"es-stage", chapter3::topic::ES,
     "OpenGL ES 3.0 has only vertex and fragment shaders.",
     "Make the geometry on the CPU or by instancing, and compute with transform feedback or in a texture.",
     "GL_GEOMETRY_SHADER* GL_TESS_* GL_COMPUTE_SHADER GL_PATCHES glPatchParameter* glDispatchCompute*"},
});

// Where WebGL 2 has less than OpenGL ES 3.0.
inline constexpr auto WEBGL_ADVICE = std::to_array<chapter3::SAdvice>({
    {"webgl-map-buffer", chapter3::topic::ES,
     "WebGL 2 does not map buffers.",
     "Write with glBufferSubData, and read with glGetBufferSubData.",
     "glMapBuffer* glUnmapBuffer* glFlushMappedBufferRange glGetBufferPointerv*"},
    {"webgl-swizzle", chapter3::topic::ES,
     "WebGL 2 does not swizzle textures.",
     "Swizzle in the shader.",
     "GL_TEXTURE_SWIZZLE_*"},
    {"webgl-binary", chapter3::topic::ES,
     "WebGL 2 takes shaders only as source.",
     "Compile them at every start; the browser keeps a cache.",
     "glProgramBinary glGetProgramBinary glProgramParameteri glShaderBinary glReleaseShaderCompiler"},
});

// What came after OpenGL 4.1, and is not in OpenGL ES 3.0 either.
inline constexpr auto RECENT_ADVICE = std::to_array<chapter3::SAdvice>({
    {"direct-state", chapter3::topic::CONTEXT,
     "The target cannot create or change an object without binding it.",
     "Make the object with glGen*, bind it, and call the function that takes a target.",
     "glCreateBuffers glCreateTextures glCreateVertexArrays glCreateFramebuffers glCreateRenderbuffers "
     "glCreateSamplers glCreateQueries glNamed* glGetNamed* glMapNamed* glUnmapNamed* glTexture* "
     "glGetTexture* glVertexArray* glEnableVertexArrayAttrib glBindTextureUnit glGenerateTextureMipmap"},
    {"compute", chapter3::topic::CONTEXT,
     "The target has no compute shaders, storage buffers or image stores.",
     "Compute in a fragment shader that draws to a texture, or with transform feedback.",
     "glDispatchCompute* glMemoryBarrier* glBindImageTexture* GL_COMPUTE_SHADER GL_SHADER_STORAGE_*"},
    {"buffer-storage", chapter3::topic::CONTEXT,
     "The target has no immutable buffers.",
     "Call glBufferData.",
     "glBufferStorage"},
});
// clang-format on

} // namespace portcheck
