#include "Common.h"

namespace
{
std::string RunOrThrow(const Strings& command, const std::string& folder = {})
{
    const SProcessResult result = RunProcess(command, NO_DISPLAY, folder);
    if (result.status != 0)
    {
        throw std::runtime_error(command.front() + ": " + result.out + result.err);
    }
    return result.out;
}

// Outside blocks of code.
void ExpectNoDeadLink(const std::filesystem::path& page)
{
    const std::string text = Slurp(page);
    for (size_t at = 0; (at = text.find("](", at)) != std::string::npos;)
    {
        at += 2;
        const std::string link = text.substr(at, text.find_first_of(")#", at) - at);
        if (!link.starts_with("http") && CountIn(text.substr(0, at), "```") % 2 == 0)
        {
            EXPECT_TRUE(std::filesystem::exists(page.parent_path() / link)) << page << " links to " << link;
        }
    }
}
} // namespace

TEST(Install, ACopyOfTheExecutableRunsAnywhere)
{
    const CTempFolder folder;
    std::filesystem::copy_file(LESSON, folder / "copy");
    RunOrThrow(Strings{"./copy", "--screenshot", "a.png"} + USUAL_VIEW, folder.GetPath());
    EXPECT_EQ(SPicture::Load(folder / "a.png").pixels, Render(USUAL_VIEW).pixels);
}

TEST(Install, AnotherProjectBuildsAgainstTheLibrary)
{
    const CTempFolder folder;
    RunOrThrow({CMAKE_PROGRAM, "--install", BUILD_DIR, "--prefix", folder / "prefix"});
    std::filesystem::copy_file(SOURCE_DIR "/libchapter3/examples/square.cpp", folder / "square.cpp");
    folder.Write("CMakeLists.txt", "cmake_minimum_required(VERSION 3.22)\n"
                                   "project(user CXX)\n"
                                   "find_package(chapter3 1.0 REQUIRED)\n"
                                   "add_executable(square square.cpp)\n"
                                   "target_link_libraries(square chapter3::chapter3)\n");
    const SProcessResult configured =
        RunProcess({CMAKE_PROGRAM, "-GNinja", "-B", "build", "-DCMAKE_PREFIX_PATH=" + folder / "prefix",
                    std::string("-DCMAKE_CXX_COMPILER=") + CXX_COMPILER,
                    std::string("-DCMAKE_EXE_LINKER_FLAGS=") + LINK_FLAGS},
                   NO_DISPLAY, folder.GetPath());
    ASSERT_EQ(configured.status, 0) << configured.err;
    EXPECT_EQ(configured.err, "") << "the package must not warn in somebody else's project";
    RunOrThrow({CMAKE_PROGRAM, "--build", folder / "build"});
    CDesktop desktop;
    desktop.Launch({folder / "build/square"});
    EXPECT_TRUE(desktop.ShowsColour(RED));
}

TEST(Install, SdlImageIsFoundWithNoPackageOrWithOnlyAStaticTarget)
{
    const CTempFolder folder;
    folder.Write("SDL2_imageConfig.cmake",
                 "add_library(SDL2_image::SDL2_image-static INTERFACE IMPORTED)\n"
                 "target_link_libraries(SDL2_image::SDL2_image-static INTERFACE -lSDL2_image)\n");
    folder.Write("main.c", "void IMG_Quit(void); int main(void) { IMG_Quit(); }\n");
    folder.Write("CMakeLists.txt", R"(
        cmake_minimum_required(VERSION 3.22)
        project(user C)
        set(CMAKE_IGNORE_PATH /usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}/cmake/SDL2_image
            /lib/${CMAKE_LIBRARY_ARCHITECTURE}/cmake/SDL2_image)
        find_package(SDL2_image REQUIRED)
        message(STATUS "package: ${SDL2_image_DIR}")
        add_executable(user main.c)
        target_link_libraries(user SDL2_image::SDL2_image)
    )");
    const std::string modules = "-DCMAKE_MODULE_PATH=" SOURCE_DIR "/cmake";
    for (const std::string& package : Strings{"SDL2_image_DIR-NOTFOUND", folder.GetPath()})
    {
        EXPECT_THAT(
            RunOrThrow({CMAKE_PROGRAM, "-GNinja", "-B", "build", modules, "-DSDL2_image_DIR=" + package},
                       folder.GetPath()),
            HasSubstr("package: " + package));
        RunOrThrow({CMAKE_PROGRAM, "--build", folder / "build"});
    }
}

TEST(Install, ThePackageRunsAndNamesItsDependencies)
{
    const CTempFolder folder;
    const std::string config = BUILD_DIR "/CPackConfig.cmake";
    RunOrThrow({"cpack", "--config", config, "-D", "CPACK_DEBIAN_FILE_NAME=a.deb", "-B", folder.GetPath()});
    EXPECT_THAT(RunOrThrow({"dpkg-deb", "--field", folder / "a.deb", "Depends"}),
                AllOf(HasSubstr("libsdl2-2.0-0"), HasSubstr("libglew"), HasSubstr("libboost-program-options"),
                      HasSubstr("libegl1"), HasSubstr("libdecor-0-plugin-1-cairo"), Not(HasSubstr("-dev"))));
    RunOrThrow({"dpkg-deb", "--extract", folder / "a.deb", folder / "root"});
    const SProcessResult result = RunProcess(
        {"root/usr/bin/portcheck", "--", "root/usr/bin/lesson_17", "--step", "0", "--screenshot", "a.png"},
        NO_DISPLAY, folder.GetPath());
    EXPECT_THAT(result.out, HasSubstr("glMatrixMode")) << result.err;
    EXPECT_EQ(SPicture::Load(folder / "a.png").size, glm::ivec2(800, 600));

    const std::string workshop = folder / "root/usr/bin/lesson_17_workshop";
    RunOrThrow({workshop, "new", folder / "port"});
    folder.Write("port/earth.cpp", RunOrThrow({workshop, "solution", "6"}));
    EXPECT_THAT(RunOrThrow({workshop, "check", folder / "port"}), HasSubstr("All seven tasks are passed"));

    for (const auto& page : std::filesystem::directory_iterator(folder / "root/usr/share/doc/lesson_17/docs"))
    {
        ExpectNoDeadLink(page.path());
    }
}
