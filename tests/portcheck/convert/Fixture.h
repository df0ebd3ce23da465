#pragma once
#include "tests/portcheck/Check.h"

#include <algorithm>
#include <cstdint>
#include <filesystem>

class PortcheckConvert : public testing::Test
{
protected:
    void SetUp() override { std::filesystem::create_directory(m_folder / "old"); }

    // With no PATH, there is no glslangValidator.
    SProcessResult Run(const Strings& arguments, bool hasValidator = true) const
    {
        return RunProcess(Strings{PORTCHECK} + arguments, hasValidator ? Strings{} : Strings{"PATH=/none"},
                          m_folder.GetPath());
    }

    std::string ConvertOne(const std::string& name, const std::string& text, const std::string& target,
                           const Strings& options = {})
    {
        m_result = Run(
            Strings{"--convert", m_folder.Write("old/" + name, text), "--out", "new", "--target", target} +
            options);
        EXPECT_EQ(m_result.status, 0) << m_result.out << m_result.err;
        return Slurp(m_folder / ("new/" + name));
    }

    static SProcessResult Draw(const std::string& profile, const std::string& stem,
                               const Strings& switches = {})
    {
        return RunProcess(Strings{DRAW_SHADERS, profile, stem + ".vert", stem + ".frag"} + switches,
                          OFFSCREEN);
    }

    const CTempFolder m_folder;
    SProcessResult m_result;
};

inline int GetLargestDifference(const std::string& first, const std::string& second)
{
    int largest = 0;
    for (size_t i = 0; i < first.size(); ++i)
    {
        largest = std::max(largest, std::abs(uint8_t(first[i]) - uint8_t(second.at(i))));
    }
    return largest;
}
