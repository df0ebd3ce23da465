#include "Context.h"

#include "Callers.h"
#include "Commands.h"
#include "Recorder.h"
#include "Table.h"

#include <GL/gl.h>
#include <cstdio>
#include <cstring>
#include <unistd.h>

namespace portcheck
{
namespace
{
constinit CTable<std::atomic<SContext*>> g_contextsByHandle;
constinit CTable<std::atomic<SContextEntry*>> g_contextEntries;

constinit CDriverFunction<const char*(GLenum)> g_getString("glGetString");
constinit CDriverFunction<const char*(GLenum, GLuint)> g_getStringAt("glGetStringi");
constinit CDriverFunction<void(GLenum, GLint*)> g_getIntegers("glGetIntegerv");
constinit CDriverFunction<GLboolean(GLenum)> g_isEnabled("glIsEnabled");

SContext* FindContext(const void* handle)
{
    const std::atomic<SContext*>* context = g_contextsByHandle.Find({handle});
    return context ? context->load() : nullptr;
}

// The version is written as 32 for 3.2.
bool IsListed(int version, const char* name)
{
    if (version < 30)
    {
        const char* list = g_getString(GL_EXTENSIONS);
        return list && std::strstr(list, name);
    }
    for (GLint i = GetInteger(GL_NUM_EXTENSIONS); i-- > 0;)
    {
        if (const char* other = g_getStringAt(GL_EXTENSIONS, i); other && std::strcmp(other, name) == 0)
        {
            return true;
        }
    }
    return false;
}

// Profiles came with 3.2. Before that, 3.1 and a forward-compatible 3.0 lacked the same things.
void ReadDesktopProfile(SFeatures& features)
{
    const int version = features.version;
    features.isForwardCompatible =
        version >= 30 && (GetInteger(GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT) != 0;
    const bool isCore = version >= 32
                            ? (GetInteger(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT) != 0
                        : version == 31 ? !IsListed(version, "GL_ARB_compatibility")
                                        : features.isForwardCompatible;
    features.profile = isCore ? Profile::Core : Profile::Compatibility;
}

SFeatures ReadFeatures(const char* versionText)
{
    int major = 0;
    int minor = 0;
    std::sscanf(versionText + std::strcspn(versionText, "0123456789"), "%d.%d", &major, &minor);
    const int version = major * 10 + minor;

    SFeatures features = {.areKnown = true, .version = version, .profile = Profile::Es};
    const bool isES = std::strstr(versionText, "OpenGL ES") == versionText;
    if (!isES)
    {
        ReadDesktopProfile(features);
    }
    const auto has = [&](int desktopVersion, const char* desktopExtension, int esVersion,
                         const char* esExtension) {
        return version >= (isES ? esVersion : desktopVersion) ||
               IsListed(version, isES ? esExtension : desktopExtension);
    };
    features.hasPrograms = version >= 20;
    features.hasBuffers = isES || version >= 15 || IsListed(version, "GL_ARB_vertex_buffer_object");
    features.hasVertexArrays = has(30, "GL_ARB_vertex_array_object", 30, "GL_OES_vertex_array_object");
    features.hasPipelines = has(41, "GL_ARB_separate_shader_objects", 31, "GL_EXT_separate_shader_objects");
    features.hasIndirectDraws = isES ? version >= 31 : IsListed(version, "GL_ARB_draw_indirect");
    features.hasSwizzles = version >= (isES ? 30 : 33) || IsListed(version, "GL_ARB_texture_swizzle");
    features.hasFramebuffers = has(30, "GL_EXT_framebuffer_object", 20, "GL_OES_framebuffer_object");
    features.hasReadFramebuffer = has(30, "GL_EXT_framebuffer_blit", 30, "GL_NV_framebuffer_blit");
    features.hasPackBuffers = has(21, "GL_ARB_pixel_buffer_object", 30, "GL_NV_pixel_buffer_object");
    constexpr GLenum PACK_REVERSE_ROW_ORDER_ANGLE = 0x93A4;
    features.rowOrderSwitch = IsListed(version, "GL_MESA_pack_invert") ? GL_PACK_INVERT_MESA
                              : IsListed(version, "GL_ANGLE_pack_reverse_row_order")
                                  ? PACK_REVERSE_ROW_ORDER_ANGLE
                                  : GL_NONE;
    return features;
}

// Null if there is no context to ask.
const SFeatures* GetFeatures()
{
    thread_local SFeatures ofUnseenContext = {};
    if (t_isInsideBegin)
    {
        return nullptr;
    }
    if (t_context && t_context->features.areKnown)
    {
        return &t_context->features;
    }
    const char* versionText = g_getString(GL_VERSION);
    SFeatures& features = t_context ? t_context->features : ofUnseenContext;
    return versionText ? &(features = ReadFeatures(versionText)) : nullptr;
}

// A program may make a context for each of a million pictures, so those that are alike share an entry.
SContextEntry* FindOrAddEntry(const SContext& context)
{
    const SFeatures& features = context.features;
    const char* description = g_getString(GL_VERSION);
    const char* renderer = g_getString(GL_RENDERER);
    if (!description || !renderer)
    {
        return nullptr;
    }
    const uint64_t kind = HashText(description) + HashText(renderer) + features.isForwardCompatible +
                          2 * static_cast<uint64_t>(features.profile) + 8 * static_cast<uint64_t>(getpid());
    std::atomic<SContextEntry*>& known = g_contextEntries.FindOrAdd({context.maker, nullptr, kind});
    if (known)
    {
        return known;
    }
    SJournal& journal = GetJournal();
    const uint64_t index = journal.contextCount++;
    if (index >= SJournal::MAX_CONTEXTS)
    {
        journal.overflowed = true;
        return nullptr;
    }
    SContextEntry& entry = journal.contexts[index];
    entry.process = getpid();
    entry.profile = features.profile;
    entry.isForwardCompatible = features.isForwardCompatible;
    entry.version = features.version;
    entry.description = AddText({description});
    entry.renderer = AddText({renderer});
    entry.place = context.maker->place;
    entry.isFinished = true;
    return known = &entry;
}
} // namespace

// A handle may be that of a context that was destroyed, so the record is always a new one.
void NoteNewContext(SCall& call, const void* handle, const void* sharedWith, bool isOsMesa)
{
    if (handle)
    {
        const SContext* other = FindContext(sharedWith);
        auto* context = Create<SContext>();
        *context = {.shareGroup = other ? other->shareGroup : context,
                    .maker = &FindCaller(call),
                    .isOsMesa = isOsMesa,
                    .isUnused = true};
        g_contextsByHandle.FindOrAdd({handle}) = context;
    }
}

void NoteCurrentContext(bool hasSucceeded, const void* handle)
{
    if (hasSucceeded)
    {
        t_context = FindContext(handle);
        if (t_context && !t_context->entry && GetFeatures())
        {
            t_context->entry = FindOrAddEntry(*t_context);
        }
    }
}

bool IsNothingBound(Binding binding)
{
    const SFeatures* features = GetFeatures();
    if (!features)
    {
        return false;
    }
    const auto isEmpty = [](bool exists, GLenum name) { return !exists || GetInteger(name) == 0; };
    switch (binding)
    {
    case Binding::ArrayBuffer:
        return isEmpty(features->hasBuffers, GL_ARRAY_BUFFER_BINDING);
    case Binding::IndexBuffer:
        return isEmpty(features->hasBuffers, GL_ELEMENT_ARRAY_BUFFER_BINDING);
    case Binding::IndirectBuffer:
        return isEmpty(features->hasIndirectDraws, GL_DRAW_INDIRECT_BUFFER_BINDING);
    case Binding::VertexArray:
        return isEmpty(features->hasVertexArrays, GL_VERTEX_ARRAY_BINDING);
    case Binding::Program:
        return isEmpty(features->hasPrograms, GL_CURRENT_PROGRAM) &&
               isEmpty(features->hasPipelines, GL_PROGRAM_PIPELINE_BINDING);
    }
    return false;
}

bool HasContext()
{
    return GetFeatures() != nullptr;
}

bool HasPipelines()
{
    const SFeatures* features = GetFeatures();
    return features && features->hasPipelines;
}

bool IsDesktopContext()
{
    const SFeatures* features = GetFeatures();
    return features && features->profile != Profile::Es;
}

int GetInteger(unsigned name)
{
    GLint value = 0;
    g_getIntegers(name, &value);
    return value;
}

bool IsEnabled(unsigned capability)
{
    return g_isEnabled(capability) == GL_TRUE;
}

bool HasExtension(const char* name)
{
    return IsListed(GetFeatures()->version, name);
}

} // namespace portcheck
