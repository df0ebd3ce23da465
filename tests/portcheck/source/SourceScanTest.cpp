#include "tests/portcheck/Check.h"
#include "tests/portcheck/Registry.h"

#include <sys/stat.h>

class PortcheckScan : public testing::Test
{
protected:
    SProcessResult Scan(const Strings& options = {}) const
    {
        return RunProcess(Strings{PORTCHECK, "--source", "."} + options, {}, m_folder.GetPath());
    }

    // As in "a.c:1 glEnd", sorted.
    Strings ListSites(const Strings& options = {}) const
    {
        const std::string report = m_folder.Write("report.json", Scan(options + Strings{"--json", "-"}).out);
        const std::string filter =
            R"jq([.findings[] | .name as $n | .sites[] | "\(.file):\(.line) \($n)"] | sort[])jq";
        return SplitLines(RunProcess({"jq", "--raw-output", filter, report}).out);
    }

    const CTempFolder m_folder;
};

namespace
{
std::string Widen(const std::string& text, size_t unitSize, bool isBigEndian)
{
    std::string wide;
    for (const char letter : text)
    {
        wide +=
            isBigEndian ? std::string(unitSize - 1, '\0') + letter : letter + std::string(unitSize - 1, '\0');
    }
    return wide;
}
} // namespace

TEST_F(PortcheckScan, FindsEveryCommandThatTheRegistryRemoved)
{
    const SRegistry registry = ReadRegistry();
    std::string text;
    Counts expected;
    for (const std::string& name : registry.removedCommands)
    {
        text += name + "();\n";
        expected[name] = 1;
    }
    EXPECT_GT(expected.size(), 300U);
    EXPECT_EQ(CCheck({"--source", m_folder.Write("a.c", text)}).GetCounts(), expected);
}

TEST_F(PortcheckScan, OpensWithTheSizeOfTheJobAndListsEverySite)
{
    m_folder.Write("a.py", "glFogf(a, b)\n");
    m_folder.Write("b.mm", "glEnd();\nglEnd();\nglEnd();\nglEnd();\nglEnd(); glEnd();\nglLoadIdentity();\n");
    const SProcessResult result = Scan();
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.out,
                StartsWith("Read 7 lines in 2 files.\n\n8 uses to port, in 2 files\n"
                           "       1  Matrices\n       6  Buffer objects\n"
                           "       1  Legacy features and their replacements\n\n"
                           "The files with the most lines to change\n       6  b.mm\n       1  a.py\n"));
    EXPECT_THAT(result.out, HasSubstr("b.mm:5: glEnd, 2 uses\n"));
}

TEST_F(PortcheckScan, CleanIs0AndNothingToReadIs1)
{
    EXPECT_EQ(Scan().status, 1);
    m_folder.Write("a.c", "glClear(GL_COLOR_BUFFER_BIT);");
    EXPECT_EQ(Scan().status, 0);
    const SProcessResult missing = Scan({"--source", "gone"});
    EXPECT_EQ(missing.status, 1);
    EXPECT_THAT(missing.err, HasSubstr("cannot read 'gone'"));
    EXPECT_EQ(Scan({"a.c"}).status, 2); // as after --source *.c
}

TEST_F(PortcheckScan, AnyEncodingAndLineEndingGivesTheSameLines)
{
    const std::string text = "#if 0\nglEnd();\n#endif\n// \\\nglEnd();\nglPopMatrix();\n";
    const auto endLinesWith = [&](const std::string& end) {
        std::string changed;
        for (const std::string& line : SplitLines(text))
        {
            changed += line + end;
        }
        return changed;
    };
    const std::string forms[] = {
        text,
        endLinesWith("\r\n"),
        endLinesWith("\r"),
        "\xEF\xBB\xBF" + text + "\x1A",
        "\xFF\xFE" + Widen(endLinesWith("\r\n"), 2, false),
        "\xFE\xFF" + Widen(text, 2, true),
        Widen(text, 2, false),
        Widen(text, 4, true),
        text + std::string(500, '\0'),
        "\n\n\n// caf\xE9\n// \x95\x5C\nputs(\"\x95\x5C\"); glPopMatrix();"}; // Latin-1, Shift JIS
    for (const std::string& form : forms)
    {
        m_folder.Write("a.c", form);
        EXPECT_THAT(ListSites(), ElementsAre("a.c:6 glPopMatrix")) << &form - forms;
    }
}

