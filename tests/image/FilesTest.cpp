#include "Checks.h"

#include <csignal>
#include <future>
#include <libchapter3/base/Files.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <tests/support/TempFolder.h>

using namespace chapter3;
using samples::ToBytes;
using testing::HasSubstr;
namespace fs = std::filesystem;

namespace
{
// Makes writes fail part of the way through, as a full disk does.
class CFileSizeLimit
{
public:
    explicit CFileSizeLimit(rlim_t byteCount)
    {
        getrlimit(RLIMIT_FSIZE, &m_oldLimit);
        const rlimit limit{byteCount, m_oldLimit.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }

    ~CFileSizeLimit()
    {
        setrlimit(RLIMIT_FSIZE, &m_oldLimit);
        std::signal(SIGXFSZ, m_oldHandler);
    }

private:
    rlimit m_oldLimit{};
    void (*m_oldHandler)(int) = std::signal(SIGXFSZ, SIG_IGN);
};

std::string GetWriteError(const std::string& path, const Bytes& content,
                          IfExists ifExists = IfExists::Replace)
{
    return GetError([&] { WriteWholeFile(PathFromUtf8(path), content, ifExists); });
}
} // namespace

TEST(ReadWholeFile, ReadsEveryByte)
{
    const CTempFolder folder;
    for (const int repeats : {0, 1, 16384, 40000})
    {
        std::string content;
        for (int i = 0; i < repeats; ++i)
        {
            content += {'\r', '\n', '\0', char(i)};
        }
        EXPECT_TRUE(ReadWholeFile(PathFromUtf8(folder.Write("файл %s", content))) == ToBytes(content))
            << repeats;
    }
}

TEST(WholeFile, IsNeverAPipe)
{
    const CTempFolder folder;
    const std::string pipe = folder / "pipe";
    ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
    EXPECT_THAT(GetError([&] { ReadWholeFile(pipe); }), HasSubstr("not a regular file"));
    EXPECT_THAT(GetWriteError(pipe, {1}), HasSubstr("not a regular file"));
    EXPECT_TRUE(fs::is_fifo(pipe));
}

TEST(WriteWholeFile, CreatesAndReplaces)
{
    const CTempFolder folder;
    // The second name leaves no room for a suffix.
    for (const std::string& path : {folder / "Земля %n 1.png", folder / std::string(255, 'a')})
    {
        for (const char* content : {"the first", "next", ""})
        {
            EXPECT_TRUE(WriteWholeFile(PathFromUtf8(path), ToBytes(content)));
            EXPECT_EQ(Slurp(path), content);
        }
    }
    EXPECT_EQ(folder.CountFiles(), 2);
}

TEST(WriteWholeFile, ChangesNothingWhenTheDiskFills)
{
    const CTempFolder folder;
    const std::string old = folder.Write("old", "precious");
    // The smaller one fails only when the file is closed.
    for (const std::size_t byteCount : {200, 200'000})
    {
        std::string errors[2];
        {
            const CFileSizeLimit limit(100);
            errors[0] = GetWriteError(old, Bytes(byteCount));
            errors[1] = GetWriteError(folder / "new", Bytes(byteCount), IfExists::Keep);
        }
        EXPECT_EQ(errors[0], "cannot write " + old + ": File too large");
        EXPECT_EQ(errors[1], "cannot write " + folder / "new" + ": File too large");
        EXPECT_EQ(Slurp(old), "precious");
        EXPECT_EQ(folder.CountFiles(), 1);
    }
}

TEST(WriteWholeFile, NamesWhatIsWrongWithThePath)
{
    const CTempFolder folder;
    const std::string lost = folder / "missing/a.png";
    EXPECT_EQ(GetWriteError(lost, {1}), "cannot write " + lost + ": No such file or directory");
    EXPECT_EQ(GetWriteError(lost, {1}, IfExists::Keep),
              "cannot write " + lost + ": No such file or directory");
    EXPECT_EQ(GetWriteError(folder.GetPath(), {1}), "cannot write " + folder.GetPath() + ": it is a folder");
    fs::create_symlink("loop", folder / "loop");
    EXPECT_THAT(GetWriteError(folder / "loop", {1}), HasSubstr("symbolic links"));
    EXPECT_EQ(folder.CountFiles(), 1);
}

TEST(WriteWholeFile, KeepsLinksAndPermissions)
{
    const CTempFolder folder;
    const std::string target = folder.Write("target", "old");
    fs::permissions(target, fs::perms(0640));
    fs::create_symlink("target", folder / "link");

    EXPECT_TRUE(WriteWholeFile(folder / "link", ToBytes("new")));
    EXPECT_TRUE(fs::is_symlink(folder / "link"));
    EXPECT_EQ(Slurp(target), "new");
    EXPECT_EQ(fs::status(target).permissions(), fs::perms(0640));
}

TEST(WriteWholeFile, GivesANameToOnlyOneOfTwoWritersThatKeep)
{
    const CTempFolder folder;
    constexpr int ATTEMPTS = 50;
    for (int attempt = 0; attempt < ATTEMPTS; ++attempt)
    {
        const std::string path = folder / std::to_string(attempt);
        const auto write = [&](char letter) {
            return WriteWholeFile(path, Bytes(100'000, letter), IfExists::Keep);
        };
        std::future<bool> other = std::async(std::launch::async, write, 'b');
        const bool hasWon = write('a');
        ASSERT_NE(hasWon, other.get());
        ASSERT_TRUE(Slurp(path) == std::string(100'000, hasWon ? 'a' : 'b'));
    }
    EXPECT_EQ(folder.CountFiles(), ATTEMPTS);
}
