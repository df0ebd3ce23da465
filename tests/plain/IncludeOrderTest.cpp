#include <filesystem>
#include <fstream>
#include <gmock/gmock.h>
#include <regex>

namespace
{
namespace fs = std::filesystem;

// A file may include from its own layer and from those before it. The longest match names the layer, and a
// top folder stands only for the files that lie right in it.
const std::vector<std::string> LAYERS = {"libchapter3/base/",
                                         "libchapter3/image/",
                                         "libchapter3/debug/",
                                         "libchapter3/gl/",
                                         "libchapter3/shader/",
                                         "libchapter3/scene/",
                                         "libchapter3/mesh/",
                                         "libchapter3/window/",
                                         "libchapter3/chapter3.h",
                                         "libchapter3/examples/",
                                         "portcheck/system/",
                                         "portcheck/model/",
                                         "portcheck/glsl/",
                                         "portcheck/source/",
                                         "portcheck/convert/",
                                         "portcheck/frames/",
                                         "portcheck/fixed/",
                                         "portcheck/run/",
                                         "portcheck/report/",
                                         "portcheck/",
                                         "lesson_17/Namespace.h",
                                         "lesson_17/scene/",
                                         "lesson_17/assets/",
                                         "lesson_17/places/",
                                         "lesson_17/",
                                         "lesson_17/steps/",
                                         "lesson_17/real/",
                                         "lesson_17/looks/",
                                         "lesson_17/cli/",
                                         "lesson_17/ui/",
                                         "lesson_17/run/",
                                         "lesson_17/main.cpp"};

// -1 for a folder that has no place in the order.
int FindLayer(const std::string& path)
{
    int best = -1;
    for (int i = 0; i < std::ssize(LAYERS); ++i)
    {
        const bool isInside = LAYERS[i].find('/') + 1 == LAYERS[i].size()
                                  ? fs::path(path).parent_path() / "" == LAYERS[i]
                                  : path.starts_with(LAYERS[i]);
        best = isInside && (best < 0 || LAYERS[i].size() > LAYERS[best].size()) ? i : best;
    }
    return best;
}

// What the text of this file includes against the order.
std::vector<std::string> FindWrongIncludes(const fs::path& file, std::istream&& text)
{
    static const std::regex include(
        R"re(\s*#\s*include\s*(?:"(.*)"|<((?:libchapter3|lesson_17|portcheck|tests)/.*)>).*)re");
    std::vector<std::string> wrong;
    std::smatch match;
    for (std::string line; std::getline(text, line);)
    {
        if (line.find("include") == std::string::npos || !std::regex_match(line, match, include))
        {
            continue;
        }
        const std::string name = match.str(1) + match.str(2);
        const std::string target = match[2].matched || FindLayer(name) >= 0
                                       ? name
                                       : (file.parent_path() / name).lexically_normal().generic_string();
        const int layer = FindLayer(target);
        const bool isCheckerInLesson =
            file.string().starts_with("lesson_17/") && target.starts_with("portcheck/");
        if (layer < 0 || layer > FindLayer(file.generic_string()) || isCheckerInLesson)
        {
            wrong.push_back(target);
        }
    }
    return wrong;
}
} // namespace

TEST(IncludeOrder, HoldsInEverySource)
{
    int count = 0;
    for (const char* top : {"libchapter3", "lesson_17", "portcheck"})
    {
        for (const auto& entry : fs::recursive_directory_iterator(fs::path(SOURCE_DIR) / top))
        {
            const fs::path& path = entry.path();
            if (path.extension() == ".h" || path.extension() == ".cpp")
            {
                const fs::path file = path.lexically_relative(SOURCE_DIR);
                EXPECT_GE(FindLayer(file.generic_string()), 0) << file;
                EXPECT_THAT(FindWrongIncludes(file, std::ifstream(path)), testing::IsEmpty()) << file;
                ++count;
            }
        }
    }
    EXPECT_GT(count, 100);
}

TEST(IncludeOrder, CatchesEachWrongWay)
{
    const auto count = [](const char* file, const char* line) {
        return FindWrongIncludes(file, std::istringstream(line)).size();
    };
    EXPECT_EQ(count("libchapter3/gl/a.h", "#include <libchapter3/debug/Labels.h>"), 0);
    EXPECT_EQ(count("libchapter3/debug/a.h", "#include <libchapter3/gl/GfxObject.h>"), 1);
    EXPECT_EQ(count("libchapter3/gl/a.h", "#include \"../window/Window.h\" // why"), 1);
    EXPECT_EQ(count("lesson_17/a.h", "#include \"real/RealLook.h\""), 1);
    EXPECT_EQ(count("lesson_17/steps/a.h", "#include <lesson_17/real/RealLook.h>"), 1);
    EXPECT_EQ(count("lesson_17/assets/a.h", "#include <lesson_17/ILook.h>"), 1);
    EXPECT_EQ(count("lesson_17/run/a.h", "#include <lesson_17/new/b.h>"), 1);
    EXPECT_EQ(count("portcheck/a.h", "#include <lesson_17/cli/Options.h>"), 1);
    EXPECT_EQ(count("portcheck/run/a.h", "#include \"portcheck/model/Report.h\""), 0);
    EXPECT_EQ(count("portcheck/run/a.h", "#include \"portcheck/report/Writers.h\""), 1);
    EXPECT_EQ(count("portcheck/convert/a.h", "#include \"portcheck/Reporter.h\""), 1);
    EXPECT_EQ(count("portcheck/a.h", "#include \"new/b.h\""), 1);
}
