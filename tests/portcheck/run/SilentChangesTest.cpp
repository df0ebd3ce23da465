// The judge is the picture on a real core context, where none of these cases raises an error.
#include "tests/portcheck/Check.h"

namespace
{
std::string DescribeOnCore(const char* name)
{
    std::string frame = RunProcess({SILENT, "core", name}, OFFSCREEN).out;
    EXPECT_THAT(frame, HasSubstr("error 0,")) << name;
    return frame;
}
} // namespace

TEST(PortcheckSilentChanges, ADrawThatLooksOtherwiseOnCoreIsAFinding)
{
    for (const auto& [name, finding] : {std::pair{"depth", "depth texture read as grey"},
                                        {"depth-green", "depth texture read as grey"},
                                        {"depth-by-macro", "depth texture read as grey"},
                                        {"depth-by-function", "depth texture read as grey"},
                                        {"points-of-a-fraction", "points of a fractional size"},
                                        {"points-of-the-shader", "points of a fractional size"},
                                        {"fragment-stage-alone", "program with no vertex shader"},
                                        {"profile-macro", "test of a compatibility macro"}})
    {
        CCheck check({SILENT, "compat", name});
        const std::string onCore = DescribeOnCore(name);
        EXPECT_THAT(check.GetResult().out, Not(StartsWith(onCore))) << name;
        EXPECT_EQ(check.GetCounts(), (Counts{{finding, 1}})) << name;
    }
}

TEST(PortcheckSilentChanges, OneThatLooksTheSameIsClean)
{
    for (const char* name :
         {"depth-red", "depth-red-by-function", "depth-swizzled", "depth-shadow", "points",
          "points-of-the-shader-whole", "points-of-the-shader-rounded", "triangle-with-samples", "depth-pass",
          "smooth-lines", "no-arrays", "bright-blend"})
    {
        CCheck check({SILENT, "compat", name});
        const std::string onCore = DescribeOnCore(name); // with the active unit, which must not have changed
        EXPECT_THAT(check.GetResult().out, StartsWith(onCore)) << name;
        EXPECT_EQ(check.GetResult().status, 0) << check.GetResult().out;
    }
}

// Mesa draws these alike on both. By the specifications, a multisampled point is a disc unless it is a
// sprite, and in Core Profile a missing fragment shader leaves the colours undefined.
TEST(PortcheckSilentChanges, WhatOnlyTheSpecificationsSetApartIsAFindingToo)
{
    for (const auto& [name, finding] :
         {std::pair{"points-with-samples", "points drawn as discs by multisampling"},
          {"no-fragment-shader", "colours drawn with no fragment shader"},
          {"vertex-stage-alone", "colours drawn with no fragment shader"}})
    {
        EXPECT_EQ(CCheck({SILENT, "compat", name}).GetCounts(), (Counts{{finding, 1}})) << name;
    }
}

TEST(PortcheckSilentChanges, OnCoreThereIsNothingLeftToChange)
{
    for (const char* name : {"depth", "points-of-the-shader", "profile-macro"})
    {
        EXPECT_EQ(CCheck({SILENT, "core", name}).GetResult().status, 0) << name;
    }
}
