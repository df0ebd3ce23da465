#pragma once
#include "Session.h"
#include "TitleBar.h"

namespace earth
{

// The client of an interactive run. To CWindowClient it adds the command keys, the title bar,
// dropped maps and the reloading of shaders.
class CViewer final : public CWindowClient
{
public:
    CViewer(const SOptions& options, SSession& session);

    void OnUpdate(double elapsedSeconds) override;
    void OnDraw(glm::ivec2 size) override;
    bool NeedsRedraw() const override;
    void OnKeyDown(Key key) override;
    void OnFileDrop(const std::filesystem::path& path) override;

private:
    void RunTimeKey(Key key);
    void RunCommandKey(Key key);
    void SaveScreenshot();
    void ReloadShadersIfSaved();
    void TakeDroppedMapIfLoaded();

    const SOptions& m_options;
    CWindow& m_window;
    CTitleBar m_titleBar;
    std::future<SMapImage> m_droppedMap;
    double m_secondsSinceChores = 0;
    bool m_hasChanged = true;
};

} // namespace earth
