#include "TitleBar.h"

#include <lesson_17/places/TimeText.h>
#include <libchapter3/gl/DriverInfo.h>

namespace earth
{

std::string DescribeContext(ContextProfile profile)
{
    const SDriverInfo& driver = GetDriverInfo();
    const std::string given = std::to_string(driver.version / 10) + '.' + std::to_string(driver.version % 10);
    std::string text(GetProfileName(profile));
    if (text.find(given) == std::string::npos)
    {
        text += " (given " + given + ")";
    }
    return text + (driver.isDebug ? ", debug" : "");
}

void CTitleBar::CountFrame(bool isAnimated)
{
    ++m_frames;
    const auto now = std::chrono::steady_clock::now();
    if (m_lastAnimatedFrame)
    {
        // Smoothed, so that it can be read.
        const double seconds = std::chrono::duration<double>(now - *m_lastAnimatedFrame).count();
        m_frameSeconds += (m_frameSeconds > 0 ? 0.2 : 1) * (seconds - m_frameSeconds);
    }
    m_lastAnimatedFrame = isAnimated ? std::optional(now) : std::nullopt;
}

void CTitleBar::Refresh(double seconds, const CScene& scene, const SLookSettings& looks,
                        ContextProfile profile)
{
    m_seconds += seconds;
    if (m_seconds >= 1 || !m_frameRate)
    {
        m_frameRate = m_seconds > 0 ? std::optional(std::lround(m_frames / m_seconds)) : std::nullopt;
        m_frames = 0;
        m_seconds = 0;
    }
    const std::string time = FormatTime(scene.GetTime());
    const std::string look = looks.look == Look::Real     ? "real look"
                             : looks.step == CLASSIC_STEP ? "classic look"
                                                          : "step " + GetStep(looks.step).name;
    const std::string title = "Earth | " + time.substr(0, 10) + ' ' + time.substr(11, 8) + " UTC, " +
                              (scene.IsPaused() ? "paused" : FormatNumber(scene.GetSpeed()) + 'x') + " | " +
                              look + " | " + DescribeContext(profile) + " | " +
                              std::to_string(m_frameRate.value_or(0)) + " fps";
    if (title != m_title)
    {
        m_title = title;
        m_window.SetTitle(title);
    }
}

} // namespace earth
