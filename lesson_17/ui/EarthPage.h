#pragma once
#include "Panel.h"

#include <array>
#include <functional>

namespace earth
{

// Date and time, speed, place, look, what is hidden, markers, and the command line for all that.
class CEarthPage
{
public:
    void Show(const SPanelModel& model, glm::ivec2 size);

private:
    // Shows a value until it is edited, and then gives the new text to one of the command line's parsers.
    class CField
    {
    public:
        void Show(const char* label, const std::string& value, const std::function<void(const char*)>& take,
                  const char* example = "");

    private:
        std::array<char, 256> m_text{};
        bool m_isEdited = false;
        std::string m_refusal;
    };

    void ShowTime(CScene& scene);
    void ShowSpeed(CScene& scene);
    void ShowPicture(SView& view);
    void ShowCopyButton(const SPanelModel& model, glm::ivec2 size);

    CField m_time;
    CField m_speed;
    CField m_place;
    CField m_offset;
    CField m_background;
    CField m_marker;
    std::string m_copied;
};

} // namespace earth
