#include "LiveStage.h"

#include <libchapter3/base/Log.h>
#include <libchapter3/debug/GlErrors.h>

namespace earth
{
namespace
{
// A legacy step leaves state behind, such as its matrices, so each gets a clean context.
bool NeedsNewContext(const SView& now, const SView& wanted)
{
    const bool isSameStep = now.looks.look == wanted.looks.look && now.looks.step == wanted.looks.step;
    return now.GetProfile() != wanted.GetProfile() ||
           (!isSameStep && (now.looks.IsLegacy() || wanted.looks.IsLegacy()));
}

// A step that its profile may reject gets a debug context, which tells where and why, and goes on.
ContextMode ChooseMode(const SView& view)
{
    const bool mayFail = view.looks.IsLegacy() && view.GetProfile() != ContextProfile::Compatibility;
    return mayFail ? ContextMode::Debug : view.mode;
}
} // namespace

CLiveStage::CLiveStage(SSession& session, std::function<void()> beforeNewContext)
    : m_session(session)
    , m_shown(session.view)
    , m_beforeNewContext(std::move(beforeNewContext))
    , m_stage(std::in_place, session.view.scene, session.view.looks, session.assets)
{
}

bool CLiveStage::Follow()
{
    SView& wanted = m_session.view;
    if (wanted.looks == m_shown.looks && wanted.chosenProfile == m_shown.chosenProfile &&
        wanted.maps.hasClouds == m_shown.maps.hasClouds)
    {
        return false;
    }
    m_problem.clear();
    if (NeedsNewContext(m_shown, wanted) || !m_stage)
    {
        ChangeContext(wanted);
    }
    else
    {
        Attempt("The look stays as it was.", [&] { ChangeLook(wanted); });
    }
    wanted.looks = m_shown.looks;
    wanted.chosenProfile = m_shown.chosenProfile;
    wanted.maps = m_shown.maps;
    return true;
}

void CLiveStage::ChangeLook(const SView& wanted)
{
    std::optional<SMapImage> surface;
    if (wanted.maps.hasClouds != m_shown.maps.hasClouds)
    {
        surface = LoadSurfaceMap(wanted.maps, m_stage->GetNeeds().rows);
    }
    m_stage->SetLook(wanted.looks);
    if (surface)
    {
        m_stage->GetMaps().Replace(Map::Surface, std::move(*surface));
        m_session.assets.maps.SetSettings(wanted.maps);
    }
    m_shown = wanted;
}

void CLiveStage::ChangeContext(const SView& wanted)
{
    if (m_stage)
    {
        m_stage->GetMaps().GiveBack();
    }
    m_stage.reset();
    m_beforeNewContext();
    try
    {
        RequireNoErrorsSoFar();
    }
    catch (const CGlError& error)
    {
        m_earlierGlError = error.what();
    }

    const auto openContext = [&](const SView& view) {
        m_session.window->ReplaceContext(view.GetProfile(), ChooseMode(view));
        const SMapSettings maps = m_shown.maps; // those that were given back
        m_shown = view;
        m_shown.maps = maps;
    };
    if (!Attempt("The step and the profile stay as they were.", [&] { openContext(wanted); }))
    {
        openContext(SView(m_shown));
    }
    Attempt("So nothing is drawn.",
            [&] { m_stage.emplace(m_session.view.scene, m_shown.looks, m_session.assets); });
}

bool CLiveStage::ReloadShadersIfSaved()
{
    if (!m_session.assets.shaders.PollForChange())
    {
        return false;
    }
    ReloadShaders();
    return true;
}

void CLiveStage::ReloadShaders()
{
    m_problem.clear();
    if (!m_stage)
    {
        ChangeContext(SView(m_shown));
    }
    else if (Attempt("The last good shaders keep drawing.", [&] { m_stage->SetLook(m_shown.looks); }))
    {
        Log("shaders reloaded");
    }
}

void CLiveStage::StartLoadingDayMap(const std::filesystem::path& path)
{
    m_droppedFile = SMapFile(path, m_shown.maps.westDegrees);
    m_droppedMap = std::async(std::launch::async, LoadDayMap, m_droppedFile, m_session.assets.rows);
}

bool CLiveStage::TakeDayMapIfLoaded()
{
    if (!m_stage || !m_droppedMap.valid() ||
        m_droppedMap.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
    {
        return false;
    }
    m_problem.clear();
    Attempt("The day map stays as it was.", [&] {
        m_stage->GetMaps().Replace(Map::Day, m_droppedMap.get());
        m_shown.maps.day = m_session.view.maps.day = m_droppedFile;
        m_session.assets.maps.SetSettings(m_shown.maps);
    });
    return true;
}

bool CLiveStage::RefineMaps(double elapsedSeconds)
{
    bool isNew = true; // a failure is, too
    Attempt("The map stays as coarse as it was.",
            [&] { isNew = m_stage && m_stage->GetMaps().Refine(m_stage->GetNeeds(), elapsedSeconds); });
    return isNew;
}

void CLiveStage::RequireNoErrorsSoFar() const
{
    if (!m_earlierGlError.empty())
    {
        throw CGlError(m_earlierGlError);
    }
    RequireNoGlErrors();
}

bool CLiveStage::Attempt(std::string_view consolation, const std::function<void()>& action)
{
    try
    {
        action();
        return true;
    }
    catch (const CGlError&)
    {
        throw;
    }
    catch (const std::exception& error)
    {
        m_problem = std::string(error.what()).append("\n").append(consolation);
        Log(m_problem);
        return false;
    }
}

} // namespace earth
