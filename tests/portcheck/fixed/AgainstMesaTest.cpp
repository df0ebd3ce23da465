// The reference is Mesa's own fixed pipeline, which shares nothing with the written shaders.
#include "tests/portcheck/Check.h"

#include <cmath>
#include <cstdlib>
#include <set>

namespace
{
constexpr int STATE_COUNT = 4;

// scripts/platforms asks for more.
int CountSeeds()
{
    const char* count = std::getenv("PORTCHECK_FIXED_SEEDS");
    return count ? std::atoi(count) : 4;
}

std::string_view GetPicture(const std::string& pictures, int state)
{
    const size_t size = pictures.size() / STATE_COUNT;
    return std::string_view(pictures).substr(state * size, size);
}

double MeasurePsnr(std::string_view first, std::string_view second)
{
    double sum = 0;
    for (size_t i = 0; i < first.size(); ++i)
    {
        sum += std::pow(static_cast<unsigned char>(first[i]) - static_cast<unsigned char>(second.at(i)), 2);
    }
    return 10 * std::log10(255.0 * 255 * first.size() / sum);
}

class CRandomRun
{
public:
    CRandomRun(int seed, const std::string& target)
        : m_command{RANDOM_STATES, std::to_string(seed), std::to_string(STATE_COUNT), m_folder / "pictures"}
        , m_check(Strings{"--target", target, "--write-shaders", m_folder.GetPath(), "--"} + m_command)
    {
        EXPECT_EQ(m_check.GetResult().status, 3) << m_check.GetResult().err;
        m_fixed = Slurp(m_folder / "pictures");
    }

    const std::string& GetFixed() const { return m_fixed; }

    void ExpectSamePictures(const std::string& profile)
    {
        const bool isLegacy = profile == "compat";
        // Random state i is that state of the report whose count of draws has bit i.
        const Strings states =
            m_check.Query("range(" + std::to_string(STATE_COUNT) +
                          ") as $i | .states[] | select((.draws / pow(2; $i) | floor) % 2 == 1) | "
                          R"jq((.uniforms | to_entries | map("\(.key) \(.value)") | join(" ")))jq");
        const Strings pair = {profile, m_folder / (isLegacy ? "legacy" : ""),
                              isLegacy ? "" : m_check.Query(R"jq(.supply | map(.name) | join(" "))jq").at(0)};
        const SProcessResult result = RunProcess(m_command + pair + states, OFFSCREEN);
        ASSERT_EQ(result.status, 0) << profile << ": " << result.err;
        EXPECT_EQ(result.err, "") << "the compiler warns";
        const std::string drawn = Slurp(m_folder / "pictures");
        for (int state = 0; state < STATE_COUNT; ++state)
        {
            const double psnr = MeasurePsnr(GetPicture(m_fixed, state), GetPicture(drawn, state));
            std::printf("%s %.1f dB\n", profile.c_str(), psnr);
            EXPECT_GE(psnr, 40) << profile << ", state " << state;
        }
        for (const std::string name : {"fixed.vert", "fixed.frag"})
        {
            const SProcessResult validation = RunProcess({"glslangValidator", pair[1] + "/" + name});
            EXPECT_EQ(validation.status, 0) << profile << ": " << validation.out;
        }
    }

private:
    CTempFolder m_folder;
    Strings m_command;
    CCheck m_check;
    std::string m_fixed;
};
} // namespace

using RandomStates = testing::TestWithParam<int>;

TEST_P(RandomStates, LookTheSameInBothFormsOnCoreAndOnEs)
{
    CRandomRun core(GetParam(), "core");
    core.ExpectSamePictures("compat");
    core.ExpectSamePictures("core");
    CRandomRun(GetParam(), "es3").ExpectSamePictures("es3");

    const std::set<char> levels(core.GetFixed().begin(), core.GetFixed().end());
    EXPECT_GT(levels.size(), 20) << "blank pictures prove nothing";
}

INSTANTIATE_TEST_SUITE_P(Seeded, RandomStates, testing::Range(1, CountSeeds() + 1));
