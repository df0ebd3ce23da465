#include <glm/ext/matrix_projection.hpp>
#include <gtest/gtest.h>
#include <lesson_17/scene/CameraControl.h>
#include <lesson_17/ui/Layout.h>
#include <random>

using namespace earth;

TEST(Camera, APickedPointProjectsBackAndCanBeDraggedAnywhere)
{
    std::mt19937 random(17);
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    const glm::ivec2 size(800, 600);
    const auto project = [&](const SOrbitCamera& camera, glm::dvec3 point) {
        const glm::dvec3 window =
            glm::project(point, camera.GetView(), camera.GetProjection(size), glm::dvec4(0, 0, size));
        EXPECT_TRUE(window.z > 0 && window.z < 1) << "clipped at distance " << camera.distance;
        return glm::dvec2(window.x, size.y - window.y);
    };
    int dragged = 0;
    for (int i = 0; i < 2000; ++i)
    {
        SOrbitCamera camera{{between(-90, 90), between(-180, 180)}, 1 + std::exp(between(-3, 5.7))};
        camera.fovDegrees = std::min(90.0, 120 / camera.distance);
        camera.tiltDegrees = between(0, camera.fovDegrees / 3);
        const glm::dvec2 from(between(0, 800), between(0, 600));
        const glm::dvec2 to = from + glm::dvec2(between(-90, 90), between(-90, 90));
        if (const auto point = camera.Pick(from, size))
        {
            ASSERT_LT(glm::distance(project(camera, *point), from), 1e-3);
            const bool hasMoved = camera.BringToPixel(*point, to, size);
            ASSERT_LT(glm::distance(project(camera, *point), hasMoved ? to : from), 1e-3);
            dragged += int(hasMoved);
        }
    }
    EXPECT_GT(dragged, 700);
}

TEST(Camera, ZoomEasesToItsLimitsAndComesToRest)
{
    CScene scene({});
    CCameraControl control(scene);
    for (const auto& [factor, limit] : {std::pair(1e9, 1.05), {1e-9, 300.0}})
    {
        control.Zoom(factor);
        int frames = 0;
        for (; control.IsMoving() && frames < 200; ++frames)
        {
            const double gap = std::abs(scene.GetCamera().distance - limit);
            control.Update(1.0 / 60);
            ASSERT_LT(std::abs(scene.GetCamera().distance - limit), gap);
        }
        EXPECT_GT(frames, 10);
        EXPECT_EQ(scene.GetCamera().distance, limit);
    }
}

TEST(Camera, StaysAboveItsPlaceAsEarthTurns)
{
    CScene scene({.time = 0, .lookAt = SLatLon{48, 2}});
    scene.Advance(11);
    const SLatLon below =
        ToLatLon(glm::transpose(scene.GetEarthToWorld()) * ToDirection(scene.GetCamera().above));
    EXPECT_NEAR(below.latitude, 48, 1e-6);
    EXPECT_NEAR(below.longitude, 2, 1e-6);
}

TEST(Camera, FittedToAnAreaSeesThereWhatItWouldSeeInAPictureOfThatSize)
{
    const SOrbitCamera camera{.above = {10, 20}, .distance = 2, .fovDegrees = 50, .offset = {0.1, -0.2}};
    const SArea area{{30, 250}, {200, 320}};
    const SOrbitCamera fitted = FitCamera(camera, area, {800, 600});
    for (const glm::dvec2 pixel : {glm::dvec2(100, 200), {160, 260}})
    {
        EXPECT_LT(glm::distance(fitted.Pick(pixel + glm::dvec2(area.corner), {800, 600}).value(),
                                camera.Pick(pixel, area.size).value()),
                  1e-9);
    }
}

TEST(Camera, StaysAboveItsPlaceWhenATimeIsPickedAndTimeStands)
{
    CScene scene({.time = 1e9});
    const SLatLon place = scene.GetPlaceBelowCamera();
    scene.StopAt(1e9 + 30000);
    scene.Advance(1);
    EXPECT_EQ(scene.GetTime(), 1e9 + 30000);
    EXPECT_NEAR(scene.GetPlaceBelowCamera().longitude, place.longitude, 1e-6);
}

TEST(Layout, CodeIsTwoPercentOfAnyScreenAndFollowsTheDesktop)
{
    for (const glm::ivec2 size : {glm::ivec2(800, 600), {1024, 768}, {1280, 720}, {1920, 1080}, {3840, 2160}})
    {
        EXPECT_GE(14 * ChooseUiScale(size, 1, 1), 0.02 * size.y) << size.y;
    }
    EXPECT_EQ(ChooseUiScale({1600, 900}, 2, 1), 2);
    EXPECT_EQ(ChooseUiScale({400, 300}, 2, 1), 1);
}
