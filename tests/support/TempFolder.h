#pragma once
#include <filesystem>
#include <string>
#include <string_view>

// A fresh folder that is removed with everything in it.
class CTempFolder
{
public:
    CTempFolder();
    ~CTempFolder();
    CTempFolder(const CTempFolder&) = delete;
    CTempFolder& operator=(const CTempFolder&) = delete;

    std::string GetPath() const { return m_path.string(); }
    std::string operator/(std::string_view name) const { return (m_path / name).string(); }

    // Returns the file's path.
    std::string Write(std::string_view name, std::string_view content) const;
    int CountFiles() const;

private:
    std::filesystem::path m_path;
};

// Throws if the file cannot be opened.
std::string Slurp(const std::string& path);
