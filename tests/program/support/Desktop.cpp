#include "Desktop.h"

#include <algorithm>
#include <fstream>
#include <thread>

namespace
{
// A word of the big-endian header that xwd writes.
size_t ReadXwdField(const std::string& dump, size_t index)
{
    size_t value = 0;
    for (const char byte : dump.substr(4 * index, 4))
    {
        value = value << 8 | static_cast<unsigned char>(byte);
    }
    return value;
}
} // namespace

CDesktop::CDesktop()
    : m_manager({"openbox", "--sm-disable", "--startup", "touch ready"},
                m_display.GetEnvironment() + Strings{"HOME=" + m_scratch.GetPath()}, m_scratch.GetPath())
{
    if (!Eventually([&] { return std::filesystem::exists(m_scratch / "ready"); }))
    {
        throw std::runtime_error("openbox did not start: " + m_manager.GetErr());
    }
}

void CDesktop::Launch(const Strings& command, const Strings& environment)
{
    m_program.emplace(command, m_display.GetEnvironment() + environment, m_folder.GetPath());
    const auto isActive = [&] {
        const std::string window = RunProcess({"xdotool", "getactivewindow"}, m_display.GetEnvironment()).out;
        m_window = window.substr(0, window.find('\n'));
        return !m_window.empty() || !m_program->IsRunning();
    };
    if (!Eventually(isActive) || m_window.empty())
    {
        throw std::runtime_error("no window opened: " + m_program->GetErr());
    }
}

std::string CDesktop::Run(const Strings& command) const
{
    const SProcessResult result = RunProcess(command, m_display.GetEnvironment());
    if (result.status != 0)
    {
        throw std::runtime_error(command.front() + ": " + result.err + m_program->GetErr());
    }
    return result.out;
}

void CDesktop::Press(const std::string& key) const
{
    // Given these by name, xdotool holds Alt down too if the keyboard's tables are recent. So give their
    // codes.
    Run({"xdotool", "key", key == "F11" ? "95" : key == "F12" ? "96" : key});
}

void CDesktop::MovePointer(glm::ivec2 pixel) const
{
    Run({"xdotool", "mousemove", "--window", m_window, std::to_string(pixel.x), std::to_string(pixel.y)});
}

void CDesktop::Click(glm::ivec2 pixel) const
{
    MovePointer(pixel);
    // SDL3 reports a click twice if it is over before the window manager has passed the press on.
    Run({"xdotool", "mousedown", "1"});
    WaitUntilIdle();
    Run({"xdotool", "mouseup", "1"});
    WaitUntilIdle();
}

SPicture CDesktop::Capture() const
{
    // It fails if the window changes its size meanwhile.
    SProcessResult result;
    const auto capture = [&] {
        result = RunProcess({"xwd", "-silent", "-nobdrs", "-id", m_window}, m_display.GetEnvironment());
        return result.status == 0;
    };
    if (!Eventually(capture, 10))
    {
        throw std::runtime_error("xwd: " + result.err + m_program->GetErr());
    }
    const std::string& dump = result.out;
    const size_t start = ReadXwdField(dump, 0) + 12 * ReadXwdField(dump, 19);
    const size_t pixelBytes = ReadXwdField(dump, 11) / 8;
    const size_t rowBytes = ReadXwdField(dump, 12);
    return SPicture::Paint(glm::ivec2(ReadXwdField(dump, 4), ReadXwdField(dump, 5)), [&](glm::dvec2 pixel) {
        const size_t at = start + size_t(pixel.y) * rowBytes + size_t(pixel.x) * pixelBytes;
        return glm::dvec3(glm::u8vec3(dump.at(at + 2), dump[at + 1], dump[at])) / 255.0;
    });
}

SPicture CDesktop::CaptureAtRest() const
{
    SPicture last;
    const auto isAtRest = [&](const SPicture& picture) {
        const bool isSame = picture.pixels == last.pixels && GetBrightest(picture.GetMean()) > 0;
        last = picture;
        std::this_thread::sleep_for(std::chrono::milliseconds(isSame ? 0 : 300));
        return isSame;
    };
    if (!Shows(isAtRest))
    {
        throw std::runtime_error("the picture does not come to rest");
    }
    return last;
}

void CDesktop::WaitUntilIdle() const
{
    const auto isRunning = [](const std::filesystem::path& thread) {
        std::string status;
        std::getline(std::ifstream(thread / "stat"), status);
        return status.find(") R ") != std::string::npos;
    };
    const std::string threads = "/proc/" + std::to_string(m_program->GetPid()) + "/task";
    CaptureAtRest();
    int quietLooks = 0;
    const auto hasSlept = [&] {
        const bool isBusy = std::ranges::any_of(std::filesystem::directory_iterator(threads), isRunning);
        quietLooks = isBusy ? 0 : quietLooks + 1;
        return quietLooks > 3;
    };
    if (!Eventually(hasSlept))
    {
        throw std::runtime_error("the program does not come to rest");
    }
}

bool CDesktop::Shows(const std::function<bool(const SPicture&)>& condition) const
{
    return Eventually([&] { return condition(Capture()); });
}

bool CDesktop::ShowsColour(glm::dvec3 atCentre) const
{
    return Shows([&](const SPicture& picture) { return glm::distance(picture.AtCentre(), atCentre) < 0.02; });
}

bool CDesktop::ShowsInTitle(const std::string& part) const
{
    return Eventually([&] { return CountIn(GetTitle(), part) > 0; });
}

bool CDesktop::Says(const std::string& part) const
{
    return Eventually([&] { return CountIn(m_program->GetErr(), part) > 0; });
}
