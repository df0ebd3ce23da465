#include "portcheck/frames/Page.h"
#include "portcheck/frames/SavedFrames.h"
#include "tests/support/TempFolder.h"

#include <functional>
#include <gmock/gmock.h>

using namespace portcheck::frames;
using testing::HasSubstr;
namespace fs = std::filesystem;

namespace
{
const SPicture TWO_PIXELS = {2, 1, {1, 2, 3, 250, 251, 252}};

std::string Refusal(const std::function<void()>& action)
{
    try
    {
        action();
    }
    catch (const std::runtime_error& error)
    {
        return error.what();
    }
    return "";
}

// Of a copy of the stored folder, in which this file has this content, or none.
std::string RefusalWith(const std::string& name, const std::optional<std::string>& content)
{
    const CTempFolder folder;
    fs::copy(STORED_DIR "/frames-1", folder.GetPath());
    content ? void(folder.Write(name, *content)) : void(fs::remove(folder / name));
    return Refusal([&] { CSavedFrames(folder.GetPath()).GetCount(); });
}
} // namespace

// The bottom bar is the uptime in milliseconds, with its lowest byte as red: 10,080 in the third frame.
TEST(FramesFolder, Version1OpensWhole)
{
    const CSavedFrames saved(STORED_DIR "/frames-1");
    EXPECT_EQ(saved.GetCount(), 3U);
    EXPECT_THAT(saved.GetRenderer(), HasSubstr("llvmpipe"));
    const SPicture last = saved.Read(3);
    ASSERT_EQ(std::pair(last.width, last.height), std::pair(33, 24));
    EXPECT_EQ(last.At(32, 23)[0] + 256 * last.At(32, 23)[1], 10080);
}

TEST(FramesFolder, WhatIsSavedComesBackAndNoOtherRunGetsIn)
{
    const CTempFolder folder;
    CFrameSaver saver(folder / "a/b");
    saver.Add(TWO_PIXELS);
    EXPECT_THAT(Refusal([&] { CFrameSaver(folder / "a/b").Add(TWO_PIXELS); }), HasSubstr("not empty"));
    EXPECT_THAT(Refusal([&] { CSavedFrames(folder / "a/b").Read(1); }), HasSubstr("has not finished"));
    saver.Finish("\"quoted\" \xFF");
    EXPECT_EQ(CSavedFrames(folder / "a/b").Read(1).rgb, TWO_PIXELS.rgb);
}

TEST(FramesFolder, EachKindOfDamageIsNamed)
{
    const CTempFolder empty;
    EXPECT_THAT(Refusal([&] { CSavedFrames(empty / "a").Read(1); }), HasSubstr("no such folder"));
    EXPECT_THAT(Refusal([&] { CSavedFrames(empty.GetPath()).Read(1); }), HasSubstr("is empty"));

    const std::string frame = Slurp(STORED_DIR "/frames-1/frame-000002.png");
    EXPECT_THAT(RefusalWith("frame-000002.png", std::nullopt), HasSubstr("frame-000002.png is missing"));
    EXPECT_THAT(RefusalWith("frame-000003.png", std::nullopt), HasSubstr("frame-000003.png is missing"));
    EXPECT_THAT(RefusalWith("frame-000002.png", "version https://git-lfs"), HasSubstr("no PNG"));
    EXPECT_THAT(RefusalWith("frame-000002.png", frame.substr(0, frame.size() - 1)),
                HasSubstr("end is missing"));
    EXPECT_THAT(RefusalWith("frame-000004.png", frame), HasSubstr("from another run"));
    EXPECT_THAT(RefusalWith("frames.json", std::nullopt), HasSubstr("no frames.json"));

    const std::string start = R"({"format": "portcheck frames", "version": )";
    EXPECT_THAT(RefusalWith("frames.json", start + "2}"), HasSubstr("a later release"));
    for (const std::string& index :
         {std::string(), std::string(60000, '['), start + "1}", start + R"(1, "frames": 0})",
          start + R"(1, "frames": -3})", start + R"(1, "frames": 1000000})"})
    {
        EXPECT_THAT(RefusalWith("frames.json", index), HasSubstr("frames.json is damaged"))
            << index.substr(0, 80);
    }
    EXPECT_EQ(RefusalWith("frames.json", "\xEF\xBB\xBF" + start + "1,\r\n\"frames\": 3, \"later\": []}\r\n"),
              "");
    EXPECT_EQ(RefusalWith("README", "Saved before the port."), "");
}

TEST(FramesPage, TextStaysTextAndOnlyItsOwnFilesAreReplaced)
{
    const CTempFolder folder;
    SPage page = {.title = "<script>", .pairs = {{"one", "\"><b>&", TWO_PIXELS, TWO_PIXELS}}};
    const std::string html = Slurp(WritePage(folder.GetPath(), page));
    EXPECT_THAT(html, testing::Not(testing::AnyOf(HasSubstr("<script"), HasSubstr("<b>"))));
    EXPECT_THAT(html, HasSubstr("src=\"one-difference.png\""));

    folder.Write("mine-old.png", "");
    page.pairs[0].name = "two";
    WritePage(folder.GetPath(), page);
    EXPECT_FALSE(fs::exists(folder / "one-old.png"));
    RemovePage(folder.GetPath());
    EXPECT_EQ(folder.CountFiles(), 1);

    folder.Write("index.html", "mine");
    EXPECT_THAT(Refusal([&] { WritePage(folder.GetPath(), page); }), HasSubstr("index.html"));
    EXPECT_EQ(Slurp(folder / "index.html"), "mine");
}
