#include "ScanText.h"
#include "portcheck/model/Blockers.h"
#include "portcheck/source/Functions.h"
#include "tests/portcheck/Check.h"
#include "tests/support/Text.h"

namespace
{
// As in "Draw 1-3, main 5-9".
std::string Outline(std::string_view text, Language language = Language::C)
{
    std::string list;
    for (const auto& [name, first, last] : portcheck::source::FindFunctions(text, language))
    {
        list += (list.empty() ? "" : ", ") + name + " " + std::to_string(first) + "-" + std::to_string(last);
    }
    return list;
}
} // namespace

TEST(PortcheckPlan, FindsTheFunctionsOfTheCFamily)
{
    EXPECT_EQ(Outline(R"c(EXPORT(all) namespace a { static const int modes[] = {1};
#define BLOCK(x) {
template <class T> struct Mesh : Base<T> { void Draw(int n = f()) const noexcept(true) {
    if (n) { each([] { g(); }); }
} };
Mesh::Mesh() : m_a(1), m_b{2} {
#ifdef A
    if (a) {
#else
    if (b) {
#endif
    }
}
void Declared(); Mesh::~Mesh() { "}"; }
- (void)drawRect:(NSRect)box in:(int)view {
})c"),
              "Draw 3-5, Mesh::Mesh 6-13, ~Mesh 14-14, drawRect 15-16");
}

TEST(PortcheckPlan, FindsTheFunctionsOfTheOtherLanguages)
{
    EXPECT_EQ(Outline("class A {\n@Timed(1) void draw() throws E {\n}\nRunnable r = new Runnable() { void "
                      "run() {} }; }",
                      Language::Java),
              "draw 2-3, run 4-4");
    EXPECT_EQ(Outline("class A(x: Int) : B() {\nfun draw(): Unit = with(x) {\n}\n}", Language::Kotlin),
              "draw 2-3");
    EXPECT_EQ(Outline("type S struct {\n}\nfunc (s *S) Draw() (int, error) {\n}", Language::Go), "Draw 3-4");
    EXPECT_EQ(Outline("impl S { pub(crate) fn draw<T: Fn(u8)>(f: T) -> impl Sized {\n} }", Language::Rust),
              "draw 1-2");
    EXPECT_EQ(Outline("class A:\n  def draw(self,\nn):\n    def inner(): pass\n\n    inner()\n  size = 1\n"
                      "async def main():\n  pass\nmain()",
                      Language::Python),
              "draw 2-6, main 8-9");
}

TEST(PortcheckPlan, CountsLinesSoThatATableOfVerticesIsNotTheWorstFile)
{
    const CTempFolder folder;
    folder.Write("one_line.c", Repeat("glVertex2f(0, 0); ", 300));
    folder.Write("table.c", "void Model() {\n" + Repeat("glNormal3fv(n); glVertex3fv(p);\n", 500) + "}");
    folder.Write("work.c", "int mode = GL_QUADS;\nvoid Camera() {\n" + Repeat("glLoadIdentity();\n", 11) +
                               "}\nvoid Fog() { glEnable(GL_FOG); glPopMatrix(); }");
    const SProcessResult plan =
        RunProcess({PORTCHECK, "--source", ".", "--by", "file"}, {}, folder.GetPath());
    EXPECT_EQ(plan.status, 3);
    size_t position = 0;
    for (const char* part :
         {"To change in 3 files: 24 lines, and 490 more in tables of vertices\n",
          "\nwork.c: 13 lines\n  Outside the functions: 1 line\n    work.c:1: GL_QUADS [quads]\n",
          "  Camera: 11 lines\n", "  Fog: 1 line\n    work.c:15: glPopMatrix, GL_FOG [matrix-stack, fog]\n",
          "\ntable.c: 10 lines, and 490 more in tables of vertices\n  Model: 10 lines",
          "    table.c:12: 490 more lines of vertices, to line 501\n", "\none_line.c: 1 line\n",
          "  [matrix-stack] docs/tutorial.md#matrices\n", "  [fog] "})
    {
        position = plan.out.find(part, position);
        ASSERT_NE(position, std::string::npos) << part << plan.out;
    }
    EXPECT_THAT(RunProcess({PORTCHECK, "--source", "."}, {}, folder.GetPath()).out,
                HasSubstr("      13  work.c\n      10  table.c\n       1  one_line.c\n"));
}

TEST(PortcheckPlan, ARunIsPlannedByFunctionToo)
{
    const std::string plan = CCheck({"--by", "file", SCENES, "compat", "glu"}).GetResult().out;
    EXPECT_THAT(plan, HasSubstr(FindInScenes("gluLookAt(0, 0, 1") +
                                ": glMultMatrixf via GLU, glTranslated via GLU [matrix-stack]\n"));
    EXPECT_THAT(plan, testing::ContainsRegex("\n  [A-Za-z]+: 3 lines\n"));
}

TEST(PortcheckLibraries, TheScanFindsWhatDrawsAndLeavesTheRestOfALibrary)
{
    EXPECT_EQ(
        ScanText("sf::Window window; sf::Image image; sf::Clock clock; Ogre::RenderWindow* other;\n"
                 "glutCreateWindow(title); class FTTextureFont; void glutAttachMenu(int); Sphere ball;"),
        "");
    EXPECT_EQ(ScanText("sf::RenderTexture target;\nfont = new FTTextureFont(path);\nglutAttachMenu(button);\n"
                       "GLUI_Master.create_glui(name); wglUseFontBitmapsA(dc, 0, 256, base);"),
              "1 sf::RenderTexture, 2 FTTextureFont, 3 glutAttachMenu, 4 GLUI_Master, 4 wglUseFontBitmapsA");
    EXPECT_EQ(ScanText("use sfml::graphics::RenderWindow;\nlet w = RenderWindow::new();", Language::Rust),
              "2 RenderWindow");
    EXPECT_EQ(ScanText("import org.lwjgl.util.glu.Sphere;\nnew Sphere().draw(1, 8, 8);", Language::Java),
              "2 Sphere");
}

TEST(PortcheckLibraries, TheyComeFirstInEitherOrder)
{
    const CTempFolder folder;
    const std::string path =
        folder.Write("a.cpp", "glLoadIdentity();\nusing namespace sf;\nRenderWindow window;");
    for (const char* order : {"topic", "file"})
    {
        EXPECT_THAT(
            CCheck({"--source", path, "--by", order}).GetResult().out,
            StartsWith("Read 3 lines in 1 file.\n\nLibraries that block the port\n\n  SFML's Graphics"));
    }
}

TEST(PortcheckLibraries, WhatARunSawInsideOneGetsAdviceThatCanBeFollowed)
{
    using namespace portcheck;
    const std::vector<SSite> sites = {
        {.file = "a.c", .line = 1, .via = "FTGL"},
        {.file = "a.c", .line = 2},
        {.file = "a.c", .line = 3, .via = "Qt"},
        {.file = "a.c", .line = 4, .via = "GLUT", .note = "It may be a callback's."},
        {.file = "a.c", .line = 5, .via = "GLU"}};
    Strings advised;
    for (const SFinding& finding :
         BlameLibraries({{Kind::Function, "glBegin", FindAnyAdvice("immediate-mode"), sites}}))
    {
        for (const SSite& site : finding.sites)
        {
            advised.push_back(std::to_string(site.line) + " " + finding.name + " " +
                              std::string(finding.advice->id));
        }
    }
    EXPECT_THAT(advised,
                ElementsAre("1 glBegin library-ftgl", "5 glBegin library-glu", "2 glBegin immediate-mode",
                            "3 glBegin immediate-mode", "4 glBegin immediate-mode"));
}
