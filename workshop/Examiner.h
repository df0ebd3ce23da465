#pragma once
#include "Trial.h"
#include "Verdict.h"

#include <filesystem>
#include <future>

namespace tutor
{

// A fresh folder that is removed with everything in it.
class CScratchFolder
{
public:
    CScratchFolder();
    ~CScratchFolder();
    CScratchFolder(const CScratchFolder&) = delete;
    CScratchFolder& operator=(const CScratchFolder&) = delete;

    const std::filesystem::path& GetPath() const { return m_path; }

private:
    std::filesystem::path m_path;
};

// Builds, runs and judges submissions, all from the same views.
class CExaminer
{
public:
    // It draws the right pictures while the first submission compiles.
    CExaminer();

    // Throws only for what is not the submission's fault, such as a missing compiler.
    SVerdict Examine(const std::string& source) const;

private:
    struct SReference
    {
        std::vector<portcheck::frames::SPicture> pictures;
        std::vector<std::string> settings; // of the environment, with which OpenGL works here
        double seconds = 0;
    };
    SReference DrawReference() const;

    std::vector<STrialView> m_views = ChooseViews();
    std::shared_future<SReference> m_reference;
};

} // namespace tutor
