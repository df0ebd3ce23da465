#pragma once
#include "ILook.h"
#include "scene/Scene.h"

#include <libchapter3/gl/ArrayObject.h>
#include <libchapter3/window/IWindowClient.h>
#include <memory>
#include <optional>

namespace earth
{

// What the window calls: it moves the scene on, and has one look draw it.
class CWindowClient final : public IWindowClient
{
public:
    // The scene must outlive the client. Only the early steps of the port do without a VAO.
    explicit CWindowClient(CScene& scene, bool hasVao = true);

    // Make the look after the client, so that its buffers find a VAO bound.
    void SetLook(std::unique_ptr<ILook> look) { m_look = std::move(look); }

    void OnUpdate(double elapsedSeconds) override;
    void OnDraw(glm::ivec2 size) override;
    bool NeedsRedraw() const override { return m_scene.IsMoving(); }

private:
    std::optional<CArrayObject> m_defaultVao;
    CScene& m_scene;
    std::unique_ptr<ILook> m_look;
};

} // namespace earth
