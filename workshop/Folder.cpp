#include "Folder.h"

#include <algorithm>
#include <boost/range/adaptor/reversed.hpp>
#include <fstream>
#include <libchapter3/base/Files.h>
#include <libchapter3/base/Text.h>
#include <libchapter3/base/detail/JsonValue.h>
#include <portcheck/system/Paths.h>
#include <stdexcept>

namespace tutor
{
namespace fs = std::filesystem;
using chapter3::Json;
using portcheck::ToText;

namespace
{
constexpr int FOLDER_VERSION = 1;
constexpr size_t MAX_SOURCE_BYTES = 1 << 20;

std::string MakeTaskSheet()
{
    std::string sheet = GetKitFile("starter/TASKS.md");
    for (int number = 0; number < TASK_COUNT; ++number)
    {
        const STask task = GetTask(number);
        sheet += "\n## Task " + std::to_string(number) + ": " + task.title + "\n\n" + task.text + "\n";
    }
    return sheet;
}

Json ReadJson(const fs::path& path)
{
    return Json::parse(chapter3::NarrowText(ReadFileText(path)), nullptr, false);
}

// A folder without the file is of the first version, as a bare earth.cpp is.
void RequireKnownVersion(const fs::path& path)
{
    if (!fs::exists(path))
    {
        return;
    }
    const Json marker = ReadJson(path);
    if (!marker.contains("version") || !marker["version"].is_number_unsigned())
    {
        throw std::runtime_error("'" + ToText(path) + "' is damaged: it should read {\"version\": 1}");
    }
    if (marker["version"] > FOLDER_VERSION)
    {
        throw std::runtime_error("'" + ToText(path) + "' is of version " + marker["version"].dump() +
                                 ", which needs a later lesson_17_workshop");
    }
}
} // namespace

void MakeFolder(const fs::path& folder)
{
    std::vector<SKitFile> files = GetMaps();
    files.push_back({"workshop.json", "{\"version\": " + std::to_string(FOLDER_VERSION) + "}\n"});
    files.push_back({"TASKS.md", MakeTaskSheet()});
    // The student's file is the last, so that a `new` that was cut short can be run again.
    for (const std::string name : {"workshop.h", "CMakeLists.txt", "earth.cpp"})
    {
        files.push_back({name, GetKitFile("starter/" + name)});
    }
    for (const auto& file : boost::adaptors::reverse(files))
    {
        const fs::path path = folder / file.name;
        if (fs::exists(fs::symlink_status(path)) &&
            (file.name == "earth.cpp" || ReadFileText(path) != file.content))
        {
            throw std::runtime_error("'" + ToText(path) +
                                     "' is there already, and stays; name another folder");
        }
    }
    if (std::error_code error; fs::create_directories(folder, error), error)
    {
        throw std::runtime_error("cannot make the folder '" + ToText(folder) + "': " + error.message());
    }
    for (const SKitFile& file : files)
    {
        chapter3::WriteWholeFile(folder / file.name, chapter3::AsBytes(file.content),
                                 chapter3::IfExists::Keep);
    }
}

std::string ReadSubmission(const fs::path& path)
{
    std::error_code error;
    const bool isFolder = fs::is_directory(path, error);
    const fs::path file = isFolder ? path / "earth.cpp" : path;
    if (isFolder)
    {
        RequireKnownVersion(path / "workshop.json");
    }
    if (!fs::exists(file, error) && !error)
    {
        throw std::runtime_error("there is no '" + ToText(file) + "'");
    }
    if (fs::is_regular_file(file, error) && fs::file_size(file) > MAX_SOURCE_BYTES)
    {
        throw std::runtime_error("'" + ToText(file) + "' is larger than the limit of 1 MiB");
    }
    std::string text = chapter3::UnifyLineEnds(chapter3::NarrowText(ReadFileText(file)));
    if (chapter3::IsBinary(text))
    {
        throw std::runtime_error("'" + ToText(file) + "' is not text");
    }
    return text;
}

fs::path GetOutputFolder(const fs::path& submission)
{
    return ((fs::is_directory(submission) ? submission : submission.parent_path()) / "workshop-output")
        .lexically_normal();
}

SProgress ReadProgress(const fs::path& submission)
{
    try
    {
        const Json json = ReadJson(GetOutputFolder(submission) / "progress.json");
        SProgress progress{.hintsShown = json.at("hints")};
        if (!json.at("task").is_null())
        {
            progress.task = std::clamp(json["task"].get<int>(), 0, TASK_COUNT - 1);
        }
        return progress;
    }
    catch (const std::exception&)
    {
        return {};
    }
}

void WriteProgress(const fs::path& submission, const SProgress& progress)
{
    const fs::path folder = GetOutputFolder(submission);
    if (fs::create_directory(folder))
    {
        WriteScratchFile(folder / ".gitignore", "*\n");
    }
    const Json json = {{"task", progress.task ? Json(*progress.task) : Json()},
                       {"hints", progress.hintsShown}};
    portcheck::WriteText(ToText(folder / "progress.json"), json.dump() + "\n");
}

void WriteScratchFile(const fs::path& path, std::string_view content)
{
    std::ofstream file(path, std::ios::binary);
    if (!file.write(content.data(), std::streamsize(content.size())).flush())
    {
        throw std::runtime_error("cannot write '" + ToText(path) + "'");
    }
}

std::string ReadFileText(const fs::path& path)
{
    const chapter3::Bytes bytes = chapter3::ReadWholeFile(path);
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

} // namespace tutor
