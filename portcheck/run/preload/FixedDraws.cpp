#include "FixedDraws.h"

#include "Context.h"
#include "FixedLists.h"
#include "Recorder.h"
#include "Table.h"

#include <cstdio>
#include <cstring>
#include <utility>

namespace portcheck
{
namespace
{
constinit CDriverFunction<GLenum()> g_dropError("glGetError");
constinit CTable<std::atomic<const char*>> g_linesByHash;

// The last reading, which holds until the program makes a call that may change it.
struct SReading
{
    const SContext* context;
    Primitive primitive;
    const char* line;
};

constinit thread_local SReading t_reading = {};

// As State.h describes it. Equal draws get one address, by which the journal counts them; idle ones get none.
const char* MakeLine(const fixed::SDraw& draw)
{
    if (!draw.IsForThePair() && draw.leftovers == 0)
    {
        return nullptr;
    }
    std::atomic<const char*>& known = g_linesByHash.FindOrAdd(
        {nullptr, nullptr, HashText({reinterpret_cast<const char*>(&draw), sizeof(draw)})});
    if (!known)
    {
        char line[(fixed::SState::SIZE + 2) * sizeof("ffffffff")];
        char* end = line + std::sprintf(line, "%x %x", draw.terms, draw.leftovers);
        for (int i = 0; i < fixed::SState::SIZE; ++i)
        {
            const unsigned value = draw.state.values[i];
            end += value == fixed::SState::IDLE ? 0 : std::sprintf(end, " %x", i << 16 | value);
        }
        known = strdup(line);
    }
    return known;
}

void RecordLine(SCall& call, const char* line)
{
    call.lastName = nullptr; // one call of a list makes many draws
    Record(call, Kind::State, {line}, fixed::DRAW_TAG);
}

const char* ReadLine(SCall& call, Primitive primitive)
{
    if (!IsDesktopContext())
    {
        return nullptr;
    }
    if (portcheck_bind_pair)
    {
        portcheck_bind_pair(nullptr);
    }
    Leave(call); // an error that is waiting now is the program's
    const fixed::SDraw draw = query::ReadState(call, primitive);
    g_dropError();
    if (portcheck_bind_pair && draw.IsForThePair())
    {
        portcheck_bind_pair(&draw.state);
    }
    return MakeLine(draw);
}

void Watch(SCall& call, Primitive primitive)
{
    if (WatchesFixedState() && !PutDrawInList(call, primitive))
    {
        RecordDraws(call, primitive, 1);
    }
}
} // namespace

bool WatchesFixedState()
{
    return GetJournal().watchesFixedState;
}

// The modes of glEvalMesh are among them.
void WatchDraw(SCall& call, GLenum mode)
{
    const bool isLine = mode == GL_LINES || mode == GL_LINE_LOOP || mode == GL_LINE_STRIP || mode == GL_LINE;
    const bool isQuad = mode == GL_QUADS || mode == GL_QUAD_STRIP || mode == GL_POLYGON || mode == GL_FILL;
    Watch(call, mode == GL_POINTS || mode == GL_POINT ? Primitive::Points
                : isLine                              ? Primitive::Lines
                : isQuad                              ? Primitive::Quads
                                                      : Primitive::Triangles);
}

void WatchPixels(SCall& call)
{
    Watch(call, Primitive::Pixels);
}

void WatchMaterial(SCall& call)
{
    if (t_isInsideBegin)
    {
        WatchLeftover(call, fixed::Leftover::MaterialInBegin);
    }
}

void WatchLeftover(SCall& call, fixed::Leftover leftover)
{
    if (WatchesFixedState())
    {
        fixed::SDraw draw;
        draw.AddIf(true, leftover);
        RecordLine(call, MakeLine(draw));
    }
}

void RecordDraws(SCall& call, Primitive primitive, uint64_t count)
{
    if (t_mayHaveChanged || !t_context || t_context != t_reading.context || primitive != t_reading.primitive)
    {
        // A draw is about to start, so the driver is not inside glBegin yet.
        const bool isInsideBegin = std::exchange(t_isInsideBegin, false);
        t_reading = {t_context, primitive, ReadLine(call, primitive)};
        t_isInsideBegin = isInsideBegin;
        t_mayHaveChanged = false;
    }
    for (uint64_t i = 0; t_reading.line && i < count; ++i)
    {
        RecordLine(call, t_reading.line);
    }
}

} // namespace portcheck
