#pragma once
#include <filesystem>
#include <string>
#include <string_view>

namespace portcheck
{

// In options and reports, paths are UTF-8 with forward slashes, on every system.
std::filesystem::path ToPath(std::string_view text);
std::string ToText(const std::filesystem::path& path);

// Absolute, through any links, and with no slash at its end. It need not exist.
std::filesystem::path Resolve(const std::string& path);

// Takes resolved paths. A folder is inside itself.
bool IsInside(const std::filesystem::path& path, const std::filesystem::path& folder);

// WriteWholeFile, with the name in quotes as in portcheck's other messages.
void WriteText(const std::string& name, std::string_view text);

// The same for a result, whose folder it makes. An earlier result may have been finished by hand, so a file
// with other content becomes NAME.~1~; that name is returned. A link is replaced, not followed.
std::string WriteKeepingOld(const std::string& name, std::string_view text);

} // namespace portcheck
