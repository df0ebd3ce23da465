#include "FixedLists.h"

#include "Context.h"
#include "FixedDraws.h"
#include "FixedQueries.h"
#include "Table.h"

#include <algorithm>
#include <utility>

namespace portcheck
{
namespace
{
constinit CDriverFunction<void(GLuint, GLenum)> g_newList("glNewList");
constinit CDriverFunction<void()> g_endList("glEndList");
constinit CDriverFunction<void(GLuint)> g_callList("glCallList");
constinit CDriverFunction<void(GLsizei, GLenum, const void*)> g_callLists("glCallLists");
constinit CDriverFunction<void(GLuint, GLsizei)> g_deleteLists("glDeleteLists");

struct SListStep
{
    enum class Kind
    {
        Piece,
        Call,
        CallFromBase // glListBase counts when the list is played
    };

    Kind kind;
    GLuint name;
    Primitive primitive; // of a piece's draws, which come first in it
    uint64_t drawCount;
    SListStep* next;
};

// The list that this thread compiles, if the name is not 0. Its last step is the piece that the driver has
// open.
struct SOpenList
{
    GLuint name;
    GLenum mode;
    SListStep* first;
    SListStep* last;
};

constinit thread_local SOpenList t_open = {};
constinit CTable<std::atomic<SListStep*>> g_stepsByList;
constinit std::atomic<GLuint> g_highestList = 0;

// Programs may choose their own names, and count on those of glGenLists to follow each other.
// So the pieces keep far away from both.
constinit std::atomic<GLuint> g_nextPiece = 0xFFFFFFFE;

SKey MakeListKey(GLuint name)
{
    return {t_context ? t_context->shareGroup : nullptr, nullptr, name};
}

void AddStep(SListStep::Kind kind, GLuint name)
{
    auto* step = Create<SListStep>();
    *step = {kind, name};
    (t_open.last ? t_open.last->next : t_open.first) = step;
    t_open.last = step;
}

void OpenPiece()
{
    AddStep(SListStep::Kind::Piece, g_nextPiece--);
    g_newList(t_open.last->name, t_open.mode);
}

void DeleteSteps(SListStep* step)
{
    while (step)
    {
        if (step->kind == SListStep::Kind::Piece)
        {
            g_deleteLists(step->name, 1);
        }
        std::free(std::exchange(step, step->next));
    }
}

void Play(SCall& call, GLuint name, int depth = 0)
{
    constexpr int MAX_NESTING = 64; // as in most drivers, which end a list that calls itself so
    const std::atomic<SListStep*>* steps = g_stepsByList.Find(MakeListKey(name));
    if (!steps || !*steps) // the window system may have made it, for a font
    {
        return g_callList(name);
    }
    GLuint base = 0;
    bool hasBase = false;
    for (const SListStep* step = *steps; step && depth < MAX_NESTING; step = step->next)
    {
        const bool isFromBase = step->kind == SListStep::Kind::CallFromBase;
        base = !isFromBase ? 0 : hasBase ? base : query::GetInteger(GL_LIST_BASE);
        hasBase = isFromBase;
        if (step->kind != SListStep::Kind::Piece)
        {
            Play(call, base + step->name, depth + 1);
            continue;
        }
        if (step->drawCount != 0)
        {
            RecordDraws(call, step->primitive, step->drawCount);
        }
        g_callList(step->name);
        t_mayHaveChanged = true;
    }
}

template <class Name>
GLuint ReadAs(const void* names, GLsizei i)
{
    return static_cast<GLuint>(static_cast<int64_t>(static_cast<const Name*>(names)[i]));
}

GLuint ReadListName(GLenum type, const void* names, GLsizei i)
{
    if (type >= GL_2_BYTES)
    {
        const int size = type - GL_2_BYTES + 2;
        GLuint name = 0;
        for (int byte = 0; byte < size; ++byte)
        {
            name = name << 8 | ReadAs<GLubyte>(names, i * size + byte);
        }
        return name;
    }
    // In the order of GL_BYTE to GL_FLOAT.
    constexpr GLuint (*READERS[])(const void*, GLsizei) = {ReadAs<GLbyte>,   ReadAs<GLubyte>, ReadAs<GLshort>,
                                                           ReadAs<GLushort>, ReadAs<GLint>,   ReadAs<GLuint>,
                                                           ReadAs<GLfloat>};
    return READERS[type - GL_BYTE](names, i);
}

bool TakeCalls(SCall& call, SListStep::Kind kind, GLsizei count, GLenum type, const void* names)
{
    const bool isCompiling = t_open.name != 0;
    const bool isPlayed = !isCompiling || t_open.mode == GL_COMPILE_AND_EXECUTE;
    const bool isFromBase = kind == SListStep::Kind::CallFromBase;
    // Inside glBegin nothing may be asked or cut.
    if (t_isInsideBegin && (isCompiling || isFromBase))
    {
        return false;
    }
    const GLuint base = isFromBase ? query::GetInteger(GL_LIST_BASE) : 0;
    if (isCompiling)
    {
        g_endList();
    }
    for (GLsizei i = 0; i < count; ++i)
    {
        if (isCompiling)
        {
            AddStep(kind, ReadListName(type, names, i));
        }
        if (isPlayed)
        {
            Play(call, base + ReadListName(type, names, i));
        }
    }
    if (isCompiling)
    {
        OpenPiece();
    }
    return true;
}
} // namespace

// A wrong call goes to the driver, which has the error for it.
bool TakeNewList(GLuint name, GLenum mode)
{
    if (!WatchesFixedState() || t_open.name != 0 || name == 0 ||
        (mode != GL_COMPILE && mode != GL_COMPILE_AND_EXECUTE))
    {
        return false;
    }
    t_open = {name, mode};
    OpenPiece();
    return true;
}

// The program's own name gets a list that calls the steps, and so is whole for whoever calls it without us.
bool TakeEndList()
{
    const SOpenList list = std::exchange(t_open, {});
    if (list.name == 0)
    {
        return false;
    }
    g_endList();
    g_newList(list.name, GL_COMPILE);
    for (const SListStep* step = list.first; step; step = step->next)
    {
        step->kind == SListStep::Kind::CallFromBase ? g_callLists(1, GL_UNSIGNED_INT, &step->name)
                                                    : g_callList(step->name);
    }
    g_endList();
    DeleteSteps(g_stepsByList.FindOrAdd(MakeListKey(list.name)).exchange(list.first));
    g_highestList = std::max(g_highestList.load(), list.name);
    return true;
}

bool TakeCallList(SCall& call, GLuint name)
{
    return WatchesFixedState() && TakeCalls(call, SListStep::Kind::Call, 1, GL_UNSIGNED_INT, &name);
}

bool TakeCallLists(SCall& call, GLsizei count, GLenum type, const void* names)
{
    return WatchesFixedState() && count > 0 && names && type >= GL_BYTE && type <= GL_4_BYTES &&
           TakeCalls(call, SListStep::Kind::CallFromBase, count, type, names);
}

void NoteDeletedLists(GLuint first, GLsizei count)
{
    for (int64_t name = first; name < int64_t{first} + count && name <= g_highestList; ++name)
    {
        if (std::atomic<SListStep*>* steps = g_stepsByList.Find(MakeListKey(name)))
        {
            DeleteSteps(steps->exchange(nullptr));
        }
    }
}

bool PutDrawInList(SCall& call, Primitive primitive)
{
    if (t_open.name == 0)
    {
        return false;
    }
    const bool mustCut =
        t_mayHaveChanged || t_open.last->drawCount == 0 || t_open.last->primitive != primitive;
    if (mustCut)
    {
        g_endList();
    }
    if (t_open.mode == GL_COMPILE_AND_EXECUTE)
    {
        RecordDraws(call, primitive, 1);
    }
    if (mustCut)
    {
        OpenPiece();
    }
    t_open.last->primitive = primitive;
    ++t_open.last->drawCount;
    t_mayHaveChanged = false;
    return true;
}

} // namespace portcheck
