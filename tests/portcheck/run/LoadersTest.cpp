#include "tests/portcheck/Check.h"
#include "tests/portcheck/Registry.h"
#include "tests/support/VirtualDisplay.h"

namespace
{
void ExpectEachIsFound(const std::string& loader, const std::set<std::string>& names)
{
    Counts expected;
    for (const std::string& name : names)
    {
        expected[name] = 1;
    }
    CCheck check(Strings{CALL_BY_NAME, loader, "release"} + Strings(names.begin(), names.end()));
    EXPECT_EQ(check.GetCounts("function"), expected) << loader;
    EXPECT_THAT(check.Query(".findings[] | select(.advice == \"removed-function\") | .name"), IsEmpty());
}
} // namespace

TEST(PortcheckLoaders, FindsAll350RemovedCommandsWithAdviceForEach)
{
    const SRegistry registry = ReadRegistry();
    ASSERT_EQ(registry.removedCommands.size(), 350U);
    ExpectEachIsFound("eglGetProcAddress", registry.removedCommands);
    ExpectEachIsFound("RTLD_DEFAULT", registry.removedCommands); // as the linker would find them
}

TEST(PortcheckLoaders, FindsTheirAliases)
{
    std::set<std::string> aliases = ReadRegistry().theirAliases;
    ASSERT_TRUE(aliases.contains("glMultiTexCoord2fARB") && aliases.contains("glFogCoordfEXT"));
    aliases.insert("glVertexPointerEXT"); // no alias by the registry, since it takes a count too
    ExpectEachIsFound("glXGetProcAddressARB", aliases);
}

TEST(PortcheckLoaders, SeesFunctionsThatAreLookedUpByName)
{
    const CVirtualDisplay display;
    const Strings& glx = display.GetEnvironment();
    const std::pair<const char*, Strings> cases[] = {{"SDL", glx},
                                                     {"SDL", OFFSCREEN},
                                                     {"dlsym", glx},
                                                     {"glXGetProcAddress", glx},
                                                     {"glXGetProcAddressARB", glx},
                                                     {"eglGetProcAddress", OFFSCREEN}};
    for (const auto& [loader, system] : cases)
    {
        CCheck check({CALL_BY_NAME, loader, "glLoadIdentity", "glFlush", "glWindowPos2i", "glLoadIdentity"},
                     system);
        EXPECT_EQ(check.GetCounts(), (Counts{{"glLoadIdentity", 2}, {"glWindowPos2i", 1}})) << loader;
    }
}

TEST(PortcheckLoaders, SeesLinkedCallsAndGlewOnEglAndGlx)
{
    const CVirtualDisplay display;
    for (const Strings& system : {OFFSCREEN, display.GetEnvironment()})
    {
        CCheck check({SCENES, "compat", "matrix", "glew", "glew-alias", "own-stub"}, system);
        EXPECT_EQ(
            check.GetCounts(),
            (Counts{
                {"glMatrixMode", 1}, {"glWindowPos2i", 1}, {"glWindowPos2iARB", 1}, {"glPushMatrix", 1}}));
        EXPECT_THAT(check.GetResult().out, StartsWith("same\n"));
    }
}

TEST(PortcheckLoaders, AFunctionThatTheSystemLacksStaysAbsent)
{
    // portcheck has a wrapper for it, but libGL.so.1 does not export it.
    const Strings command = {CALL_BY_NAME, "RTLD_DEFAULT", "glGetInteger64vEXT"};
    ASSERT_EQ(RunProcess(command, OFFSCREEN).out, "no glGetInteger64vEXT\n");
    EXPECT_THAT(CCheck(command).GetResult().out, StartsWith("no glGetInteger64vEXT\n"));
}
