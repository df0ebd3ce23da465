#include "tests/program/support/Lesson.h"

#include <gtest/gtest.h>
#include <sstream>

// Each is marked <!-- exercise NAME | QUERY | OLD => NEW -->, with its view and its answer.
TEST(Exercises, EachAnswerCompilesAndChangesWhatCanBeSeen)
{
    std::istringstream tutorial(Slurp(SOURCE_DIR "/docs/tutorial.md"));
    int count = 0;
    for (std::string line; std::getline(tutorial, line);)
    {
        if (!line.starts_with("<!-- exercise "))
        {
            continue;
        }
        const auto cut = [&](size_t start, const char* end) {
            return line.substr(start, line.find(end, start) - start);
        };
        const CTempFolder folder;
        Strings options = {"--look", "classic", "--size", "400x300", "--shaders", folder.GetPath()};
        std::istringstream query(cut(line.find(" | ") + 3, " | "));
        for (std::string option; std::getline(query, option, '&');)
        {
            options.push_back("--" + option);
        }
        const std::string shader = Slurp(SOURCE_DIR "/shaders/classic.frag");
        folder.Write("classic.frag", shader);
        const SPicture before = Render(options);
        folder.Write("classic.frag",
                     Replace(shader, cut(line.rfind(" | ") + 3, " =>"), cut(line.find("=>") + 2, "-->")));
        const SPicture after = Render(options);

        size_t changed = 0;
        for (size_t i = 0; i < before.pixels.size(); ++i)
        {
            changed += size_t(GetBrightest(glm::abs(after.pixels[i] - before.pixels[i])) > 16.0 / 255);
        }
        EXPECT_GT(changed, before.pixels.size() / 100) << line;
        ++count;
    }
    EXPECT_EQ(count, 4);
}
