#include "libchapter3/base/Text.h"
#include "Check.h"
#include "libchapter3/base/Json.h"

using namespace std::string_literals;

TEST(Text, ComesBackFromEachEncodingOfIconv)
{
    const CTempFolder folder;
    const std::string text = "Санкт-Петербург,59,30\n東京 🌍,35,139\n";
    for (const std::string mark : {"", "\uFEFF"})
    {
        const std::string path = folder.Write("text", mark + text);
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
        {
            const std::string bytes = RunProcess({"iconv", "-f", "UTF-8", "-t", encoding, path}).out;
            EXPECT_EQ(chapter3::NarrowText(bytes), text) << encoding;
        }
    }
}

TEST(Text, SurvivesWhatIsBrokenOrJoined)
{
    EXPECT_EQ(chapter3::NarrowText("\xFF\xFE\x00\xD8x\x00\x00\xDC\x00\xD8"s), "\uFFFDx\uFFFD\uFFFD");
    EXPECT_EQ(chapter3::NarrowText("ab\0cd"s), "ab\0cd"s);
    EXPECT_EQ(chapter3::DecodeText("one\r\r\n\x1A\uFEFFtwo\r\rthree\r\n\0"s).utf8, "one\ntwo\n\nthree\n");
    EXPECT_EQ(chapter3::QuoteForJson("\"\x1f\xe9"), "\"\\\"\\u001f\uFFFD\"");
}
