#pragma once
#include "Session.h"

#include <functional>

namespace earth
{

// The stage of a running window, whose look, maps, step and context the user may change. A change
// that fails is reported and ends nothing; only a fault of the driver still throws.
class CLiveStage
{
public:
    // `beforeNewContext` must let go of every GL object that others hold.
    CLiveStage(SSession& session, std::function<void()> beforeNewContext);

    // Null while the step cannot even compile on its profile.
    CStage* FindStage() { return m_stage ? &*m_stage : nullptr; }
    std::shared_ptr<const SStepShaders> FindShaders() const
    {
        return m_stage ? m_stage->GetShaders() : nullptr;
    }
    // Why the last change failed; empty if it did not.
    const std::string& GetProblem() const { return m_problem; }
    ContextProfile GetProfile() const { return m_shown.GetProfile(); }
    const SLookSettings& GetLooks() const { return m_shown.looks; }

    // These four return whether there is anything new to show.
    // Puts the look, the profile and the clouds of the session's view into force, and takes back there
    // what cannot be.
    bool Follow();
    bool ReloadShadersIfSaved();
    bool TakeDayMapIfLoaded();
    bool RefineMaps(double elapsedSeconds);
    void StartLoadingDayMap(const std::filesystem::path& path);

    // Reads the shaders again now. If they fail, the last good ones keep drawing.
    void ReloadShaders();

    // Throws CGlError if this context or an earlier one has reported an error.
    void RequireNoErrorsSoFar() const;

    // Runs the action. If it fails, says why and what happens instead, and returns false.
    bool Attempt(std::string_view consolation, const std::function<void()>& action);

private:
    void ChangeLook(const SView& wanted);
    void ChangeContext(const SView& wanted);

    SSession& m_session;
    SView m_shown; // the session's view as it was last put into force
    std::function<void()> m_beforeNewContext;
    std::optional<CStage> m_stage;
    std::string m_problem;
    std::string m_earlierGlError;
    MapPath m_droppedFile;
    std::future<SMapImage> m_droppedMap;
};

} // namespace earth
