#include "SavedFrames.h"

#include "libchapter3/base/Text.h"
#include "libchapter3/base/detail/JsonValue.h"

#include <cstdlib>
#include <stdexcept>
#include <utility>

namespace portcheck::frames
{
namespace
{
namespace fs = std::filesystem;
using chapter3::Json;

constexpr const char* INDEX_NAME = "frames.json";
constexpr const char* FORMAT = "portcheck frames";
constexpr uint64_t VERSION = 1;

std::string NameFrame(uint64_t frame)
{
    const std::string digits = std::to_string(frame);
    return "frame-" + std::string(digits.size() < 6 ? 6 - digits.size() : 0, '0') + digits + ".png";
}

// A count of null marks the folder as unfinished.
bool WriteIndex(const fs::path& folder, const Json& count, const Json& renderer, chapter3::IfExists ifExists)
{
    const Json index = {{"format", FORMAT}, {"version", VERSION}, {"frames", count}, {"renderer", renderer}};
    const std::string text = chapter3::DumpJson(index, 2) + "\n";
    return chapter3::WriteWholeFile(folder / INDEX_NAME, chapter3::Bytes(text.begin(), text.end()), ifExists);
}

void Require(bool condition, const std::string& otherwise)
{
    if (!condition)
    {
        throw std::runtime_error(otherwise);
    }
}

// Runs the action, and puts `what` and the folder's name before whatever goes wrong in it.
template <class Action>
void NameFailures(const char* what, const fs::path& folder, const Action& action)
{
    const std::string start = what + (" '" + chapter3::PathToUtf8(folder)) + "': ";
    try
    {
        action();
    }
    catch (const fs::filesystem_error& error)
    {
        throw std::runtime_error(start + error.code().message());
    }
    catch (const std::runtime_error& error)
    {
        throw std::runtime_error(start + error.what());
    }
}
} // namespace

CSavedFrames::CSavedFrames(fs::path folder)
    : m_folder(std::move(folder))
{
    NameFailures("cannot compare with", m_folder, [this] {
        Require(fs::exists(m_folder), "there is no such folder. --save-frames makes one");
        Require(fs::is_directory(m_folder), "it is not a folder");
        Require(!fs::is_empty(m_folder), "the folder is empty. --save-frames fills it");
        ReadIndex();
        RequireOwnFramesOnly();
        for (uint64_t frame = 1; frame <= m_count; ++frame)
        {
            Require(fs::exists(m_folder / NameFrame(frame)), NameFrame(frame) + " is missing");
            RequireWholePng(m_folder / NameFrame(frame));
        }
    });
}

void CSavedFrames::ReadIndex()
{
    constexpr uintmax_t MAX_BYTES = 1 << 16;
    const fs::path path = m_folder / INDEX_NAME;
    const std::string damaged = std::string(INDEX_NAME) + " is damaged";
    Require(fs::is_regular_file(path),
            "it has no " + std::string(INDEX_NAME) + ", which --save-frames writes");
    Require(fs::file_size(path) <= MAX_BYTES, damaged);
    const chapter3::Bytes bytes = chapter3::ReadWholeFile(path);
    const std::string text = chapter3::UnifyLineEnds(chapter3::NarrowText({bytes.begin(), bytes.end()}));
    Json index = Json::parse(text, nullptr, false);
    Require(index.is_object() && index["format"] == FORMAT && index["version"].is_number_unsigned(), damaged);
    Require(index["version"] <= VERSION,
            "a later release of portcheck saved it, in a format that this one lacks");
    Require(!index.contains("frames") || !index["frames"].is_null(),
            "the run that saved it has not finished. If that has failed, delete the folder and save again");
    Require(index["frames"].is_number_unsigned() && index["frames"] >= 1 && index["frames"] <= MAX_FRAMES,
            damaged);
    m_count = index["frames"];
    m_renderer = index["renderer"].is_string() ? index["renderer"].get<std::string>() : "";
}

// Files of other names, such as a README, are the user's business.
void CSavedFrames::RequireOwnFramesOnly() const
{
    for (const fs::directory_entry& entry : fs::directory_iterator(m_folder))
    {
        const std::string name = chapter3::PathToUtf8(entry.path().filename());
        const uint64_t frame = name.starts_with("frame-") ? std::strtoull(name.c_str() + 6, nullptr, 10) : 0;
        Require(frame <= m_count || name != NameFrame(frame),
                name + " is from another run: this one ended with " + NameFrame(m_count));
    }
}

SPicture CSavedFrames::Read(uint64_t frame) const
{
    return ReadPng(m_folder / NameFrame(frame));
}

CFrameSaver::CFrameSaver(fs::path folder)
    : m_folder(std::move(folder))
{
    NameFailures("cannot save frames in", m_folder, [this] {
        Require(!fs::exists(m_folder) || fs::is_directory(m_folder), "it is not a folder");
        m_hasMadeFolder = fs::create_directories(m_folder);
        Require(fs::is_empty(m_folder) && WriteIndex(m_folder, nullptr, nullptr, chapter3::IfExists::Keep),
                "the folder is not empty, and saved frames are never replaced. Name a new one, or delete it");
    });
}

CFrameSaver::~CFrameSaver()
{
    if (std::error_code ignored;
        m_count == 0 && fs::remove(m_folder / INDEX_NAME, ignored) && m_hasMadeFolder)
    {
        fs::remove(m_folder, ignored);
    }
}

void CFrameSaver::Add(const SPicture& picture)
{
    const fs::path path = m_folder / NameFrame(m_count + 1);
    Require(WritePng(path, picture, chapter3::IfExists::Keep),
            "cannot write " + chapter3::PathToUtf8(path) + ": another program has taken the name");
    ++m_count;
}

void CFrameSaver::Finish(const std::string& renderer)
{
    if (m_count != 0)
    {
        WriteIndex(m_folder, m_count, renderer, chapter3::IfExists::Replace);
    }
}

} // namespace portcheck::frames
