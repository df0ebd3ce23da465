#pragma once
#include <array>
#include <string_view>

// What Core Profile removed and what to use instead: the one table behind the hints of the debug
// output and the report of portcheck. It needs neither OpenGL nor the rest of the library.
namespace chapter3
{

// Headings of docs/tutorial.md.
namespace topic
{
inline constexpr std::string_view CONTEXT = "Asking for a context";
inline constexpr std::string_view DEBUG_OUTPUT = "Debug output";
inline constexpr std::string_view MATRICES = "Matrices";
inline constexpr std::string_view LIGHTS = "Lights and materials";
inline constexpr std::string_view BUFFERS = "Buffer objects";
inline constexpr std::string_view ATTRIBUTES = "Attributes and the mesh";
inline constexpr std::string_view VAO = "The vertex array object";
inline constexpr std::string_view GLSL = "GLSL versions";
inline constexpr std::string_view ES = "The same code on ES";
inline constexpr std::string_view OTHER_FEATURES = "Legacy features and their replacements";

inline constexpr std::array IN_TUTORIAL_ORDER = {CONTEXT,    DEBUG_OUTPUT, MATRICES, LIGHTS, BUFFERS,
                                                 ATTRIBUTES, VAO,          GLSL,     ES,     OTHER_FEATURES};
} // namespace topic

struct SAdvice
{
    std::string_view id;          // stable: tests and users' scripts may rely on it
    std::string_view topic;       // the heading of the section in docs/tutorial.md
    std::string_view meaning;     // one sentence
    std::string_view replacement; // one sentence
    std::string_view names;       // functions, enums and GLSL words; a final * stands for any ending
};

// An entry without names is about a state or a misuse, and is found by its id.
// A replacement must be safe to follow in the middle of a port, while the fixed pipeline or GLSL 1.20 still
// draws on an old context. Where it is not, it says what must come first.
// clang-format off
inline constexpr auto ADVICE = std::to_array<SAdvice>({
    // Generic advice, for when the name is not known.
    {"removed-function", topic::OTHER_FEATURES,
     "This function is not part of the context: Core Profile removed the fixed-function API.",
     "Look the function up in the table of legacy features, and use its replacement."},
    {"removed-enum", topic::OTHER_FEATURES,
     "This call does not accept the constant: Core Profile removed those of the fixed-function API.",
     "Look the constant up in the table of legacy features, and use its replacement."},

    // The stages of the port.
    {"matrix-stack", topic::MATRICES,
     "Core Profile has no built-in matrices and no matrix stack.",
     "Compute the matrices on the CPU, with glm for example, and pass them as uniforms; keep the old calls "
     "until no draw, light or clip plane depends on them.",
     "glMatrixMode glLoadIdentity glLoadMatrix* glLoadTransposeMatrix* glMultMatrix* "
     "glMultTransposeMatrix* glPushMatrix glPopMatrix glRotate* glScale* glTranslate* GL_MATRIX_MODE "
     "GL_MODELVIEW* GL_PROJECTION* GL_TEXTURE_MATRIX GL_TEXTURE_STACK_DEPTH GL_TRANSPOSE_* "
     "GL_MAX_MODELVIEW_* GL_MAX_PROJECTION_* GL_MAX_TEXTURE_STACK_DEPTH gl_ModelView* "
     "gl_ProjectionMatrix* gl_TextureMatrix* ftransform"},
    {"projection", topic::MATRICES,
     "Core Profile has no built-in projection matrix.",
     "Build it with glm::frustum, glm::perspective or glm::ortho, and pass it as a uniform; until a shader "
     "reads that, give it to glLoadMatrixf.",
     "glFrustum glOrtho"},
    {"normal-matrix", topic::MATRICES,
     "Core Profile neither transforms nor rescales normals.",
     "Once a shader does the lighting, pass it the inverse transpose of the model-view matrix as a "
     "uniform, and call normalize() there.",
     "GL_NORMALIZE GL_RESCALE_NORMAL gl_NormalMatrix gl_NormalScale"},
    {"fixed-lighting", topic::LIGHTS,
     "Core Profile has no built-in lights or materials.",
     "Pass lights and materials as uniforms, with the old defaults and with positions in eye space, and "
     "compute the lighting in the shader.",
     "glLight* glMaterial* glColorMaterial glGetLight* glGetMaterial* GL_LIGHT* GL_COLOR_MATERIAL* "
     "GL_MAX_LIGHTS gl_Light* gl_FrontLight* gl_BackLight* gl_FrontMaterial gl_BackMaterial "
     "gl_MaterialParameters gl_MaxLights"},
    {"two-sided-colour", topic::LIGHTS,
     "Core Profile does not choose between a front and a back colour.",
     "Choose in the fragment shader, by gl_FrontFacing.",
     "GL_VERTEX_PROGRAM_TWO_SIDE gl_BackColor gl_BackSecondaryColor"},
    {"shade-model", topic::LIGHTS,
     "Core Profile has no switch between flat and smooth shading.",
     "Once shaders of GLSL 1.30 or later draw everything, delete the calls: smooth is the default, and for "
     "flat shading, declare the shader's output and input as flat.",
     "glShadeModel GL_SHADE_MODEL"},
    {"immediate-mode", topic::BUFFERS,
     "Core Profile does not take vertices one call at a time.",
     "Put the vertices in a buffer object and draw them with glDrawArrays or glDrawElements.",
     "glBegin glEnd glVertex2* glVertex3* glVertex4* glVertexP2* glVertexP3* glVertexP4* glArrayElement* "
     "glRect*"},
    {"display-list", topic::BUFFERS,
     "Core Profile has no display lists.",
     "Keep the geometry in buffer objects, and when you draw it, set the state and the matrices that the "
     "list set.",
     "glNewList glEndList glCallList* glGenLists glDeleteLists glIsList glListBase GL_LIST_* "
     "GL_MAX_LIST_NESTING"},
    {"client-array", topic::BUFFERS,
     "Core Profile reads vertices and indices from buffer objects only, through generic attributes.",
     "Copy the data to a buffer object and pass offsets in place of pointers; once the vertex shader has "
     "inputs of its own, use glVertexAttribPointer and glEnableVertexAttribArray.",
     "glEnableClientState glDisableClientState glClientActiveTexture* glInterleavedArrays "
     "glVertexPointer* glNormalPointer* glColorPointer* glSecondaryColorPointer* glTexCoordPointer* "
     "glFogCoordPointer* GL_CLIENT_ACTIVE_TEXTURE GL_VERTEX_ARRAY_SIZE GL_VERTEX_ARRAY_TYPE "
     "GL_VERTEX_ARRAY_STRIDE GL_VERTEX_ARRAY_BUFFER_BINDING GL_NORMAL_ARRAY* GL_COLOR_ARRAY* "
     "GL_SECONDARY_COLOR_ARRAY* GL_TEXTURE_COORD_ARRAY*"},
    {"client-indirect", topic::BUFFERS,
     "Core Profile reads the parameters of an indirect draw from a buffer object only.",
     "Copy them to a buffer, bind it to GL_DRAW_INDIRECT_BUFFER, and pass an offset."},
    {"array-query", topic::BUFFERS,
     "Core Profile has no fixed-function arrays to ask about.",
     "Ask for a generic attribute's offset with glGetVertexAttribPointerv.",
     "glGetPointerv*"},
    {"quads", topic::BUFFERS,
     "Core Profile draws neither quads nor polygons.",
     "Draw GL_TRIANGLES, two for each quad; GL_TRIANGLE_STRIP for a quad strip; GL_TRIANGLE_FAN for a "
     "polygon.",
     "GL_QUADS* GL_QUAD_STRIP GL_POLYGON"},
    {"fixed-attribute", topic::ATTRIBUTES,
     "Core Profile has no built-in position, normal, colour or texture coordinate.",
     "Declare an input of the vertex shader and feed it with glVertexAttribPointer, or use a uniform for a "
     "value that the whole draw shares; the old colour starts white, and yours does not.",
     "glColor3* glColor4* glColorP3* glColorP4* glSecondaryColor* glNormal3* glNormalP3* glTexCoord* "
     "glMultiTexCoord* GL_CURRENT_COLOR GL_CURRENT_SECONDARY_COLOR GL_CURRENT_NORMAL "
     "GL_CURRENT_TEXTURE_COORDS gl_Vertex gl_Normal gl_Color gl_SecondaryColor gl_MultiTexCoord*"},
    {"no-vao", topic::VAO,
     "Core Profile has no default vertex array object, and none is bound.",
     "Once the arrays are in buffer objects, create one with glGenVertexArrays, and bind it before you set "
     "up attributes or draw."},
    {"no-program", topic::GLSL,
     "Core Profile has no fixed-function pipeline, and no shader program is in use.",
     "Write a vertex and a fragment shader, and call glUseProgram before you draw."},
    {"no-vertex-shader", topic::GLSL,
     "Core Profile has no fixed-function pipeline to stand in for a missing vertex shader.",
     "Write a vertex shader, and attach it to the program."},
    {"no-fragment-shader", topic::GLSL,
     "Core Profile has no fixed-function pipeline to colour what is drawn with no fragment shader.",
     "Write a fragment shader, or turn the colours off with glColorMask if only the depth matters."},
    {"glsl-version", topic::GLSL,
     "Core Profile need not accept GLSL older than 1.40, and a shader with no #version line is 1.10.",
     "Once the shader uses no built-in state, begin it with #version 150 or later, without the word "
     "compatibility."},
    {"glsl-profile", topic::GLSL,
     "The shader tests a macro that only the compatibility profile defines, so Core Profile compiles "
     "another branch.",
     "Keep the branch that Core Profile takes, and delete the test."},
    {"glsl-in-out", topic::GLSL,
     "The keywords attribute and varying belong to GLSL 1.20.",
     "When you raise the #version, write in for attribute; for varying, write out in the vertex shader and "
     "in in the fragment shader.",
     "attribute varying"},
    {"glsl-varying", topic::GLSL,
     "Core Profile has no built-in colours or texture coordinates between shader stages.",
     "Declare your own out variable in the vertex shader, and a matching in variable in the fragment "
     "shader; clamp a colour to 0..1, as the built-in one was.",
     "gl_FrontColor gl_FrontSecondaryColor gl_TexCoord"},
    {"glsl-output", topic::GLSL,
     "The built-in outputs of the fragment shader belong to GLSL 1.20.",
     "When you raise the #version, declare an out vec4 for each draw buffer, and write to that.",
     "gl_FragColor gl_FragData"},
    {"glsl-texture", topic::GLSL,
     "Texture look-ups that are named after the sampler's type belong to GLSL 1.20.",
     "When you raise the #version, call texture, textureProj, textureLod, textureProjLod or textureGrad; "
     "on a shadow sampler they return a float.",
     "texture1D texture1DProj texture1DLod texture1DProjLod texture2D texture2DProj texture2DLod "
     "texture2DProjLod texture3D texture3DProj texture3DLod texture3DProjLod shadow1D shadow1DProj "
     "shadow1DLod shadow1DProjLod shadow2D shadow2DProj shadow2DLod shadow2DProjLod textureCube "
     "textureCubeLod texture2DRect texture2DRectProj shadow2DRect shadow2DRectProj texture1DArray "
     "texture2DArray texture2DArrayLod shadow2DArray texture2DGradARB textureCubeGradARB"},

    // Textures.
    {"texture-enable", topic::OTHER_FEATURES,
     "Core Profile has no switch for texturing.",
     "Keep the call until a shader draws everything that it affects; then replace it with a uniform that "
     "tells the shader whether to sample."},
    {"texture-environment", topic::OTHER_FEATURES,
     "Core Profile has no texture environment.",
     "Combine the textures and colours in the fragment shader.",
     "glTexEnv* glGetTexEnv* gl_TextureEnvColor"},
    {"texture-generation", topic::OTHER_FEATURES,
     "Core Profile does not generate texture coordinates.",
     "Compute them in the vertex shader.",
     "glTexGen* glGetTexGen* GL_TEXTURE_GEN_* gl_EyePlane* gl_ObjectPlane*"},
    {"texture-units", topic::OTHER_FEATURES,
     "Core Profile has no fixed-function texture units to count.",
     "Once shaders do all the texturing, ask for GL_MAX_TEXTURE_IMAGE_UNITS or GL_MAX_VERTEX_ATTRIBS, "
     "which may be higher.",
     "GL_MAX_TEXTURE_UNITS GL_MAX_TEXTURE_COORDS gl_MaxTextureUnits gl_MaxTextureCoords"},
    {"texture-residency", topic::OTHER_FEATURES,
     "Core Profile has no texture priorities or residency.",
     "Delete the call: the driver manages the memory of textures.",
     "glAreTexturesResident* glPrioritizeTextures* GL_TEXTURE_PRIORITY GL_TEXTURE_RESIDENT"},
    {"luminance-format", topic::OTHER_FEATURES,
     "Core Profile has no luminance, intensity or alpha-only formats.",
     "Once only shaders read the texture, store GL_RED or GL_RG, and spread the channels there; the fixed "
     "pipeline would draw it red.",
     "GL_LUMINANCE* GL_SLUMINANCE* GL_INTENSITY* GL_ALPHA4 GL_ALPHA8* GL_ALPHA12 GL_ALPHA16* GL_ALPHA32* "
     "GL_ALPHA_INTEGER GL_COMPRESSED_ALPHA GL_COMPRESSED_LUMINANCE* GL_COMPRESSED_SLUMINANCE* "
     "GL_COMPRESSED_INTENSITY GL_TEXTURE_LUMINANCE_* GL_TEXTURE_INTENSITY_* GL_DEPTH_TEXTURE_MODE"},
    {"depth-texture", topic::OTHER_FEATURES,
     "A depth texture reads as grey in the compatibility profile, and as red in Core Profile.",
     "Read its first channel alone, as in vec3(texture(depths, uv).r)."},
    {"component-count", topic::OTHER_FEATURES,
     "Core Profile does not take a number of components as an internal format.",
     "Write GL_RGB8 for 3 and GL_RGBA8 for 4; for 1 and 2, which are grey, write GL_R8 and GL_RG8 once a "
     "shader spreads the channels."},
    {"texture-border", topic::OTHER_FEATURES,
     "Core Profile has neither border texels nor the wrap mode that blends with them.",
     "Cut any border off the image and pass 0 for it, and wrap with GL_CLAMP_TO_EDGE or "
     "GL_CLAMP_TO_BORDER.",
     "GL_CLAMP GL_TEXTURE_BORDER"},
    {"automatic-mipmaps", topic::OTHER_FEATURES,
     "Core Profile does not rebuild mipmaps by itself.",
     "From OpenGL 3.0 on, upload level 0 alone, and call glGenerateMipmap after each upload.",
     "GL_GENERATE_MIPMAP*"},

    // Rasterisation and fragments.
    {"fog", topic::OTHER_FEATURES,
     "Core Profile has no built-in fog.",
     "Mix in the fog's colour in the fragment shader, by the distance from the eye.",
     "glFog* GL_FOG* GL_CURRENT_FOG_* gl_Fog*"},
    {"alpha-test", topic::OTHER_FEATURES,
     "Core Profile has no alpha test.",
     "Compare the alpha in the fragment shader, and discard the fragment.",
     "glAlphaFunc GL_ALPHA_TEST*"},
    {"colour-sum", topic::OTHER_FEATURES,
     "Core Profile does not add a secondary colour.",
     "Add the colours in the fragment shader.",
     "GL_COLOR_SUM"},
    {"colour-clamp", topic::OTHER_FEATURES,
     "Core Profile does not clamp the colours that shaders write.",
     "Call clamp() in the shader.",
     "GL_CLAMP_VERTEX_COLOR GL_CLAMP_FRAGMENT_COLOR"},
    {"clip-plane", topic::OTHER_FEATURES,
     "Core Profile does not keep the equations of clip planes.",
     "With GLSL 1.30 or later, pass the plane as a uniform, write gl_ClipDistance, and enable "
     "GL_CLIP_DISTANCE0; until then, write gl_ClipVertex.",
     "glClipPlane glGetClipPlane gl_ClipPlane gl_ClipVertex gl_MaxClipPlanes"},
    {"wide-lines", topic::OTHER_FEATURES,
     "A forward-compatible context, the only Core Profile of macOS, refuses lines wider than 1.",
     "Draw each wide line as two triangles."},
    {"stipple", topic::OTHER_FEATURES,
     "Core Profile has no stipple patterns.",
     "Discard the pattern's gaps in the fragment shader.",
     "glLineStipple glPolygonStipple glGetPolygonStipple glGetnPolygonStipple* GL_LINE_STIPPLE* "
     "GL_POLYGON_STIPPLE*"},
    {"points", topic::OTHER_FEATURES,
     "In Core Profile every point is a square sprite whose size ignores distance.",
     "Enable GL_PROGRAM_POINT_SIZE and write gl_PointSize, and shape the point by gl_PointCoord, which "
     "needs GL_POINT_SPRITE until the context is Core Profile.",
     "GL_POINT_SMOOTH* GL_POINT_SPRITE GL_POINT_SIZE_MIN GL_POINT_SIZE_MAX GL_POINT_DISTANCE_ATTENUATION "
     "GL_ALIASED_POINT_SIZE_RANGE gl_Point gl_PointParameters"},
    {"point-sprite", topic::OTHER_FEATURES,
     "The compatibility profile rounds a point's size, and with multisampling draws a disc; Core Profile "
     "draws a square of the exact size.",
     "Round the size, as in gl_PointSize = round(size), and for a disc discard by gl_PointCoord in the "
     "fragment shader."},
    {"polygon-mode", topic::OTHER_FEATURES,
     "Core Profile has one polygon mode for both faces.",
     "Pass GL_FRONT_AND_BACK; for two modes, draw twice and cull the other face each time."},
    {"edge-flag", topic::OTHER_FEATURES,
     "Core Profile has no edge flags.",
     "Draw the edges that should show as GL_LINES.",
     "glEdgeFlag* GL_EDGE_FLAG*"},
    {"perspective-hint", topic::OTHER_FEATURES,
     "Core Profile always interpolates with perspective correction.",
     "Delete the call; to turn the correction off, declare the variable noperspective.",
     "GL_PERSPECTIVE_CORRECTION_HINT"},

    // Pixels and the framebuffer.
    {"pixel-drawing", topic::OTHER_FEATURES,
     "Core Profile has no raster position, and does not draw bitmaps or pixel rectangles.",
     "Upload the image as a texture and draw two triangles, or copy it with glBlitFramebuffer.",
     "glRasterPos* glWindowPos* glBitmap glDrawPixels glCopyPixels glPixelZoom GL_BITMAP "
     "GL_CURRENT_RASTER_* GL_ZOOM_*"},
    {"pixel-transfer", topic::OTHER_FEATURES,
     "Core Profile does not scale, bias or map pixels on their way.",
     "Convert the pixels before the upload, or in the shader.",
     "glPixelTransfer* glPixelMap* glGetPixelMap* glGetnPixelMap* GL_PIXEL_MAP_* GL_MAP_COLOR "
     "GL_MAP_STENCIL"},
    {"colour-index", topic::OTHER_FEATURES,
     "Core Profile has no colour-index mode.",
     "Draw in RGBA, and look a palette up in a texture.",
     "glIndex* glClearIndex GL_INDEX_* GL_COLOR_INDEX* GL_CURRENT_INDEX GL_RGBA_MODE"},
    {"accumulation", topic::OTHER_FEATURES,
     "Core Profile has no accumulation or auxiliary buffers.",
     "Render to a framebuffer object; to accumulate, blend into a floating-point texture.",
     "glAccum glClearAccum GL_ACCUM* GL_AUX*"},
    {"framebuffer-bits", topic::OTHER_FEATURES,
     "Core Profile does not report the framebuffer's depths through glGet.",
     "From OpenGL 3.0 on, ask glGetFramebufferAttachmentParameteriv.",
     "GL_RED_BITS GL_GREEN_BITS GL_BLUE_BITS GL_ALPHA_BITS GL_DEPTH_BITS GL_STENCIL_BITS"},

    // The rest.
    {"attribute-stack", topic::OTHER_FEATURES,
     "Core Profile has no stack of state.",
     "Save and restore yourself each state that changes between the push and the pop, and only then delete "
     "the pair.",
     "glPushAttrib glPopAttrib glPushClientAttrib glPopClientAttrib GL_ATTRIB_STACK_DEPTH "
     "GL_CLIENT_ATTRIB_STACK_DEPTH GL_MAX_ATTRIB_STACK_DEPTH GL_MAX_CLIENT_ATTRIB_STACK_DEPTH"},
    {"evaluator", topic::OTHER_FEATURES,
     "Core Profile has no evaluators.",
     "Compute the curve or surface on the CPU, or in a tessellation shader from OpenGL 4.0 on.",
     "glMap1* glMap2* glMapGrid* glEval* glGetMap* glGetnMap* GL_MAP1_* GL_MAP2_* GL_AUTO_NORMAL "
     "GL_MAX_EVAL_ORDER"},
    {"selection", topic::OTHER_FEATURES,
     "Core Profile has no selection mode.",
     "Draw each object's number to a framebuffer object and read the pixel back, or cast a ray on the "
     "CPU.",
     "glRenderMode glSelectBuffer glInitNames glLoadName glPushName glPopName GL_RENDER_MODE "
     "GL_SELECTION_* GL_NAME_STACK_DEPTH GL_MAX_NAME_STACK_DEPTH"},
    {"feedback", topic::OTHER_FEATURES,
     "Core Profile has no feedback mode.",
     "Capture the vertices with transform feedback.",
     "glFeedbackBuffer glPassThrough GL_FEEDBACK_*"},
    {"extension-string", topic::CONTEXT,
     "Core Profile does not list its extensions in one string.",
     "From OpenGL 3.0 on, call glGetStringi(GL_EXTENSIONS, i) for each i below GL_NUM_EXTENSIONS."},
    {"compatibility-context", topic::CONTEXT,
     "The program draws on a compatibility context, which macOS offers only up to OpenGL 2.1.",
     "Once nothing else is left, ask for version 3.2 or later, the core profile and forward compatibility."},
    {"generated-name", topic::BUFFERS,
     "Core Profile binds only names that glGen* gave out, and that have not been deleted.",
     "Take the name from glGenBuffers, glGenTextures or their kin, not from a counter of your own."},

    // Extensions.
    {"compatibility-extension", topic::OTHER_FEATURES,
     "This belongs to an extension that exists only in the compatibility profile.",
     "Use what Core Profile has in its place, often under the same name without the suffix."},
    {"old-name", topic::OTHER_FEATURES,
     "This is an extension's name for a function that has joined OpenGL, and the target lacks that extension.",
     "Drop the suffix, such as ARB or EXT, and check that the target has the function itself."},
    {"glsl-extension", topic::GLSL,
     "The shader asks for an extension that the target lacks.",
     "When you raise the #version, delete the line and use what GLSL has itself: 1.50 has most of what the "
     "old extensions added."},
    {"assembly-program", topic::GLSL,
     "Core Profile has no assembly programs.",
     "Rewrite the program in GLSL, with uniforms for its parameters.",
     "glProgramStringARB glBindProgramARB glGenProgramsARB glDeleteProgramsARB glIsProgramARB glProgramEnv* "
     "glProgramLocal* glGetProgramEnv* glGetProgramLocal* glGetProgramivARB glGetProgramStringARB "
     "GL_VERTEX_PROGRAM_ARB GL_FRAGMENT_PROGRAM_ARB GL_PROGRAM_ERROR_*"},
    {"shader-object", topic::GLSL,
     "Core Profile has shaders and programs in place of the handles of ARB_shader_objects.",
     "Call glGetShaderiv, glGetShaderInfoLog and glDeleteShader, or their twins for programs.",
     "glGetObjectParameter* glGetInfoLogARB glDeleteObjectARB glGetHandleARB glGetAttachedObjectsARB"},
    {"locked-arrays", topic::BUFFERS,
     "Core Profile does not lock vertex arrays.",
     "Delete the call: a buffer object does the same.",
     "glLockArraysEXT glUnlockArraysEXT"},
    {"imaging", topic::OTHER_FEATURES,
     "Core Profile has no colour tables, convolution or histograms.",
     "Filter the image in a fragment shader, with a texture as the table.",
     "glColorTable* glColorSubTable* glConvolution* glSeparableFilter* glHistogram* glMinmax*"},

    // What a driver says itself.
    {"gl-error", topic::DEBUG_OUTPUT,
     "The driver refused this call, so it did nothing.",
     "Ask for a debug context to read the driver's reason, or set MESA_DEBUG=1 with Mesa."},
    {"shader-error", topic::DEBUG_OUTPUT,
     "The driver could not compile or link this shader.",
     "Correct the first error of its log."},
});
// clang-format on

} // namespace chapter3
