#include "Checks.h"

#include "Callers.h"
#include "Context.h"
#include "Recorder.h"
#include "SilentChanges.h"

#include <algorithm>
#include <utility>

namespace portcheck
{
namespace
{
constexpr unsigned CORE_BIT = 1;

std::atomic<bool> g_someListDraws = false;
std::atomic<bool> g_someListLacksEnd = false;
std::atomic<bool> g_hasUsedProgram = false;

void RecordNoVertexArray(SCall& call)
{
    Record(call, Kind::State, {"", call.command.name, " with no VAO"}, "no-vao");
}
} // namespace

void CheckEnum(SCall& call, GLenum value)
{
    const std::span<const SLackedEnum> enums = GetLackedEnums();
    if (value < enums.front().value) // as the common primitives are
    {
        return;
    }
    const auto found = std::partition_point(enums.begin(), enums.end(),
                                            [value](const SLackedEnum& item) { return item.value < value; });
    // Where the target lacks the function too, its constants go with it, and would only be noise.
    const unsigned target = GetJournal().targetBit;
    const unsigned bit = (call.command.lackBits & target) != 0 ? CORE_BIT : target;
    if (found != enums.end() && found->value == value && (found->lackBits & bit) != 0)
    {
        Record(call, Kind::Enum, {found->name});
    }
}

// The registry cannot list these: Core Profile keeps the names, only not as switches.
void CheckCapability(SCall& call, GLenum capability)
{
    constexpr std::pair<GLenum, const char*> TARGETS[] = {{GL_TEXTURE_1D, "GL_TEXTURE_1D"},
                                                          {GL_TEXTURE_2D, "GL_TEXTURE_2D"},
                                                          {GL_TEXTURE_3D, "GL_TEXTURE_3D"},
                                                          {GL_TEXTURE_CUBE_MAP, "GL_TEXTURE_CUBE_MAP"},
                                                          {GL_TEXTURE_RECTANGLE, "GL_TEXTURE_RECTANGLE"}};
    for (const auto& [target, name] : TARGETS)
    {
        if (target == capability)
        {
            return Record(call, Kind::Enum, {name}, "texture-enable");
        }
    }
    if (capability == GL_VERTEX_ARRAY)
    {
        return Record(call, Kind::Enum, {"GL_VERTEX_ARRAY"}, "client-array");
    }
    CheckEnum(call, capability);
}

void CheckFormat(SCall& call, GLenum format)
{
    NoteFormat(call, format);
    if (format >= 1 && format <= 4)
    {
        return Record(call, rule::COMPONENT_COUNT);
    }
    if (format == GL_ALPHA) // Core Profile keeps the name, for swizzles
    {
        return Record(call, Kind::Enum, {"GL_ALPHA"}, "luminance-format");
    }
    CheckEnum(call, format);
}

void CheckBorder(SCall& call, GLint border)
{
    if (border != 0)
    {
        Record(call, rule::TEXTURE_BORDER);
    }
}

void CheckClearMask(SCall& call, GLbitfield mask)
{
    if ((mask & GL_ACCUM_BUFFER_BIT) != 0)
    {
        Record(call, Kind::Enum, {"GL_ACCUM_BUFFER_BIT"});
    }
}

void CheckStringName(SCall& call, GLenum name)
{
    // Toolkits such as SDL rightly ask this way on ES, and know better on Core Profile.
    if (name == GL_EXTENSIONS && IsDesktopContext())
    {
        Record(call, Kind::Enum, {"GL_EXTENSIONS"}, "extension-string");
    }
    CheckEnum(call, name);
}

void CheckLineWidth(SCall& call, GLfloat width)
{
    if (width > 1)
    {
        Record(call, rule::WIDE_LINES);
    }
}

void CheckPolygonFace(SCall& call, GLenum face)
{
    if (face == GL_FRONT || face == GL_BACK)
    {
        Record(call, rule::POLYGON_MODE_FOR_ONE_FACE);
    }
}

void CheckPointerQuery(SCall& call, GLenum name)
{
    // Debug output brought glGetPointerv back, for these two.
    if (name != GL_DEBUG_CALLBACK_FUNCTION && name != GL_DEBUG_CALLBACK_USER_PARAM)
    {
        Record(call, Kind::Function, {call.command.name});
    }
}

void CheckProgram(SCall& call)
{
    // A draw inside a display list will use the program that is current when the list is called.
    if (t_isInsideList)
    {
        g_someListDraws = true;
    }
    // Asking the driver costs as much as a small glBegin does, so it is left out where the answer is plain.
    else if ((t_context && !g_hasUsedProgram) || IsNothingBound(Binding::Program))
    {
        Record(call, rule::DRAW_WITH_NO_PROGRAM);
    }
}

void CheckDraw(SCall& call, GLenum mode)
{
    CheckProgram(call);
    if (g_hasUsedProgram)
    {
        CheckSilentChanges(call, mode);
    }
    if (IsNothingBound(Binding::VertexArray))
    {
        Record(call, rule::DRAW_WITH_NO_VAO);
    }
}

void CheckBegin(SCall& call, GLenum mode)
{
    CheckEnum(call, mode);
    CheckProgram(call);
    t_isInsideBegin = true;
}

// The list may choose a program itself, or continue a glBegin, so the context cannot be asked.
void CheckListCall(SCall& call)
{
    if (t_isInsideList)
    {
        return;
    }
    if (g_someListDraws && !g_hasUsedProgram)
    {
        Record(call, rule::DRAW_WITH_NO_PROGRAM);
    }
    t_isInsideBegin = t_isInsideBegin || g_someListLacksEnd;
}

void CheckVertexArray(SCall& call)
{
    if (IsNothingBound(Binding::VertexArray))
    {
        RecordNoVertexArray(call);
    }
}

void CheckVertexArrayName(SCall& call, GLuint name)
{
    if (name == 0)
    {
        RecordNoVertexArray(call);
    }
}

void CheckVertexSource(SCall& call, const void* pointer)
{
    // A null pointer with no buffer only resets the attribute, which Core Profile allows.
    if (pointer && IsNothingBound(Binding::ArrayBuffer))
    {
        Record(call, rule::CLIENT_VERTICES);
    }
}

void CheckIndexSource(SCall& call)
{
    if (IsNothingBound(Binding::IndexBuffer))
    {
        Record(call, rule::CLIENT_INDICES);
    }
}

void CheckIndirectSource(SCall& call)
{
    if (IsNothingBound(Binding::IndirectBuffer))
    {
        Record(call, rule::CLIENT_INDIRECT_DRAW);
    }
}

void NoteDraw(SCall& call)
{
    std::atomic<bool>& drew = t_context && t_context->entry ? t_context->entry->drew : GetJournal().drew;
    if (!drew && !t_isInsideList && !IsToolkitsOwn(call))
    {
        drew = GetJournal().drew = true;
    }
}

void NoteEnd()
{
    t_isInsideBegin = false;
}

void NoteNewList()
{
    t_isInsideList = true;
}

void NoteEndList()
{
    t_isInsideList = false;
    if (std::exchange(t_isInsideBegin, false))
    {
        g_someListLacksEnd = true;
    }
}

void NoteGlutMenu(SCall& call)
{
    Record(call, Kind::Function, {call.command.name}, "library-glut-menus");
}

void NoteProgram(GLuint program)
{
    if (program != 0 && !g_hasUsedProgram)
    {
        g_hasUsedProgram = true;
    }
}

} // namespace portcheck
