#include "Files.h"

#include "libchapter3/base/Text.h"

#include <algorithm>
#include <cerrno>
#include <fstream>

namespace portcheck::source
{
namespace
{
namespace fs = std::filesystem;

class CWalker
{
public:
    explicit CWalker(std::vector<std::string> patterns)
        : m_patterns(std::move(patterns))
    {
        for (std::string& pattern : m_patterns)
        {
            std::replace(pattern.begin(), pattern.end(), '\\', '/');
            pattern.erase(0, pattern.starts_with("./") ? 2 : 0);
            pattern.erase(pattern.find_last_not_of('/') + 1);
        }
    }

    void Add(const std::string& given)
    {
        const fs::path path = ToPath(given);
        std::error_code error;
        const fs::file_status status = fs::status(path, error);
        if (fs::is_directory(status))
        {
            const std::string text = ToText(path);
            m_prefix = text == "." || text == "./" ? "" : text.ends_with('/') ? text : text + "/";
            AddFolder(path, "");
        }
        else if (!fs::is_regular_file(status))
        {
            throw std::runtime_error("cannot read '" + given +
                                     "': " + (error ? error.message() : "it is neither a file nor a folder"));
        }
        else if (!IsExcluded(ToText(path)))
        {
            listing.files.push_back({ToText(path), ToText(path.filename()), GetLanguage(ToText(path)), true});
        }
    }

    SListing listing;

private:
    bool IsExcluded(const std::string& path) const
    {
        return std::any_of(m_patterns.begin(), m_patterns.end(),
                           [&](const std::string& pattern) { return MatchesEnd(pattern, path); });
    }

    // On Windows a junction passes for a plain folder.
    bool LeadsBack(const fs::path& folder) const
    {
        return std::any_of(m_openFolders.begin(), m_openFolders.end(), [&](const fs::path& open) {
            std::error_code ignored;
            return fs::equivalent(open, folder, ignored);
        });
    }

    void AddFolder(const fs::path& folder, const std::string& name)
    {
        std::error_code error;
        std::vector<fs::directory_entry> entries;
        for (fs::directory_iterator next(folder, error), end; !error && next != end; next.increment(error))
        {
            entries.push_back(*next);
        }
        if (error)
        {
            listing.failures.push_back(ToText(folder) + ": " + error.message());
        }
        std::sort(entries.begin(), entries.end());
        m_openFolders.push_back(folder);
        for (const fs::directory_entry& entry : entries)
        {
            const std::string ownName = ToText(entry.path().filename());
            const std::string fullName = name + ownName;
            if (!IsAmong(ownName, ".git .hg .svn") && !IsExcluded(m_prefix + fullName))
            {
                AddEntry(entry, fullName);
            }
        }
        m_openFolders.pop_back();
    }

    void AddEntry(const fs::directory_entry& entry, const std::string& name)
    {
        std::error_code error;
        if (!entry.is_directory(error))
        {
            // A pipe would never end, and a link that leads nowhere has nothing to read.
            if (!entry.is_regular_file(error) && error != std::errc::permission_denied)
            {
                return;
            }
            if (const Language language = GetLanguage(name); language != Language::None)
            {
                listing.files.push_back({m_prefix + name, name, language});
            }
            else
            {
                listing.otherFiles.push_back(m_prefix + name);
            }
        }
        else if (entry.is_symlink(error) || LeadsBack(entry.path()))
        {
            listing.folderLinks.push_back(m_prefix + name);
        }
        else
        {
            AddFolder(entry.path(), name + "/");
        }
    }

    std::vector<std::string> m_patterns;
    std::string m_prefix;
    std::vector<fs::path> m_openFolders;
};
} // namespace

SListing ListFiles(const std::vector<std::string>& paths, const std::vector<std::string>& excludedPatterns)
{
    CWalker walker(excludedPatterns);
    for (const std::string& path : paths)
    {
        walker.Add(path);
    }
    return std::move(walker.listing);
}

bool MatchesEnd(std::string_view pattern, std::string_view path)
{
    // Whether the pattern so far can end before each character of the path.
    std::vector<bool> reached(path.size() + 1);
    for (size_t i = 0; i <= path.size(); ++i)
    {
        reached[i] = i == 0 || path[i - 1] == '/';
    }
    while (!pattern.empty())
    {
        const bool isDeep = pattern.starts_with("**");
        const char wanted = pattern[0];
        pattern.remove_prefix(pattern.starts_with("**/") ? 3 : isDeep ? 2 : 1);
        std::vector<bool> next(reached.size());
        next[0] = wanted == '*' && reached[0];
        for (size_t i = 1; i <= path.size(); ++i)
        {
            const bool isInPart = isDeep || path[i - 1] != '/';
            next[i] = wanted == '*' ? reached[i] || (next[i - 1] && isInPart)
                                    : reached[i - 1] && (wanted == '?' ? isInPart : wanted == path[i - 1]);
        }
        reached = std::move(next);
    }
    return reached.back();
}

std::optional<std::string> ReadText(const std::string& path, size_t maxSize)
{
    std::error_code error;
    const uintmax_t size = fs::file_size(ToPath(path), error);
    std::ifstream file(ToPath(path), std::ios::binary);
    if (error || !file)
    {
        throw std::runtime_error(error ? error.message() : std::generic_category().message(errno));
    }
    // Of a huge file, the start tells whether it is text at all.
    std::string bytes(size <= maxSize ? size : 1 << 16, '\0');
    file.read(bytes.data(), std::ssize(bytes));
    if (file.bad())
    {
        throw std::runtime_error(std::generic_category().message(errno));
    }
    bytes.resize(file.gcount());
    std::string text = chapter3::NarrowText(std::move(bytes));
    if (chapter3::IsBinary(text))
    {
        return std::nullopt;
    }
    if (size > maxSize)
    {
        throw std::runtime_error("it is larger than " + std::to_string(maxSize >> 20) + " MiB");
    }
    return text;
}

} // namespace portcheck::source
