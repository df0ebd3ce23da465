#include "ObjectNames.h"

#include "Context.h"
#include "Recorder.h"
#include "Table.h"

namespace portcheck
{
namespace
{
constexpr const char* FINDING_BY_OBJECT[] = {
    "buffer name not from glGenBuffers", "texture name not from glGenTextures",
    "renderbuffer name not from glGenRenderbuffers", "framebuffer name not from glGenFramebuffers",
    "query name not from glGenQueries"};

// A bit for each name, 64 to a word.
constinit CTable<std::atomic<uint64_t>> g_generatedNames;

SKey GetKeyOfWord(Object object, GLuint name)
{
    const bool isShared = object != Object::Framebuffer && object != Object::Query;
    return {isShared ? t_context->shareGroup : t_context, &FINDING_BY_OBJECT[static_cast<int>(object)],
            name / 64};
}

uint64_t GetBitOfName(GLuint name)
{
    return uint64_t{1} << name % 64;
}
} // namespace

void NoteNames(Object object, GLsizei count, const GLuint* names, bool areGenerated)
{
    for (GLsizei i = 0; t_context && names && i < count; ++i)
    {
        std::atomic<uint64_t>& word = g_generatedNames.FindOrAdd(GetKeyOfWord(object, names[i]));
        areGenerated ? word |= GetBitOfName(names[i]) : word &= ~GetBitOfName(names[i]);
    }
}

void CheckName(SCall& call, Object object, GLuint name)
{
    if (name == 0 || !t_context)
    {
        return;
    }
    const std::atomic<uint64_t>* word = g_generatedNames.Find(GetKeyOfWord(object, name));
    if (!word || (*word & GetBitOfName(name)) == 0)
    {
        Record(call, Kind::State, {FINDING_BY_OBJECT[static_cast<int>(object)]}, "generated-name");
    }
}

} // namespace portcheck
