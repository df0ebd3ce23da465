// Usage: portcheck_habits PROFILE HABIT...
// Paints each frame's time and a random number as bars, by glClear alone, so that every driver gives the same
// pixels. It prints the times too. The habits are what programs do with the clock and with their state.
// The frames in tests/stored are this program's, so what it paints must not change.
#define GL_GLEXT_PROTOTYPES
#include "Window.h"

#include <GL/gl.h>
#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <ctime>
#include <mutex>
#include <poll.h>
#include <sys/time.h>
#include <thread>
#include <unistd.h>
#include <vector>

namespace
{
using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr int WIDTH = 33; // whose rows are not aligned by chance
constexpr int HEIGHT = 24;

std::vector<std::string_view> g_habits;

bool Has(std::string_view habit)
{
    return std::find(g_habits.begin(), g_habits.end(), habit) != g_habits.end();
}

long long GetMilliseconds(Clock::time_point time)
{
    return time.time_since_epoch() / 1ms;
}

// Bars count from the bottom. A number's three lowest bytes are its colour.
void Paint(int bar, unsigned long long number)
{
    const auto channel = [number](int byte) { return static_cast<float>(number >> 8 * byte & 255) / 255; };
    glScissor(0, 8 * bar, WIDTH, 8);
    glClearColor(channel(0), channel(1), channel(2), 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

void PaintFrame()
{
    timeval date = {};
    gettimeofday(&date, nullptr);
    const long long uptime = GetMilliseconds(Clock::now());
    std::printf("%lld %lld.%06ld %lld %ld\n", uptime, static_cast<long long>(date.tv_sec), date.tv_usec,
                static_cast<long long>(std::time(nullptr)), std::clock());
    Paint(0, Has("blank") ? 0 : uptime);
    Paint(1, Has("blank") ? 0 : date.tv_sec + date.tv_usec);
    Paint(2, Has("blank") ? 0 : std::rand());
}

void WaitUntil(Clock::time_point end)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    if (Has("condition"))
    {
        std::condition_variable().wait_until(lock, end, [] { return false; });
    }
    const bool sleeps = Has("sleep");
    const bool polls = Has("poll");
    const bool hasDeadline = Has("deadline");
    for (Clock::time_point now; (now = Clock::now()) < end;)
    {
        const timespec deadline = {GetMilliseconds(end) / 1000, GetMilliseconds(end) % 1000 * 1'000'000};
        sleeps        ? usleep(1000)
        : polls       ? poll(nullptr, 0, static_cast<int>((end - now) / 1ms))
        : hasDeadline ? clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, nullptr)
                      : 0;
    }
}

// All that stands between glReadPixels and the window's pixels, as far as the context has it.
struct SObstacles
{
    bool isCompatibility;
    bool isEs2;

    void Raise() const
    {
        GLuint name = 0;
        glGenFramebuffers(1, &name);
        if (!isEs2)
        {
            glReadBuffer(GL_NONE);
            glBindFramebuffer(GL_READ_FRAMEBUFFER, name);
            glGenFramebuffers(1, &name);
        }
        glBindFramebuffer(isEs2 ? GL_FRAMEBUFFER : GL_DRAW_FRAMEBUFFER, name);
        glGenBuffers(1, &name);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, name);
        glPixelStorei(GL_PACK_ALIGNMENT, 8);
        glPixelStorei(GL_PACK_ROW_LENGTH, 100);
        glPixelStorei(GL_PACK_SKIP_ROWS, 2);
        glPixelStorei(GL_PACK_SKIP_PIXELS, 3);
        if (isCompatibility)
        {
            glPixelStorei(GL_PACK_INVERT_MESA, GL_TRUE);
            glPixelTransferf(GL_RED_SCALE, 0.25F);
            glPixelTransferf(GL_BLUE_BIAS, 0.5F);
            glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
        }
        glLineWidth(-1); // an error that the program has yet to ask for
    }

    // A name that the context lacks prints as 0.
    void PrintAndLower() const
    {
        std::printf("errors %#x", glGetError());
        std::printf(" %#x, state", glGetError());
        for (const GLenum name :
             {GL_READ_FRAMEBUFFER_BINDING, GL_DRAW_FRAMEBUFFER_BINDING, GL_READ_BUFFER,
              GL_PIXEL_PACK_BUFFER_BINDING, GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS,
              GL_PACK_SKIP_PIXELS, GL_PACK_INVERT_MESA, GL_RED_SCALE, GL_BLUE_BIAS, GL_MAP_COLOR})
        {
            Print(name);
        }
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        Print(GL_READ_BUFFER);
        std::puts("");
    }

    static void Print(GLenum name)
    {
        GLfloat value = 0;
        glGetFloatv(name, &value);
        glGetError();
        std::printf(" %g", value);
    }
};
} // namespace

int main(int argc, char* argv[])
{
    g_habits.assign(argv + 1, argv + argc);
    for (int i = 0; Has("slow-start") && i < 20; ++i)
    {
        std::this_thread::sleep_for(10ms);
        Clock::now();
    }
    SDL_Window* window = OpenWindow(argv[1], WIDTH, HEIGHT, Has("samples") ? 4 : 0);
    std::srand(Has("id-last") ? std::time(nullptr) ^ getpid() : std::time(nullptr));
    if (Has("id-first"))
    {
        const pid_t id = getpid();
        std::srand(id ^ std::time(nullptr));
    }
    if (Has("thread"))
    {
        std::thread([] { WaitUntil(Clock::now() + 24h); }).detach();
    }
    const SObstacles obstacles = {Has("compat"), Has("es2")};
    glEnable(GL_SCISSOR_TEST);
    for (int frame = 1; frame <= 2 || !Has("two-frames"); ++frame)
    {
        for (int i = Has("asks-often") ? 100'000 * frame : 0; i > 0; --i)
        {
            Clock::now();
        }
        const Clock::time_point start = Clock::now();
        PaintFrame();
        WaitUntil(start + (Has("limit-16") ? 16ms : Has("limit-700") ? 700ms : 0ms));
        if (Has("timetable"))
        {
            static const Clock::time_point first = start;
            std::this_thread::sleep_for(first + frame * 50ms - Clock::now());
        }
        if (Has("obstacles"))
        {
            obstacles.Raise();
        }
        SDL_GL_SwapWindow(window);
        if (Has("obstacles"))
        {
            obstacles.PrintAndLower();
        }
    }
}
