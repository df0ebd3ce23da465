#include <fstream>
#include <gmock/gmock.h>
#include <lesson_17/steps/StepListing.h>
#include <tests/support/TempFolder.h>

namespace
{
using earth::Change;

enum class Source
{
    Cpp,
    VertexShader,
    FragmentShader,
};

earth::Listing ListStep(int step, Source source, const earth::SStepShaders* running = nullptr)
{
    const auto stage =
        source == Source::VertexShader ? earth::ShaderStage::Vertex : earth::ShaderStage::Fragment;
    return source == Source::Cpp ? earth::ListCpp(step) : earth::ListShader(step, stage, running);
}

std::string JoinLines(int step, Source source, Change change, const earth::SStepShaders* running = nullptr)
{
    std::string text;
    for (const earth::SListingLine& line : ListStep(step, source, running))
    {
        text += line.change == change ? line.text + "\n" : "";
    }
    return text;
}
} // namespace

TEST(StepListing, MarksWhatEachStepOfThePortChanges)
{
    struct SRow
    {
        int step;
        Source source;
        const char* removed;
        const char* added;
        const char* kept;
    };
    for (const SRow& row :
         {SRow{0, Source::Cpp, "glBegin(", "glVertexPointer(", "glMatrixMode("},
          SRow{1, Source::Cpp, "glMatrixMode(", "glUniformMatrix4fv(", "glLightfv("},
          SRow{1, Source::VertexShader, "gl_NormalMatrix", "uniform mat3", "gl_MultiTexCoord0"},
          SRow{2, Source::Cpp, "glLightfv(", "glUniform4fv(", "glVertexPointer("},
          SRow{2, Source::FragmentShader, "gl_LightSource", "light0;", "gl_FragColor"},
          SRow{3, Source::Cpp, "glVertexPointer(", "glVertexAttribPointer(", "::UploadLight"},
          SRow{3, Source::VertexShader, "gl_Vertex", "attribute vec3", "varying"},
          SRow{3, Source::Cpp, "glEnableClientState(", "glBufferData(", "glUniform4fv("},
          SRow{4, Source::Cpp, "", "glBindVertexArray(", "glDrawRangeElements("},
          SRow{6, Source::Cpp, "glUniform4fv(", "glBindBufferBase(", "glBufferData("},
          SRow{6, Source::VertexShader, "uniform mat4", "layout(location = 0)", "gl_Position"},
          SRow{5, Source::FragmentShader, "texture2D(", "out vec4", "sampler2D"}})
    {
        EXPECT_THAT(JoinLines(row.step, row.source, Change::Removed), testing::HasSubstr(row.removed))
            << row.step;
        EXPECT_THAT(JoinLines(row.step, row.source, Change::Added), testing::HasSubstr(row.added))
            << row.step;
        EXPECT_THAT(JoinLines(row.step, row.source, Change::None), testing::HasSubstr(row.kept)) << row.step;
    }
    EXPECT_EQ(JoinLines(5, Source::Cpp, Change::Added) + JoinLines(5, Source::Cpp, Change::Removed), "");
    EXPECT_EQ(JoinLines(4, Source::FragmentShader, Change::Added), "");
    EXPECT_EQ(JoinLines(earth::FIXED_STEP, Source::Cpp, Change::Added), "");
}

TEST(StepListing, EachLineHasItsNumberInTheFileThatItNames)
{
    for (int step = 0; step <= earth::LAST_STEP; ++step)
    {
        for (const Source source : {Source::Cpp, Source::VertexShader, Source::FragmentShader})
        {
            std::vector<std::string> file;
            const earth::Listing listing = ListStep(step, source);
            EXPECT_GT(listing.size(), 10);
            for (const earth::SListingLine& line : listing)
            {
                if (line.change == Change::Heading)
                {
                    file.clear();
                    std::ifstream text(SOURCE_DIR "/" + line.text);
                    for (std::string each; std::getline(text, each);)
                    {
                        file.push_back(each);
                    }
                }
                else if (line.change != Change::Removed)
                {
                    EXPECT_THAT(file.at(size_t(line.number) - 1), testing::EndsWith(line.text));
                    EXPECT_EQ(line.text.find("STEP"), std::string::npos) << line.text;
                }
            }
        }
    }
}

TEST(StepListing, ShowsTheUsersTextWithTheEditMarked)
{
    const std::string text = "\xEF\xBB\xBF// mine\r\n" + Slurp(SOURCE_DIR "/shaders/classic.frag");
    const earth::SStepShaders running{
        {{"own/classic.vert", ""}}, {{"own/classic.frag", text}, true}, {{"own/poles.glsl", "// poles"}}};
    EXPECT_EQ(JoinLines(5, Source::FragmentShader, Change::Added, &running), "// mine\n");
    EXPECT_EQ(JoinLines(5, Source::FragmentShader, Change::Removed, &running), "");
    EXPECT_THAT(JoinLines(5, Source::FragmentShader, Change::Heading, &running),
                testing::ContainsRegex("^own/classic.frag.*\nown/poles.glsl\n$"));
    EXPECT_EQ(JoinLines(5, Source::VertexShader, Change::Heading, &running), "own/classic.vert\n");
}