TEST_F(PortcheckScan, OddFilesDoNoHarm)
{
    namespace fs = std::filesystem;
    m_folder.Write("z.c", "glEnd();");
    fs::create_symlink("z.c", m_folder / "link.c");
    fs::create_symlink("self.c", m_folder / "self.c");
    fs::create_directory_symlink(".", m_folder / "loop");
    ASSERT_EQ(mkfifo((m_folder / "pipe.c").c_str(), 0600), 0);
    fs::copy_file(PORTCHECK, m_folder / "program.c");
    fs::resize_file(m_folder.Write("zeros.c", ""), uintmax_t{1} << 34);
    m_folder.Write("sharp.fs", "let varying = glEnd()");
    m_folder.Write("deep.c", std::string(1'000'000, '('));
    EXPECT_THAT(ListSites({"--source", "z.c"}), ElementsAre("z.c:1 glEnd"));
    EXPECT_THAT(Scan().out,
                HasSubstr("as binary: program.c, zeros.c.\nLinks to folders were not followed: loop."));

    fs::resize_file(m_folder.Write("huge.c", std::string(100'000, 'x')), uintmax_t{1} << 34);
    const SProcessResult result = Scan({"--exclude", "z.c", "--exclude", "link.c"});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasSubstr("incomplete: cannot read huge.c: it is larger than 128 MiB"));
}

TEST_F(PortcheckScan, LoadersArePassedOverButNotWhatOnlyHasTheirName)
{
    for (const char* header : {"glext.h", "gl.h"})
    {
        std::filesystem::copy_file(GL_HEADERS "/GL/" + std::string(header), m_folder / header);
    }
    std::filesystem::copy_file(GLEW_HEADER, m_folder / "glew.h");
    std::filesystem::copy_file(GLEW_HEADER, m_folder / "renamed.h");
    m_folder.Write("gl.c", "void glHelper() { glEnd(); }");
    EXPECT_THAT(ListSites(), ElementsAre("gl.c:1 glEnd"));
    EXPECT_THAT(Scan().out, HasSubstr("only declare OpenGL: gl.h, glew.h, glext.h, renamed.h."));
}

TEST_F(PortcheckScan, AReportNeverReplacesAnInputNorAGoodReportForATypo)
{
    for (const std::string name : {"a.c", "named", "program", "base.json"})
    {
        m_folder.Write(name, "glEnd();");
    }
    EXPECT_EQ(Scan({"--json", "a.c"}).status, 2);
    EXPECT_EQ(Scan({"--source", "named", "--sarif", "./named"}).status, 2);
    EXPECT_EQ(Scan({"--json", "program", "--", "./program"}).status, 2);
    EXPECT_THAT(Scan({"--source", "srcc", "--json", "base.json"}).err, HasSubstr("cannot find 'srcc'"));
    for (const std::string name : {"a.c", "named", "program", "base.json"})
    {
        EXPECT_EQ(Slurp(m_folder / name), "glEnd();") << name;
    }
    EXPECT_EQ(Scan({"--json", "base.json"}).status, 3);
}

TEST_F(PortcheckScan, FollowsTheProgramsOwnNamesAcrossFiles)
{
    m_folder.Write("a.c", "qglEnd();\nORTHO(1, 2);\nqglEnable(GL_TEXTURE_2D);\nmyglBegin(mode); V(1);");
    m_folder.Write("x.c", "qglEnd = Load(\"glEnd\"); LOAD(qglEnable, \"glEnable\");");
    m_folder.Write("y.c", "#define V(p) glNormal3fv(p); glVertex3fv(p)\nV(corner);");
    m_folder.Write("z.h", "#define ORTHO glOrtho");
    EXPECT_THAT(ListSites(),
                ElementsAre("a.c:1 glEnd", "a.c:2 glOrtho", "a.c:3 GL_TEXTURE_2D", "y.c:1 glNormal3fv",
                            "y.c:1 glVertex3fv", "y.c:2 glNormal3fv", "y.c:2 glVertex3fv", "z.h:1 glOrtho"));
}

TEST_F(PortcheckScan, APointerWithAPlainNameReachesOtherFilesOnlyIfItIsNoLocal)
{
    m_folder.Write("a.c", "end();\napi.Begin(m);\nbatch.Begin();\nfogf(a, b);");
    m_folder.Write("load.c",
                   "end = Get(\"glEnd\"); api.Begin = Get(\"glBegin\");\nPFN fogf = Get(\"glFogf\");");
    EXPECT_THAT(ListSites(), ElementsAre("a.c:1 glEnd", "a.c:2 glBegin"));
}

TEST_F(PortcheckScan, SourceThatItCannotReadIsNamedAndNeverClean)
{
    m_folder.Write("clean.frag", "#version 150\nout vec4 c; void main() { c = vec4(1); }");
    const std::pair<const char*, const char*> harmless[] = {
        {"README", "Needs OpenGL, and calls glBegin()."}, {"notes.md", "glBegin(GL_QUADS)"},
        {"configure", "#!/bin/sh\nchar glBegin ();"},     {"tool.lua", "print('a glow; a single glance')"},
        {"Makefile.in", "LIBS = -lGL # glBegin()"},       {"main.d", "main.o: /usr/include/SDL_opengl.h"},
        {"manual.html", "<p>Call glBegin() first</p>"},   {"notes.osx", "Now calls glEnd() less."},
        {"de.ts", "<?xml?>\n<source>OpenGL</source>"}};
    for (const auto& [name, text] : harmless)
    {
        m_folder.Write(name, text);
    }
    EXPECT_EQ(Scan().status, 0);
    const std::pair<const char*, const char*> unread[] = {
        {"a.lua", "gl.Begin(mode)"},
        {"a.pas", "glEnd;"},
        {"a.hs", "import Graphics.Rendering.OpenGL"},
        {"a.lisp", "(gl:with-primitives :quads)"},
        {"a.fs", "GL.End()"},
        {"a.new", "glEnd ()"},
        {"a.c.in", "glEnd();"},
        {"a.html", "<script>canvas.getContext('webgl')</script>"},
        {"viewer", "#!/usr/bin/perl\nuse OpenGL;"}};
    for (const auto& [name, text] : unread)
    {
        m_folder.Write(name, text);
        const SProcessResult result = Scan();
        EXPECT_EQ(result.status, 1) << name;
        EXPECT_THAT(result.err, HasSubstr(std::string("Rust or GLSL: ") + name + ". "));
        EXPECT_EQ(Scan({"--exclude", name}).status, 0) << name;
        std::filesystem::remove(m_folder / name);
    }
    m_folder.Write("named.rb", "require 'opengl'");
    EXPECT_EQ(Scan({"--source", "named.rb"}).status, 1);
}

TEST_F(PortcheckScan, ExcludesFilesAndFolders)
{
    std::filesystem::create_directories(m_folder / "src/vendor");
    for (const char* name : {"src/a.c", "src/a_test.c", "src/vendor/b.c"})
    {
        m_folder.Write(name, "glEnd();");
    }
    EXPECT_THAT(ListSites({"--exclude", "vendor/", "--exclude", "*_test.c"}), ElementsAre("src/a.c:1 glEnd"));
    EXPECT_THAT(ListSites({"--exclude", ".\\src\\*.c"}), ElementsAre("src/vendor/b.c:1 glEnd"));
}

TEST_F(PortcheckScan, ABaselineSurvivesMovedLinesAndSarifHasTheRest)
{
    m_folder.Write("a.c", "glColor3f(1, 0, 0);\n");
    EXPECT_EQ(Scan({"--json", "old.json"}).status, 3);
    m_folder.Write("a.c", "\n\n  glColor3f(1, 0, 0);\n");
    EXPECT_EQ(Scan({"--baseline", "old.json"}).status, 0);
    m_folder.Write("a.c", "\nglColor3f(0, 1, 0);\nglColor3f(1, 0, 0);\n");
    EXPECT_THAT(Scan({"--baseline", "old.json", "--sarif", "new.sarif"}).out, HasSubstr("1 use to port"));
    const std::string filter =
        ".runs[0].results[].locations[0].physicalLocation | .artifactLocation.uri, .region.startLine";
    EXPECT_EQ(RunProcess({"jq", "--raw-output", filter, m_folder / "new.sarif"}).out, "a.c\n2\n");
}

TEST_F(PortcheckScan, WithAProgramItMarksWhatRan)
{
    const std::string shaders = LEGACY_SHADERS;
    CCheck check({"--source", DRAW_SHADERS_SOURCE, "--source", shaders, "--", DRAW_SHADERS, "compat",
                  shaders + "/lit.vert", shaders + "/lit.frag"});
    const auto getMarks = [](CCheck& of, const std::string& name) {
        return of.Query(".findings[] | select(.name == \"" + name + "\") | .sites[].ran");
    };
    EXPECT_THAT(getMarks(check, "glMatrixMode"), ElementsAre("true", "true", "true"));
    EXPECT_THAT(getMarks(check, "GL_FOG_END"), ElementsAre("true"));
    EXPECT_THAT(getMarks(check, "ftransform"), ElementsAre("true"));
    EXPECT_THAT(getMarks(check, "attribute"), ElementsAre("false"));
    EXPECT_THAT(getMarks(check, "draw with no VAO"), ElementsAre("true")); // which only a run can see

    CCheck other({"--source", SCENES_SOURCE, "--", SCENES, "compat", "matrix"});
    EXPECT_THAT(getMarks(other, "glMatrixMode"), testing::Contains("true").Times(1));
    EXPECT_THAT(getMarks(other, "glBegin"), testing::AllOf(Not(IsEmpty()), testing::Each("false")));
}
